package org.remscope.viewer;

import java.awt.Point;
import java.awt.Toolkit;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.RepaintManager;
import org.remscope.harness.Windows;
import org.remscope.recording.Span;
import org.remscope.recording.Trace;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.montage.Montage;
import org.remscope.viewer.montage.Passband;
import org.remscope.viewer.page.DisplayChoices;
import org.remscope.viewer.page.SignalPanel;
import org.remscope.viewer.track.Track;

/** The newest viewer in ImageJ's JVM. For use inside a probe, on the event thread. */
public final class Front {
  private Front() {}

  public static ViewerWindow window() {
    return Windows.ofType(ViewerWindow.class);
  }

  public static boolean isDrawn() {
    return Windows.showing().stream().anyMatch(ViewerWindow.class::isInstance)
        && window().isPageComplete();
  }

  public static ViewerModel model() {
    return window().model();
  }

  public static void showPage(double startSeconds, double lengthSeconds) {
    model().showPage(startSeconds, lengthSeconds);
  }

  public static boolean pageIs(double startSeconds, double lengthSeconds) {
    Span page = model().page();
    return Math.abs(page.startSeconds() - startSeconds) < 1e-6
        && Math.abs(page.durationSeconds() - lengthSeconds) < 1e-6;
  }

  public static void showFirstChannels(int count) {
    DisplayChoices display = window().display();
    display.setMontage(
        display
            .montage()
            .withLines(
                model().recording().channels().stream()
                    .limit(count)
                    .map(Trace::of)
                    .map(display.electrodes()::line)
                    .toList()));
  }

  /** The labels of the rows that are on the screen. */
  public static List<String> rows() {
    return signals().rowsInView().stream().map(placed -> placed.row().title()).toList();
  }

  public static Montage montage() {
    return window().display().montage();
  }

  public static boolean showsClock() {
    return window().display().times().clockAtStart().isPresent();
  }

  /** Puts what has been read on the screen. */
  public static void paintNow() {
    signals().getParent().repaint();
    RepaintManager.currentManager(window()).paintDirtyRegions();
    Toolkit.getDefaultToolkit().sync();
  }

  static SignalPanel signals() {
    return (SignalPanel) part("signals");
  }

  static String hint() {
    return ((JLabel) part("hint")).getText();
  }

  static List<String> tracks() {
    return window().display().shownTracks().stream().map(Track::name).toList();
  }

  /** The component of this name that is showing, in any window. */
  static Optional<JComponent> find(String name) {
    return Windows.showing().stream()
        .flatMap(window -> Windows.parts(window, JComponent.class).stream())
        .filter(part -> part.isShowing() && name.equals(part.getName()))
        .findFirst();
  }

  public static JComponent part(String name) {
    return find(name).orElseThrow(() -> new AssertionError("Nothing is named " + name));
  }

  /** The point on the screen at this share of a panel's time axis. */
  public static Point along(String name, double share) {
    JComponent panel = part(name);
    int width = panel.getWidth() - TimeAxis.LABEL_WIDTH - TimeAxis.SCALE_WIDTH;
    return Windows.onScreen(
        panel, TimeAxis.LABEL_WIDTH + (int) (share * width), panel.getHeight() / 3);
  }

  /** Gives every signal a high-pass, a low-pass and a notch, which is the most work. */
  public static void filterAll(boolean on) {
    window()
        .display()
        .change(
            montage ->
                montage.withEach(
                    line -> line.with(on ? new Passband(0.3, 35, 50) : Passband.NONE)));
  }
}
