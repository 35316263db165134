package org.remscope.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.Settings;
import org.remscope.base.Progress;
import org.remscope.chart.plot.Palette;
import org.remscope.edf.Recordings;
import org.remscope.harness.Installation;
import org.remscope.harness.RunningImageJ;
import org.remscope.harness.Windows;
import org.remscope.microstructure.SubStage;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.page.SignalPanel;
import org.remscope.viewer.widget.Theme;

/** On the real screen, a sub-stage begins in the pixel column that shows its first sample. */
class BorderPixelIT {
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aBorderIsDrawnAtThePixelOfItsSample(int scale, @TempDir Path folder) throws IOException {
    double border = firstRapidRun(ViewerNight.write(folder, 0)).startSeconds();
    ViewerNight.write(folder, Math.round(border * ViewerNight.RATE));
    try (RunningImageJ imagej = Installation.in(folder).atScale(scale).start()) {
      imagej.macro(
          "run('Open EDF Recording...', 'open=small.edf'); run('Analyze REM Microstructure...', 'method=package');");
      Cover.lift(imagej, "small.edf - REMscope");
      imagej.await("the annotations", () -> Front.tracks().contains("Annotations"));
      imagej.hover(new Point(640, 30));
      int columns =
          scale
              * imagej.ask(
                  () -> Front.signals().getWidth() - TimeAxis.LABEL_WIDTH - TimeAxis.SCALE_WIDTH);
      int column = 101;
      for (double length : new double[] {1, 10, 30, 300}) {
        column += 70;
        double start = border - (column + 0.5) * length / columns;
        imagej.run(() -> Front.showPage(start, length));
        int expected = column;
        imagej.await("the page", Front::isDrawn);
        // The screen follows a moment later.
        imagej.await(
            "bar, tint and sample in column " + expected + " of a page of " + length + " s",
            () -> columnsOnScreen().equals(List.of(expected, expected, expected)));
      }
      assertThat(imagej.console()).doesNotContain("Exception");
    }
  }

  private static Span firstRapidRun(Path file) {
    try (Recording recording = Recordings.open(file)) {
      Settings settings = Settings.defaults();
      return Analysis.night(
              recording,
              Analysis.scoring(recording, Optional.empty(), settings),
              settings,
              Progress.NONE)
          .bouts()
          .get(0)
          .runs()
          .stream()
          .filter(run -> run.subStage() == SubStage.REM)
          .findFirst()
          .orElseThrow()
          .span();
    }
  }

  /** Where sub-stage 3 begins in its track and behind the EOG, and where the marker peaks. */
  private static List<Integer> columnsOnScreen() throws AWTException {
    Front.paintNow();
    SignalPanel signals = Front.signals();
    int above = 3;
    Point corner = Windows.onScreen(signals, 0, -above);
    var variants =
        new Robot()
            .createMultiResolutionScreenCapture(
                new Rectangle(corner.x, corner.y, signals.getWidth(), above + signals.getHeight()))
            .getResolutionVariants();
    BufferedImage screen = (BufferedImage) variants.get(variants.size() - 1);
    int scale = screen.getWidth() / signals.getWidth();
    SignalPanel.PlacedRow marker = signals.rowsInView().get(Front.rows().indexOf("Marker"));
    Color rapid = Palette.of(SubStage.REM);
    // The window's frame may be an odd number of pixels wide, so the axis is found on the screen.
    int left =
        IntStream.range(scale * (TimeAxis.LABEL_WIDTH - 4), screen.getWidth())
            .filter(x -> screen.getRGB(x, 0) != Color.WHITE.getRGB())
            .findFirst()
            .orElseThrow();
    return List.of(
        first(screen, 0, rapid) - left,
        first(screen, scale * (above + 2), Theme.tint(rapid)) - left,
        peak(screen, scale, scale * (above + marker.top())) - left);
  }

  private static int first(BufferedImage screen, int y, Color color) {
    return IntStream.range(0, screen.getWidth())
        .filter(x -> screen.getRGB(x, y) == color.getRGB())
        .findFirst()
        .orElse(-1);
  }

  /** The darkest pixel in the highest line that has any ink; the leftmost of equally dark ones. */
  private static int peak(BufferedImage screen, int scale, int top) {
    int from = scale * TimeAxis.LABEL_WIDTH;
    int to = screen.getWidth() - scale * TimeAxis.SCALE_WIDTH;
    for (int y = top; y < screen.getHeight(); y++) {
      int line = y;
      Optional<Integer> darkest =
          IntStream.range(from, to)
              .boxed()
              .min(Comparator.comparingInt(x -> screen.getRGB(x, line) & 0xFF))
              .filter(x -> (screen.getRGB(x, line) & 0xFF) < 0xB0);
      if (darkest.isPresent()) {
        return darkest.orElseThrow();
      }
    }
    return -1;
  }
}
