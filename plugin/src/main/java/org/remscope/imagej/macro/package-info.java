/**
 * Macro keys and options: how they are read, written and recorded. It may use ImageJ and the
 * engine.
 */
package org.remscope.imagej.macro;
