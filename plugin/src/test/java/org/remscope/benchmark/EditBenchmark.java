package org.remscope.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.remscope.harness.Installation;
import org.remscope.harness.RunningImageJ;
import org.remscope.recording.Span;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.Run;
import org.remscope.viewer.Front;

/**
 * How soon the numbers follow an edit in ImageJ, taken in turn with a whole run of analyze. Its
 * arguments are an empty folder, and perhaps a night from make-night with its scoring beside it.
 */
public final class EditBenchmark {
  private static final int ROUNDS = 7;

  private EditBenchmark() {}

  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[0]).toAbsolutePath();
    Path night =
        arguments.length > 1
            ? Path.of(arguments[1]).toAbsolutePath()
            : folder.resolve("edited.edf");
    if (arguments.length == 1) {
      succeed(Run.of(Prerequisites.shared("tools/make-night"), night));
    }
    Installation installation = Installation.in(folder).withJavaOptions("-Xmx256m");
    List<Double> whole = new ArrayList<>();
    List<Double> excluding = new ArrayList<>();
    List<Double> rescoring = new ArrayList<>();
    try (RunningImageJ imagej = installation.start()) {
      imagej.macro(
          "run('Open EDF Recording...', 'open=["
              + night
              + "]'); run('Analyze REM Microstructure...');");
      for (int round = 0; round < ROUNDS; round++) {
        long start = System.nanoTime();
        succeed(
            installation.commandLine(
                "analyze", night.toString(), "--no-plots", "--out", "out" + round));
        whole.add((System.nanoTime() - start) / 1e6);
        double bout =
            imagej.ask(
                () ->
                    Front.model().boutSpans().stream()
                        .max(Comparator.comparingDouble(Span::durationSeconds))
                        .orElseThrow()
                        .startSeconds());
        excluding.add(mark(imagej, bout + 100, 10 + round, "exclude"));
        rescoring.add(mark(imagej, bout, 30, "N2"));
      }
    }
    print("baseline: analyze --no-plots", whole, whole);
    print("exclude a span of the longest bout", excluding, whole);
    print("rescore its first epoch", rescoring, whole);
  }

  private static double mark(RunningImageJ imagej, double start, double seconds, String as) {
    String options = "start=" + start + " end=" + (start + seconds) + " as=" + as;
    RunningImageJ.MacroRun run =
        imagej.macro(
            "t = getTime(); run('Mark Span...', '" + options + "'); print(getTime() - t);");
    return Double.parseDouble(run.log().strip());
  }

  private static void print(String what, List<Double> millis, List<Double> baseline) {
    System.out.printf(
        Locale.ROOT,
        "%-36s median %6.0f ms, range %.0f-%.0f, x baseline %.2f%n",
        what,
        median(millis),
        Collections.min(millis),
        Collections.max(millis),
        median(millis) / median(baseline));
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  private static void succeed(Run run) {
    if (run.status() != 0) {
      throw new IllegalStateException(run.err());
    }
  }
}
