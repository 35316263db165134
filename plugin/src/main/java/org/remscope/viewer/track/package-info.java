/**
 * What is drawn along a time axis: tracks, the hypnogram, gaps, edits and the ruler. It may use
 * model, widget, chart and the engine.
 */
package org.remscope.viewer.track;
