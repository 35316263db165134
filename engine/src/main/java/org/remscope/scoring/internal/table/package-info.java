/**
 * Finds the stages and their times in rows of cells, whatever file they came from. Of the readers
 * it uses time and codes.
 */
package org.remscope.scoring.internal.table;
