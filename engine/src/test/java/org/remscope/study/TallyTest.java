package org.remscope.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.remscope.internal.message.Message;

class TallyTest {
  private final AtomicLong nanos = new AtomicLong();
  private String status = "";

  private Tally tally(int jobs, long... bytes) {
    return new Tally(bytes, jobs, (fraction, said) -> status = said, nanos::get);
  }

  private void analyze(Tally tally, int night, long seconds, Optional<Message> error) {
    tally.advance(night, 0);
    nanos.addAndGet(TimeUnit.SECONDS.toNanos(seconds));
    tally.finish(night, "night", error);
  }

  @Test
  void aNightThatFailsAtOnceDoesNotShortenTheTimeLeft() {
    Tally tally = tally(1, 5, 5, 5, 5, 5);
    analyze(tally, 0, 0, Optional.of(Message.of("No scoring.")));
    assertThat(status).isEqualTo("1 of 5 nights");
    analyze(tally, 1, 600, Optional.empty());
    assertThat(status).isEqualTo("2 of 5 nights, about 30 min left");
  }

  @Test
  void theFirstNightsWhichWaitForJavaToWarmUpDoNotCount() {
    long[] bytes = new long[22];
    Arrays.fill(bytes, 5);
    Tally tally = tally(1, bytes);
    analyze(tally, 0, 8, Optional.empty());
    assertThat(status).isEqualTo("1 of 22 nights");
    analyze(tally, 1, 2, Optional.empty());
    assertThat(status).isEqualTo("2 of 22 nights, about 40 s left");
  }

  @Test
  void theLastNightTakesItsWholeTimeThoughOtherJobsAreIdle() {
    Tally tally = tally(2, 5, 5, 5, 5, 5);
    tally.advance(1, 0);
    analyze(tally, 0, 3000, Optional.empty());
    tally.finish(1, "night", Optional.empty());
    // Three nights in two jobs take two rounds of 50 min.
    assertThat(status).isEqualTo("2 of 5 nights, about 1 h 40 min left");
  }

  @Test
  void aLargerFileTakesLongerButNotInProportion() {
    Tally tally = tally(1, 100, 300);
    analyze(tally, 0, 180, Optional.empty());
    // With the mean of 200 added to each, 500 to 300.
    assertThat(status).isEqualTo("1 of 2 nights, about 5 min left");
  }
}
