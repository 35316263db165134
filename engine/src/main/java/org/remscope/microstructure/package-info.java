/** Eye movements, sub-stages and EEG events in REM bouts. It uses signal and recording. */
package org.remscope.microstructure;
