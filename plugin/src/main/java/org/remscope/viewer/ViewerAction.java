package org.remscope.viewer;

/** What the viewer's buttons and menus ask of the host. */
public enum ViewerAction {
  LOAD_SCORING,
  DETECT_CYCLES,
  ANALYZE,
  PLOT_BOUT,
  EXPORT,
  SAVE
}
