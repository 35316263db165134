package org.remscope.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class TallyTest {
  @Test
  void theTimeLeftFollowsFromTheSizesOfTheNights() {
    AtomicLong nanos = new AtomicLong();
    List<String> said = new ArrayList<>();
    Tally tally =
        new Tally(
            new long[] {100, 700, 200},
            (fraction, status) -> said.add(fraction + ": " + status),
            nanos::get);
    nanos.set(TimeUnit.MINUTES.toNanos(10));
    tally.finish(0, "a", Optional.empty());
    tally.advance(2, 0.5);
    tally.advance(2, 0.1);
    assertThat(said)
        .containsExactly(
            "0.1: 1 of 3 nights, about 1 h 30 min left",
            "0.2: 1 of 3 nights, about 40 min left",
            "0.2: 1 of 3 nights, about 40 min left");
  }
}
