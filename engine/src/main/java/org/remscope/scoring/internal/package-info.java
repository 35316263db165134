/**
 * What all readers of scoring share: the file being read, its settings and its limits. It uses none
 * of the rooms below it.
 */
package org.remscope.scoring.internal;
