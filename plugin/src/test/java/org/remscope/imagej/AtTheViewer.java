package org.remscope.imagej;

import java.awt.Point;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.remscope.harness.Installation;
import org.remscope.recording.Span;
import org.remscope.viewer.Front;

/**
 * Real ImageJ on a laptop's screen, for tests of edits. REMSCOPE_SCREENS names a folder for
 * pictures.
 */
abstract class AtTheViewer extends InImageJ {
  static final String ANALYZE = "run('Analyze REM Microstructure...', 'split=none');";
  static final String HEADER = "start_s,end_s,edit,comment\n";

  @Override
  Installation adapted(Installation usual) {
    return usual.onLaptop();
  }

  String open(String name) throws IOException {
    TestNight.write(folder, name, 1);
    return "run('Open EDF Recording...', 'open=" + name + ".edf');";
  }

  void markByKey() {
    markByKey(KeyEvent.VK_X, 1);
  }

  void markByKey(int key, int count) {
    imagej.focus(VIEWER);
    imagej.drag(onPage(0.3), onPage(0.5));
    imagej.press(key);
    imagej.await("the edit", () -> Front.model().edits().rows().size() == count);
  }

  void save() {
    imagej.focus(VIEWER);
    imagej.press(KeyEvent.VK_CONTROL, KeyEvent.VK_S);
  }

  void awaitFollowed(int count) {
    imagej.await(
        "the result of " + count + " edits",
        () ->
            Front.model().edits().rows().size() == count
                && Front.model()
                    .result()
                    .orElseThrow()
                    .corrections()
                    .edits()
                    .rows()
                    .equals(Front.model().edits().rows()));
  }

  Point onPage(double share) {
    return imagej.ask(() -> Front.along("signals", share));
  }

  Span target() {
    double[] ends =
        imagej.ask(
            () ->
                Front.model()
                    .target()
                    .map(span -> new double[] {span.startSeconds(), span.endSeconds()})
                    .orElseThrow());
    return new Span(ends[0], ends[1]);
  }

  String kinds() {
    return imagej.ask(
        () ->
            Front.model().edits().rows().stream()
                .map(edit -> edit.kind().word())
                .collect(Collectors.joining(" ")));
  }

  String title() {
    return imagej.ask(() -> Front.window().shownTitle());
  }

  double phasic() {
    return imagej.ask(
        () -> ij.measure.ResultsTable.getResultsTable("REM bouts").getValue("pct_phasic", 0));
  }

  void look(String name) {
    String screens = System.getenv("REMSCOPE_SCREENS");
    if (screens != null) {
      imagej.await("the page", Front::isDrawn);
      imagej.screenshot(Path.of(screens, name + ".png"));
    }
  }
}
