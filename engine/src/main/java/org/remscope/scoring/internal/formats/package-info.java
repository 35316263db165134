/**
 * Finds scoring files and opens each kind: text, workbook, JSON, XML and EDF+. Of the readers it
 * uses table, time and codes.
 */
package org.remscope.scoring.internal.formats;
