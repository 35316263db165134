package org.remscope.viewer.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.recording.Span;
import org.remscope.testing.MadeRecording;
import org.remscope.viewer.GoToDialog;

class TimesTest {
  private static final TimeLabels FROM_23_30_10 = new TimeLabels(OptionalDouble.of(84_610));

  private final ViewerModel model = new ViewerModel(new MadeRecording(28_800));

  @Test
  void theClockPassesMidnightAndTicksAtRoundTimes() {
    assertThat(FROM_23_30_10.text(1789.96, 1)).isEqualTo("23:59:59.9");
    assertThat(FROM_23_30_10.text(1790, 0)).isEqualTo("00:00:00");
    assertThat(FROM_23_30_10.ticks(new Span(0, 7200), 3600)).containsExactly(1790, 5390);
    assertThat(TimeLabels.ELAPSED.text(0.1 * 3 + 90_000, 1)).isEqualTo("25:00:00.3");
  }

  @ParameterizedTest
  @CsvSource({"3, 60", "1:00, 3600", "0:02:03, 123", "'12,5 s', 12.5", "0:00, 0"})
  void anEpochOrAnElapsedTimeIsUnderstood(String typed, double seconds) {
    assertThat(GoToDialog.seconds(typed, model, TimeLabels.ELAPSED)).hasValue(seconds);
  }

  @Test
  void aClockTimeAfterMidnightLiesInTheSameNight() {
    assertThat(GoToDialog.seconds("0:30:10", model, FROM_23_30_10)).hasValue(3600);
    assertThat(GoToDialog.seconds("23:00", model, FROM_23_30_10)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "961", "8:00", "1:75", "-3", "REM", "99999999999"})
  void whatIsNoTimeInTheRecordingIsRefused(String typed) {
    assertThat(GoToDialog.seconds(typed, model, TimeLabels.ELAPSED)).isEmpty();
  }
}
