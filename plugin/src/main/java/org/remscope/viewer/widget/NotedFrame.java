package org.remscope.viewer.widget;

import javax.swing.JFrame;

/** A window whose title can carry a note on the screen, while code still finds it by its name. */
@SuppressWarnings("serial")
public class NotedFrame extends JFrame {
  private volatile String plainTitle;
  private String note = "";

  protected NotedFrame(String title) {
    super(title);
    plainTitle = title;
  }

  /** An empty one takes the note away. Call on the event thread. */
  public void setTitleNote(String text) {
    String next = text.isEmpty() ? "" : " (" + text + ")";
    if (!next.equals(note)) {
      note = next;
      setTitle(plainTitle);
    }
  }

  /** With the note. */
  public String shownTitle() {
    return super.getTitle();
  }

  /** Without the note, as macros select a window by this. */
  @Override
  public String getTitle() {
    return plainTitle;
  }

  @Override
  public void setTitle(String title) {
    plainTitle = title;
    super.setTitle(title + note);
  }
}
