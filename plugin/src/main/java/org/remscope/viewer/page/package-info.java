/**
 * The page: rows of signals under their tracks, and what the user chose to see. It may use model,
 * widget, track, chart and the engine.
 */
package org.remscope.viewer.page;
