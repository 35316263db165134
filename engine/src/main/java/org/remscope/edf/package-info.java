/** Reads and writes EDF, EDF+ and BDF. It uses recording and text. */
package org.remscope.edf;
