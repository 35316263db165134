package org.remscope.benchmark;

import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.remscope.base.Numbers;
import org.remscope.harness.Installation;
import org.remscope.harness.RunningImageJ;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.Run;
import org.remscope.viewer.Cover;
import org.remscope.viewer.Front;

/**
 * The viewer in real ImageJ with a heap of 256 MB on a virtual screen of 1280x720, each figure in
 * turn with its baseline. Its arguments are an empty folder and, if there is one already, a night
 * from make-night with its scoring beside it.
 */
public final class ViewerBenchmark {
  private static final int OPENINGS = 7;
  private static final int TURNS = 60;
  private static final String ANALYZE = "run('Analyze REM Microstructure...', 'method=package";

  private final Installation installation;
  private final String night;

  private ViewerBenchmark(Path folder, Path night) {
    installation = Installation.in(folder).withJavaOptions("-Xmx256m");
    this.night = night.toAbsolutePath().toString();
  }

  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[0]).toAbsolutePath();
    Path night = arguments.length > 1 ? Path.of(arguments[1]) : folder.resolve("viewed.edf");
    if (arguments.length == 1) {
      Run made = Run.of(Prerequisites.shared("tools/make-night"), night);
      if (made.status() != 0) {
        throw new IllegalStateException(made.err());
      }
    }
    System.out.printf("%-46s %5s %10s %15s %10s%n", "", "n", "median ms", "range ms", "x baseline");
    ViewerBenchmark benchmark = new ViewerBenchmark(folder, night);
    benchmark.firstPage();
    benchmark.turnsAndKeys();
  }

  /** Each in an ImageJ that has just started, so that loading the plugin's classes counts. */
  private void firstPage() {
    String file = night;
    List<Double> plain = new ArrayList<>();
    List<Double> viewer = new ArrayList<>();
    for (int round = 0; round < OPENINGS; round++) {
      try (RunningImageJ imagej = installation.start()) {
        imagej.focus("ImageJ");
        plain.add(imagej.call(() -> PlainViewer.open(file)));
      }
      try (RunningImageJ imagej = installation.start()) {
        imagej.focus("ImageJ");
        viewer.add(imagej.call(() -> ViewerTimes.firstPage(file)));
      }
    }
    print("baseline: read and draw in a bare window", plain, plain);
    print("first page, with the scoring", viewer, plain);
  }

  private void turnsAndKeys() {
    String file = night;
    try (RunningImageJ imagej = installation.start()) {
      imagej.call(() -> PlainViewer.open(file));
      imagej.call(() -> ViewerTimes.firstPage(file));
      imagej.macro(ANALYZE + "');");
      imagej.run(() -> Front.showFirstChannels(PlainViewer.CHANNELS - 1));
      List<Double> plain = new ArrayList<>();
      List<Double> viewer = new ArrayList<>();
      List<Double> filtered = new ArrayList<>();
      for (int half = 0; half < 2; half++) {
        imagej.run(PlainViewer::reveal);
        imagej.focus(PlainViewer.TITLE);
        plain.addAll(imagej.call(() -> PlainViewer.turn(TURNS / 2)));
        Cover.lift(imagej, " - REMscope");
        int longest = half;
        // Each kind goes first once, and has pages of its own, so that neither finds any drawn.
        for (boolean filters : List.of(half == 0, half != 0)) {
          imagej.run(() -> Front.filterAll(filters));
          (filters ? filtered : viewer)
              .addAll(imagej.call(() -> ViewerTimes.turns(longest, filters ? 31 : 30, TURNS / 2)));
        }
      }
      if (imagej.ask(Front::rows).size() != PlainViewer.CHANNELS + 2) {
        throw new IllegalStateException("Not every channel is on the screen");
      }
      print("baseline: page turn in the bare window", plain, plain);
      print("page turn: 8 channels, descriptors and tracks", viewer, plain);
      print("page turn: the same, with three filters each", filtered, plain);
      imagej.run(() -> Front.filterAll(false));
      keys(imagej);
    }
  }

  private static void keys(RunningImageJ imagej) {
    List<Double> atRest = imagej.call(() -> ViewerTimes.keysWhile(20, () -> true));
    print("baseline: answer to a key at rest", atRest, atRest);
    imagej.press(KeyEvent.VK_N);
    imagej.await("the whole night", () -> Front.model().page().durationSeconds() > 3600);
    print(
        "answer to a key while the night is drawn",
        imagej.call(() -> ViewerTimes.keysWhile(1000, () -> !Front.isDrawn())),
        atRest);
    imagej.run(() -> Front.showPage(0, 30));
    imagej.startMacro(ANALYZE + " eeg=all');");
    imagej.await("the analysis", ViewerTimes::isBusy);
    print(
        "answer to a key while the night is analyzed",
        imagej.call(() -> ViewerTimes.keysWhile(40, ViewerTimes::isBusy)),
        atRest);
    print(
        "Esc until the analysis has stopped", List.of(imagej.call(ViewerTimes::escape)), List.of());
  }

  private static void print(String name, List<Double> millis, List<Double> baseline) {
    String ratio = baseline.isEmpty() ? "" : Numbers.fixed(median(millis) / median(baseline), 2);
    System.out.printf(
        Locale.ROOT,
        "%-46s %5d %10.1f %7.1f-%-7.1f %10s%n",
        name,
        millis.size(),
        median(millis),
        Collections.min(millis),
        Collections.max(millis),
        ratio);
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
