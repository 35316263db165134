package org.remscope.viewer.track;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.Settings;
import org.remscope.base.Progress;
import org.remscope.chart.plot.Palette;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.testing.MadeRecording;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.page.DisplayChoices;
import org.remscope.viewer.page.SignalRow;

class HeartViewTest {
  private final ViewerModel model = new ViewerModel(manyChannels());
  private final DisplayChoices display = new DisplayChoices(model);

  /** A beat in the middle of each second, but for that at 50.5 s. */
  private static Recording manyChannels() {
    MadeRecording recording = new MadeRecording(120).with("HEOG", 50, MadeRecording::eyes);
    for (int i = 1; i <= 12; i++) {
      recording.with("EEG " + i, 50, t -> 0);
    }
    return recording.with(
        "ECG", 128, t -> (int) t == 50 ? 0 : 900 * MadeRecording.bump(0.5, 0.015, t % 1));
  }

  private void analyze(String ecg) {
    Settings settings = Settings.defaults().with("rem", "0-120").with("ecg", ecg);
    model.setResult(Analysis.night(model.recording(), Optional.empty(), settings, Progress.NONE));
  }

  private List<String> rows() {
    return display.rows().stream().map(SignalRow::title).toList();
  }

  @Test
  void theEcgComesIntoViewOnceAndMayBeHiddenAgain() {
    analyze("");
    assertThat(rows()).doesNotContain("ECG");
    assertThat(display.tracks())
        .extracting(Track::name)
        .contains("Eye movements")
        .doesNotContain("Heart rate");
    analyze("auto");
    assertThat(rows().get(3)).isEqualTo("ECG");
    display.setMontage(display.firstMontage());
    analyze("ECG");
    assertThat(rows()).doesNotContain("ECG");
  }

  @Test
  void theTrackTellsEachInterval() {
    analyze("auto");
    Track track =
        display.tracks().stream()
            .filter(each -> each.name().equals("Heart rate"))
            .findFirst()
            .orElseThrow();
    assertThat(track.describe(20, 0)).containsExactly("Heart interval: 1000 ms, 60.0 bpm");
    assertThat(track.describe(50.2, 0)).singleElement().asString().contains("2000 ms, not normal");
    assertThat(track.describe(0.1, 0)).isEmpty();
    assertThat(track.describe(119.9, 0)).isEmpty();
  }

  @Test
  void eachMarkLiesAtItsTime() {
    analyze("auto");
    BufferedImage image = new BufferedImage(1000, 20, BufferedImage.TYPE_INT_RGB);
    BeatMarks.of(model.recording(), model.result().orElseThrow())
        .orElseThrow()
        .paint(image.createGraphics(), new TimeAxis(new Span(45, 55), 0, 1000, 1), 0, 20);
    assertThat(
            IntStream.range(0, 20).filter(i -> image.getRGB(50 * i, 2) == Palette.HEART.getRGB()))
        .containsExactly(1, 3, 5, 7, 9, 13, 15, 17, 19);
    assertThat(
            IntStream.range(0, 10)
                .filter(i -> image.getRGB(100 * i, 15) == Palette.ABNORMAL_INTERVAL.getRGB()))
        .containsExactly(5, 6);
  }
}
