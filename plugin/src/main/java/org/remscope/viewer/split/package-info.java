/**
 * The dialog that asks where long NREM periods are split. It may use model, widget, track, chart
 * and the engine.
 */
package org.remscope.viewer.split;
