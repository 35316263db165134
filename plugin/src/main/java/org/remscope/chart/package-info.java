/** The figures of a night and of a study, on the screen and as files. It may use the engine. */
package org.remscope.chart;
