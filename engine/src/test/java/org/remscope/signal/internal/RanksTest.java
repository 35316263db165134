package org.remscope.signal.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RanksTest {
  @Test
  void selectingAgreesWithSorting() {
    Random random = new Random(4);
    for (int count = 1; count < 200; count++) {
      double[] values = random.ints(count, 0, 1 + random.nextInt(50)).asDoubleStream().toArray();
      double[] sorted = DoubleStream.of(values).sorted().toArray();
      int place = random.nextInt(count);
      assertThat(Ranks.around(values, 0, count, 0.5))
          .isEqualTo((sorted[count / 2] + sorted[(count - 1) / 2]) / 2);
      assertThat(Ranks.select(values, count, place)).isEqualTo(sorted[place]);
    }
  }
}
