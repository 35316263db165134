package org.remscope.tour;

import java.awt.Point;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.Progress;
import org.remscope.chart.Charts;
import org.remscope.demo.DemoNight;
import org.remscope.edf.Recordings;
import org.remscope.harness.Installation;
import org.remscope.harness.RunningImageJ;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.SubStage;
import org.remscope.microstructure.SubStageRun;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.viewer.Cover;
import org.remscope.viewer.Front;

/** Makes the manual's two pictures from the demo night. Takes an empty folder and the target. */
public final class Pictures {
  private static final double PAGE_SECONDS = 60;

  private Pictures() {}

  public static void main(String[] arguments) throws IOException {
    Path work = Path.of(arguments[0]).toAbsolutePath();
    Path target = Files.createDirectories(Path.of(arguments[1]));
    Path file = DemoNight.write(work, Progress.NONE);
    try (Recording recording = Recordings.open(file)) {
      Settings settings = Settings.defaults();
      NightResult night =
          Analysis.night(
              recording,
              Analysis.scoring(recording, Optional.empty(), settings),
              settings,
              Progress.NONE);
      Bout bout = night.bouts().get(0);
      try (OutputStream out = Files.newOutputStream(target.resolve("bout.png"))) {
        Charts.bout(night, bout, Analysis.curves(recording, night, bout)).writePng(out);
      }
      viewer(work, file, mostVariedPage(night), target.resolve("viewer.png"));
    }
  }

  private static void viewer(Path work, Path file, double startSeconds, Path png) {
    try (RunningImageJ imagej = Installation.in(work).atScale(2).start()) {
      imagej.macro(
          "run('Open EDF Recording...', 'open="
              + file.getFileName()
              + "'); run('Analyze REM Microstructure...', 'method=package');");
      Cover.lift(imagej, " - REMscope");
      imagej.hover(new Point(640, 30));
      imagej.run(() -> Front.showPage(startSeconds, PAGE_SECONDS));
      imagej.await("the page", Front::isDrawn);
      imagej.run(Front::paintNow);
      imagej.screenshot(png);
    }
  }

  /** The start of the page on which the rarest sub-stage lasts longest. */
  private static double mostVariedPage(NightResult night) {
    List<SubStageRun> runs = night.bouts().stream().flatMap(bout -> bout.runs().stream()).toList();
    ToDoubleFunction<Span> rarest =
        page ->
            Stream.of(SubStage.values())
                .mapToDouble(
                    subStage ->
                        runs.stream()
                            .filter(run -> run.subStage() == subStage)
                            .flatMap(run -> run.span().intersection(page).stream())
                            .mapToDouble(Span::durationSeconds)
                            .sum())
                .min()
                .orElseThrow();
    return night.bouts().stream()
        .map(Bout::span)
        .flatMap(
            bout ->
                DoubleStream.iterate(
                        bout.startSeconds(),
                        start -> start + PAGE_SECONDS <= bout.endSeconds(),
                        start -> start + 10)
                    .mapToObj(start -> new Span(start, start + PAGE_SECONDS)))
        .max(Comparator.comparingDouble(rarest))
        .orElseThrow()
        .startSeconds();
  }
}
