/** The commands that show figures and the report, or save a page as a picture. */
package org.remscope.imagej.show;
