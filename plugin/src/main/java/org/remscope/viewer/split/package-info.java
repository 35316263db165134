/**
 * The dialog that asks where long NREM parts are split. It may use model, widget, track, chart and
 * the engine.
 */
package org.remscope.viewer.split;
