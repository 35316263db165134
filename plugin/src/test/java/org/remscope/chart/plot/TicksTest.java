package org.remscope.chart.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.FontMetrics;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Random;
import org.jfree.data.Range;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.remscope.chart.plot.Ticks.Tick;
import org.remscope.harness.Fonts;

class TicksTest {
  private FontMetrics metrics;

  @BeforeEach
  void measure() {
    Fonts.require();
    metrics =
        new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)
            .createGraphics()
            .getFontMetrics(Style.TEXT);
  }

  @Test
  void labelsNeitherTouchNorRepeatAtAnyZoom() {
    Random random = new Random(3);
    for (int i = 0; i < 500; i++) {
      double start = random.nextDouble() * 300_000;
      Range range = new Range(start, start + Math.pow(10, 7 * random.nextDouble() - 2));
      double length = 200 + random.nextInt(900);
      for (Ticks ticks : List.of(Ticks.numbers(), Ticks.elapsed(), Ticks.counting(1, 400_000))) {
        List<Tick> found = ticks.in(range, new Ticks.Room(length, true, metrics));
        assertThat(found).extracting(Tick::label).doesNotHaveDuplicates();
        for (int k = 1; k < found.size(); k++) {
          double pixels =
              (found.get(k).value() - found.get(k - 1).value()) / range.getLength() * length;
          assertThat(pixels).isGreaterThan(metrics.stringWidth(found.get(k).label()));
        }
      }
    }
  }

  @Test
  void writesDecimalPointsAndClockTimes() {
    assertThat(labels(Ticks.numbers(), -0.5, 0.5)).containsExactly("−0.5", "0.0", "0.5");
    assertThat(labels(Ticks.numbers(), -5e-5, 5e-5)).containsExactly("−5e−5", "0", "5e−5");
    assertThat(labels(Ticks.elapsed(), 0, 7200)).containsExactly("0:00:00", "1:00:00", "2:00:00");
    assertThat(labels(Ticks.logarithmic(), 0, 1)).containsExactly("1", "3", "10");
  }

  @Test
  void shortensALongNameInItsMiddle() {
    String fitted = Style.fitted("participant-with-a-long-name-07", metrics, 100);

    assertThat(fitted).startsWith("par").contains("…").endsWith("-07");
    assertThat(metrics.stringWidth(fitted)).isLessThanOrEqualTo(100);
  }

  private List<String> labels(Ticks ticks, double lower, double upper) {
    Ticks.Room room = new Ticks.Room(6 * metrics.getHeight(), false, metrics);
    return ticks.in(new Range(lower, upper), room).stream().map(Tick::label).toList();
  }
}
