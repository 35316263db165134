/** Where a night's edits are kept: their file, and the copy that outlives a crash. */
package org.remscope.imagej.edit;
