/** The commands that correct a night, and save its edits and its corrected scoring. */
package org.remscope.imagej.edit;
