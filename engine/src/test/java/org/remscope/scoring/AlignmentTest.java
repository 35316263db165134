package org.remscope.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.base.InputException;
import org.remscope.edf.Recordings;
import org.remscope.recording.Annotation;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.scoring.Samples.Sample;

/** REM sleep lands on the right second of the recording, or the scoring is refused. */
class AlignmentTest extends ScoringFixture {
  private static final String CLOCK =
      "23:59:00,W\n23:59:30,W\n00:00:00,R\n00:00:30,R\n00:01:00,W\n";

  static List<Sample> clocked() {
    return Samples.clocked();
  }

  private Scoring align(String text, String start, double seconds) {
    return Scorings.read(write("night.txt", text), recording(start, seconds), AUTOMATIC);
  }

  private static List<Span> rem(Scoring scoring) {
    Hypnogram hypnogram = scoring.hypnogram();
    return hypnogram.runs().stream()
        .filter(run -> run.stage() == Stage.R)
        .map(run -> hypnogram.span(run.firstEpoch(), run.lastEpoch()))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("clocked")
  void clockTimesAreSetAgainstTheStartWhateverTheDate(Sample sample) {
    assertThat(rem(align(sample.text(), "2021-03-02T23:50:00", 900)))
        .containsExactly(new Span(720, 810));
    assertThat(rem(align(sample.text(), "2021-03-03T00:01:00", 900)))
        .containsExactly(new Span(60, 150));
    assertThat(rem(align(sample.text(), "1985-01-01T23:57:59.5", 900)))
        .containsExactly(new Span(240.5, 330.5));
    assertThat(rem(align(sample.text(), "1985-01-01T00:01:00", 900)))
        .containsExactly(new Span(60, 150));
  }

  @ParameterizedTest
  @CsvSource({
    "02.03.2123.58.00, 2021-03-02T23:50:00, 720",
    "01.01.8523.58.00, 2021-03-03T00:01:00, 60",
    "03.03.2100.02.00, 2021-03-02T23:59:00, 420"
  })
  void aSeparateEdfFileHasItsOwnStart(String scoringStart, String recordingStart, double remStart) {
    Path file =
        write("night-Hypnogram.edf", Samples.annotationFile(scoringStart, Samples.annotations()));
    assertThat(rem(Scorings.read(file, recording(recordingStart, 900), AUTOMATIC)))
        .containsExactly(new Span(remStart, remStart + 90));
  }

  @Test
  void theRecordingsOwnAnnotationsKeepTheirOnsets() {
    List<Annotation> own =
        List.of(
            new Annotation(12.5, 60, "Sleep stage W"),
            new Annotation(40, 0, "Lights off"),
            new Annotation(102.5, 30, "Sleep stage R"));
    try (Recording recording = Recordings.open(edf("night.edf", "2021-03-02T23:00:00", 150, own))) {
      Scoring scoring = Scorings.read(Scorings.find(recording), recording, AUTOMATIC);
      assertThat(letters(scoring)).isEqualTo("WW?R");
      assertThat(rem(scoring)).containsExactly(new Span(102.5, 132.5));
      assertThat(scoring.hypnogram().lightsOffSeconds()).hasValue(40);
    }
  }

  @Test
  void datesChooseTheNightOfALongRecordingAndTheirLackIsWarnedOf() {
    String dated = "04/03/2021 22:00:00,W\n04/03/2021 22:00:30,R\n";
    assertThat(align(dated, "2021-03-02T21:00:00", 4 * 86_400).hypnogram().offsetSeconds())
        .isEqualTo(2 * 86_400 + 3600);
    Scoring undated = align(CLOCK, "2021-03-02T23:00:00", 4 * 86_400);
    assertThat(undated.hypnogram().offsetSeconds()).isEqualTo(3540);
    assertThat(undated.warnings()).anyMatch(warning -> warning.contains("4 days"));
  }

  @Test
  void aTwelveHourClockWithoutAmOrPmFindsItsHalfOfTheDay() {
    assertThat(
            rem(
                align(
                    "12:59:00,W\n12:59:30,W\n1:00:00,R\n1:00:30,W\n", "2021-03-03T00:58:00", 300)))
        .containsExactly(new Span(120, 150));
  }

  @Test
  void timesFromZeroAreMidnightOrElapsedAsTheRecordingAllows() {
    String fromZero = "00:00:00,W\n00:00:30,W\n00:01:00,R\n00:01:30,W\n";
    assertThat(align(fromZero, "2021-03-02T22:00:00", 120).hypnogram().offsetSeconds()).isZero();
    Scoring midnight = align(fromZero, "2021-03-02T23:59:00", 600);
    assertThat(midnight.hypnogram().offsetSeconds()).isEqualTo(60);
    assertThat(midnight.warnings()).singleElement().asString().contains("--offset 0");
    assertThatThrownBy(() -> align(fromZero, "2021-03-02T22:00:00", 600))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--offset 0");
  }

  @Test
  void secondsCountFromTheFirstSampleWithHolesAndShortEpochs() {
    Scoring scoring =
        align(
            "onset,duration,stage\n-20,20,W\n0,20,W\n20,20,R\n100,20,R\n120,20,R\n",
            "2021-03-02T22:00:00",
            200);
    assertThat(rem(scoring)).containsExactly(new Span(20, 40), new Span(100, 140));
    assertThat(scoring.warnings()).isEmpty();
  }

  @Test
  void scoringOutsideTheSignalIsWarnedOfAndNoOverlapIsRefused() {
    assertThat(align(CLOCK, "2021-03-02T23:59:00", 60).warnings())
        .singleElement()
        .asString()
        .contains("90 s", "past the end");
    assertThat(align(CLOCK, "2021-03-03T00:00:00", 90).warnings())
        .singleElement()
        .asString()
        .contains("60 s", "before");
    assertThatThrownBy(() -> align(CLOCK, "2021-03-02T12:00:00", 3600))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("night.txt", "night.edf", "--offset");
  }

  @Test
  void aGivenOffsetWins() {
    Recording recording = recording("2021-03-02T12:00:00", 600);
    Path file = write("night.txt", CLOCK);
    assertThat(rem(Scorings.read(file, recording, offset(-15)))).containsExactly(new Span(45, 105));
    assertThatThrownBy(() -> Scorings.read(file, recording, offset(600)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("outside");
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 10, 5, 4, 60, 1})
  void aListThatFitsOnlyAnotherEpochLengthIsRefusedUntilThatIsGiven(int seconds) {
    Path file = write("night.txt", "W\n".repeat(90) + "R\n".repeat(10));
    Recording recording = recording("2021-03-02T22:00:00", 101 * seconds);
    assertThatThrownBy(() -> Scorings.read(file, recording, AUTOMATIC))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--epoch " + seconds);
    assertThat(rem(Scorings.read(file, recording, epoch(seconds))))
        .containsExactly(new Span(90 * seconds, 100 * seconds));
    assertThat(Scorings.read(file, recording, epoch(30)).warnings()).hasSize(1);
  }

  @Test
  void anyOtherMismatchOfOverAnEpochIsAWarningWithBothLengths() {
    String list = "W\n".repeat(100);
    assertThat(align(list, "2021-03-02T22:00:00", 3030).warnings()).isEmpty();
    assertThat(align(list, "2021-03-02T22:00:00", 3031).warnings())
        .singleElement()
        .asString()
        .contains("3000 s", "3031 s");
  }

  @Test
  void aRecordingWithoutAStartTimeStartsWithTheScoring() {
    Recording text =
        new Signal(
            folder.resolve("eog.txt"),
            Optional.empty(),
            Optional.empty(),
            List.of(new Span(0, 150)),
            List.of());
    Scoring scoring = Scorings.read(write("night.txt", CLOCK), text, AUTOMATIC);
    assertThat(rem(scoring)).containsExactly(new Span(60, 120));
    assertThat(scoring.warnings()).singleElement().asString().contains("no start time", "--offset");
  }

  @Test
  void aChangeOfTheClocksIsNeverSilent() {
    assertThat(read("01:58:30,W\n01:59:00,W\n01:59:30,W\n03:00:00,R\n03:00:30,R\n").warnings())
        .anyMatch(warning -> warning.contains("clocks changed"));
    assertRefused(
        "02:00:00,W\n02:00:30,W\n02:59:30,W\n02:00:00,R\n02:00:30,R\n", "clocks went back");
  }
}
