/** ImageJ's dialogs and Log, and where its windows go. It may use macro, ImageJ and the engine. */
package org.remscope.imagej.dialog;
