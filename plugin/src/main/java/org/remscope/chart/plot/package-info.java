/**
 * What every figure is made of: panels, axes, marks, colours and the window that shows it. It may
 * use chart.file and the engine.
 */
package org.remscope.chart.plot;
