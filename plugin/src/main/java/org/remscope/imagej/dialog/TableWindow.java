package org.remscope.imagej.dialog;

import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.text.TextWindow;

/** An ImageJ table that macros and the Window menu know, but that stays hidden until asked for. */
@SuppressWarnings("serial")
public final class TableWindow extends TextWindow {
  /** It is false while ImageJ's constructor runs, which would show the window. */
  private boolean mayShow;

  public TableWindow(String title) {
    // ImageJ drops this ending, and gives the window a table's menus.
    super(title + "(Results)", "", 400, 250);
    if (!getTitle().equals(title)) {
      // ImageJ 1.53t keeps the ending.
      WindowManager.removeWindow(this);
      setTitle(title);
      WindowManager.addWindow(this);
    }
    addNotify();
    mayShow = true;
  }

  /** Replaces its rows, and leaves it where it is among the windows. */
  public void fill(ResultsTable table) {
    mayShow = false;
    try {
      table.show(getTitle());
    } finally {
      mayShow = true;
    }
  }

  @Override
  @SuppressWarnings({
    "deprecation",
    "InlineMeSuggester"
  }) // Both setVisible and ImageJ come through here.
  public void show() {
    if (mayShow) {
      super.show();
    }
  }

  @Override
  public void toFront() {
    if (mayShow) {
      if (!isVisible()) {
        setVisible(true);
      }
      super.toFront();
    }
  }
}
