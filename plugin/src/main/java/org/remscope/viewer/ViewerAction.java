package org.remscope.viewer;

/** What the viewer's buttons and menus ask of the host. */
public enum ViewerAction {
  LOAD_SCORING("Load Sleep Scoring...", "Load scoring"),
  DETECT_CYCLES("Detect Sleep Cycles...", "Cycles"),
  ANALYZE("Analyze REM Microstructure...", "Analyze REM"),
  PLOT_BOUT("Plot Descriptors...", "Plot bout"),
  EXPORT("Export EDF+ Annotations...", "Export"),
  SAVE("Save Results...", "Save");

  final String item;
  final String button;

  ViewerAction(String item, String button) {
    this.item = item;
    this.button = button;
  }
}
