/** Turns what is painted on a Graphics2D into PNG and SVG files, both from one painting. */
package org.remscope.chart.file;
