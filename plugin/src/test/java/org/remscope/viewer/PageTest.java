package org.remscope.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.remscope.base.InputException;
import org.remscope.edf.Recordings;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.Event;
import org.remscope.recording.Channel;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.testing.MadeRecording;
import org.remscope.testing.Prerequisites;
import org.remscope.viewer.channels.ChannelList;
import org.remscope.viewer.model.DescriptorSources;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.montage.Montage;
import org.remscope.viewer.montage.MontageLine;
import org.remscope.viewer.page.DisplayChoices;
import org.remscope.viewer.page.PageReading;
import org.remscope.viewer.page.SignalPanel;
import org.remscope.viewer.page.SignalRow;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;

/** Pages of awkward recordings, drawn without a window. */
class PageTest {
  private static final int WIDTH = 1212;
  private static final int HEIGHT = 400;

  @Test
  void aRecordingWithoutAnEogShowsItsChannelsAndItsGap() throws Exception {
    ViewerModel model =
        new ViewerModel(
            new MadeRecording(List.of(new Span(0, 10), new Span(20, 30)))
                .with("Pulse", "bpm", 1, 300, t -> 70));
    BufferedImage page = draw(model);
    int left = TimeAxis.LABEL_WIDTH;
    assertThat(page.getRGB(left + 500, 20)).isEqualTo(Theme.GAP.getRGB());
    assertThat(page.getRGB(left + 110, HEIGHT / 2) & 0xFF)
        .as("a steady 70 lies mid-row")
        .isLessThan(0xC0);
  }

  @Test
  void aChannelThatCannotBeReadLeavesTheOthersDrawn() throws Exception {
    MadeRecording recording =
        new MadeRecording(30)
            .with(
                "A",
                100,
                t -> {
                  throw new InputException("A has no range.");
                })
            .with("B", 100, t -> 0);
    assertThat(draw(new ViewerModel(recording)).getRGB(700, 3 * HEIGHT / 4) & 0xFF)
        .isLessThan(0xC0);
  }

  @Test
  void aScaleBarIsAsLongAsItsValueInTheTrace() throws Exception {
    // The wave runs from -50 to 50 µV in a row of 150 µV, so the bar is one of 100 µV.
    BufferedImage page =
        draw(new ViewerModel(new MadeRecording(30).with("A", 100, t -> t % 2 < 1 ? 50 : -50)));
    int[] bar = inkedLines(page, WIDTH - TimeAxis.SCALE_WIDTH + 6);
    assertThat(inkedLines(page, TimeAxis.LABEL_WIDTH + 15)[0])
        .as("positive is up")
        .isCloseTo(bar[0], within(1));
    assertThat(inkedLines(page, TimeAxis.LABEL_WIDTH + 50)[0])
        .isCloseTo(bar[bar.length - 1], within(1));
  }

  @Test
  void aTypedScaleNegativeUpAndTheSlowWaveLinesAreWhereTheySay() throws Exception {
    ViewerModel model =
        new ViewerModel(new MadeRecording(30).with("C3", 100, t -> t % 2 < 1 ? 50 : -50));
    DisplayChoices display = new DisplayChoices(model);
    MontageLine line = MontageLine.of("C3", List.of()).withScale(OptionalDouble.of(200));
    display.setMontage(new Montage(List.of(line), true, true));
    BufferedImage page = draw(model, display);
    // 200 µV over 400 pixels, with zero at 200.
    int[] inked =
        IntStream.range(0, HEIGHT)
            .filter(y -> (page.getRGB(TimeAxis.LABEL_WIDTH + 8, y) & 0xFFFFFF) != 0xFFFFFF)
            .toArray();
    assertThat(inked).containsExactly(125, 275, 299, 300);
  }

  @Test
  void theDescriptorsAreThoseThatMadeTheEvents() {
    ViewerModel model = ViewerNight.model();
    DescriptorSources descriptors =
        new DescriptorSources(model.recording(), model.result().orElseThrow());
    assertThat(descriptors.of(Band.SEM).read(1260L * ViewerNight.RATE - 1, 1)[0]).isNaN();
    List<Event> events = model.bouts().get(1).events();
    assertThat(events).isNotEmpty();
    for (Event event : events) {
      long first = Math.round(event.span().startSeconds() * ViewerNight.RATE);
      int count = (int) Math.round(event.span().durationSeconds() * ViewerNight.RATE);
      double[] values = descriptors.of(event.band()).read(first - 1, count + 1);
      assertThat(values[0] > 0).isFalse();
      assertThat(Arrays.stream(values, 1, values.length).min().orElseThrow()).isPositive();
      assertThat(Arrays.stream(values, 1, values.length).max().orElseThrow())
          .isCloseTo(event.peak(), within(1e-5));
    }
  }

  @Test
  void textFromAFileStaysTextInATooltip() {
    assertThat(Texts.html(List.of("<img src=x> & co")))
        .isEqualTo("<html>&lt;img src=x&gt; &amp; co</html>");
  }

  @Test
  void ninetySignalsStartWithTheEyesAndCanBeSearched() {
    try (Recording nox = Recordings.open(Prerequisites.shared("data/recordings/nox-a1.edf"))) {
      assertThat(new DisplayChoices(new ViewerModel(nox)).rows())
          .map(SignalRow::title)
          .startsWith("E2-M1 minus E1-M2", "E2-M1", "E1-M2", "C3-M2")
          .hasSize(6);
      assertThat(ChannelList.matching(nox.channels(), "x axis, C3-m2"))
          .map(Channel::label)
          .contains("X Axis", "C3-M2")
          .doesNotContain("C4-M1");
    }
  }

  @Test
  void everyOddFileIsDrawn() throws Exception {
    try (Stream<Path> files = Files.list(Prerequisites.shared("data/odd-edf"))) {
      for (Path file : files.filter(Recordings::isEdf).toList()) {
        try (Recording recording = Recordings.open(file)) {
          assertThat(inkedLines(draw(new ViewerModel(recording)), TimeAxis.LABEL_WIDTH + 30))
              .as("%s", file)
              .isNotEmpty();
        }
      }
    }
  }

  private static int[] inkedLines(BufferedImage page, int x) {
    return IntStream.range(0, HEIGHT).filter(y -> (page.getRGB(x, y) & 0xFF) < 0xC0).toArray();
  }

  private static BufferedImage draw(ViewerModel model) throws Exception {
    return draw(model, new DisplayChoices(model));
  }

  private static BufferedImage draw(ViewerModel model, DisplayChoices display) throws Exception {
    CompletableFuture<BufferedImage> drawn = new CompletableFuture<>();
    Semaphore redraws = new Semaphore(0);
    PageReading reading = new PageReading(redraws::release);
    SignalPanel panel = new SignalPanel(model, display, reading);
    SwingUtilities.invokeAndWait(
        () -> {
          panel.setSize(WIDTH, HEIGHT);
          panel.doLayout();
        });
    while (!drawn.isDone()) {
      assertThat(redraws.tryAcquire(1, TimeUnit.MINUTES)).as("the page is read").isTrue();
      SwingUtilities.invokeAndWait(
          () -> {
            if (reading.isFinished()) {
              BufferedImage page = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
              panel.draw(page.createGraphics());
              reading.close();
              drawn.complete(page);
            }
          });
    }
    return drawn.join();
  }
}
