package org.remscope.internal.heart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.analysis.NightResult;
import org.remscope.microstructure.Note;
import org.remscope.testing.Detections;
import org.remscope.testing.Eogs;
import org.remscope.testing.MadeRecording;
import org.remscope.testing.MarkedBeats;

class HeartStepTest {
  private static final int SECONDS = 300;

  /** About 65 a minute, varying with the breath, and with one early beat. */
  private static double[] beats() {
    double[] times =
        DoubleStream.iterate(
                0.5, t -> t < SECONDS - 0.5, t -> t + 0.92 + 0.04 * MadeRecording.sine(0.23, t))
            .toArray();
    times[30] -= 0.35;
    return times;
  }

  private static DoubleUnaryOperator ecg() {
    double[] times = beats();
    return t -> {
      int next = -Arrays.binarySearch(times, t + 1e-7) - 1;
      double value = 200 * MadeRecording.sine(0.2, t);
      for (int i = Math.max(0, next - 1); i < Math.min(times.length, next + 1); i++) {
        value +=
            900 * wave(t - times[i], 0.012)
                + 250 * wave(t - times[i] - 0.27, 0.05)
                + 90 * wave(t - times[i] + 0.17, 0.025);
      }
      return value;
    };
  }

  private static double wave(double t, double width) {
    return Math.exp(-t * t / (2 * width * width));
  }

  private static MadeRecording eog() {
    return Eogs.recording(100, Eogs.made(100));
  }

  private static NightResult with(double rateHz, DoubleUnaryOperator ecg) {
    return Eogs.analyze(eog().with("ECG", rateHz, ecg), "ecg", "auto");
  }

  private static double[] column(NightResult night, String table, String name) {
    return Detections.column(night.table(table).orElseThrow(), name);
  }

  private static double ofAll(NightResult night, String name) {
    return column(night, "by_substage", name)[13];
  }

  private static double noise(double t) {
    return new Random(Double.doubleToLongBits(t) * 0x9E3779B97F4A7C15L >>> 7).nextGaussian();
  }

  @ParameterizedTest
  @ValueSource(ints = {360, 128})
  void matchesTheCardiologistsMarks(int rateHz) throws IOException {
    List<MarkedBeats> records = MarkedBeats.at(rateHz);
    assertThat(records).hasSize(22);

    assertThat(
            records.stream()
                .map(MarkedBeats::agreement)
                .reduce(Detections::plus)
                .orElseThrow()
                .f1())
        .isGreaterThanOrEqualTo(0.995);
    assertThat(records)
        .filteredOn(MarkedBeats::isRmssdWithinATenth)
        .hasSizeGreaterThanOrEqualTo(19);
  }

  @ParameterizedTest
  @CsvSource({"100,1", "128,-1", "256,1", "1000,-1"})
  void placesBeatsBetweenSamples(int rateHz, int sign) {
    NightResult night = with(rateHz, ecg().andThen(uv -> sign * uv));
    assertThat(column(night, "beats", "time_s")).containsExactly(beats(), within(0.002));
    assertThat(ofAll(night, "rmssd_ms")).isCloseTo(MarkedBeats.rmssd(beats()), within(0.5));
    assertThat(DoubleStream.of(column(night, "beats", "normal")).filter(is -> is == 0))
        .as("the first beat, and the two intervals at the early one")
        .hasSize(3);
    assertThat(night.warnings()).isEmpty();
  }

  @Test
  void eachStateHasTheIntervalsWhoseMiddleItHolds() {
    NightResult night =
        Eogs.analyze(eog().with("ECG", 128, ecg()), "ecg", "ECG", "exclude", "100-190");
    int[] subStages = Eogs.subStages(night);
    double[] ends = column(night, "beats", "time_s");
    double[] rr = column(night, "beats", "rr_ms");
    double[] normal = column(night, "beats", "normal");
    assertThat(DoubleStream.of(ends)).noneMatch(t -> t >= 100 && t < 190);
    for (int row : new int[] {4, 5}) {
      IntPredicate counts =
          i -> normal[i] == 1 && subStages[(int) (100 * ends[i] - rr[i] / 20)] > 2 == (row == 5);
      SummaryStatistics own = new SummaryStatistics();
      IntStream.range(0, rr.length).filter(counts).forEach(i -> own.addValue(rr[i]));
      double rmssd =
          Math.sqrt(
              IntStream.range(1, rr.length)
                  .filter(i -> counts.test(i) && counts.test(i - 1))
                  .mapToDouble(i -> Math.pow(rr[i] - rr[i - 1], 2))
                  .average()
                  .orElseThrow());
      assertThat(
              Stream.of("intervals", "heart_rate_bpm", "sdnn_ms", "rmssd_ms")
                  .mapToDouble(name -> column(night, "by_substage", name)[row])
                  .toArray())
          .containsExactly(
              new double[] {own.getN(), 60_000 / own.getMean(), own.getStandardDeviation(), rmssd},
              within(0.01));
    }
    assertThat(night.bouts().get(0).notes()).isEmpty();
  }

  @Test
  void noiseHumAndAFlatLineGiveNoRate() {
    for (DoubleUnaryOperator signal :
        List.<DoubleUnaryOperator>of(
            t -> 80 * noise(t),
            t -> 40,
            t -> noise(t) > 2.7 ? 3 : 0,
            t -> 900 * MadeRecording.sine(50, t) + noise(t),
            t -> (t % 14 < 3 ? 500 : 10) * noise(t))) {
      NightResult night = with(256, signal);
      assertThat(column(night, "beats", "time_s")).isEmpty();
      assertThat(ofAll(night, "heart_rate_bpm")).isNaN();
      assertThat(night.warnings()).anyMatch(text -> text.startsWith("No heart beats"));
    }
  }

  @Test
  void aGapAndABurstOfNoiseSpoilOnlyThemselves() {
    DoubleUnaryOperator clean = ecg();
    NightResult night =
        with(
            256,
            t ->
                t > 60 && t < 130
                    ? 0
                    : t > 200 && t < 220 ? 3000 * noise(t) : clean.applyAsDouble(t));
    double[] found = column(night, "beats", "time_s");
    DoublePredicate isClear = t -> t < 57 || (t > 133 && t < 197) || t > 223;
    assertThat(DoubleStream.of(found).filter(isClear).toArray())
        .containsExactly(DoubleStream.of(beats()).filter(isClear).toArray(), within(0.002));
    assertThat(DoubleStream.of(found)).noneMatch(t -> (t > 61 && t < 129) || (t > 203 && t < 217));
    assertThat(ofAll(night, "heart_rate_bpm")).isCloseTo(60 / 0.92, within(0.3));
    assertThat(night.warnings())
        .anyMatch(text -> text.contains(" s of bout 1: ECG is flat or noisy"));
  }

  @Test
  void anIrregularHeartGetsItsNote() {
    NightResult night =
        with(
            128,
            t ->
                900
                    * (wave(t % 2.4 - 0.3, 0.012)
                        + wave(t % 2.4 - 0.8, 0.012)
                        + wave(t % 2.4 - 1.8, 0.012)));
    assertThat(night.bouts().get(0).notes()).containsExactly(Note.IRREGULAR_HEARTBEAT);
  }

  @Test
  void aMissingOrSlowEcgGivesEmptyCellsAndAWarning() {
    for (NightResult night : List.of(Eogs.analyze(eog(), "ecg", "auto"), with(64, ecg()))) {
      assertThat(ofAll(night, "intervals")).isNaN();
      assertThat(night.warnings()).anyMatch(text -> text.contains("cells stay empty"));
    }
    assertThatThrownBy(() -> Eogs.analyze(eog(), "ecg", "Pulse"))
        .hasMessageContaining("no channel \"Pulse\"");
    assertThat(Eogs.analyze(eog()).table("beats")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "ECG Imp;EKG,auto,EKG",
    "ECG1;ECG2,auto,ECG1 minus ECG2",
    "ECG L;ECG R;ECG rate,auto,ECG L minus ECG R",
    "ECG1;ECG2;ECG1-ECG2,auto,ECG1-ECG2",
    "ECG I;ECG II,auto,ECG II",
    "ECG2;ECG V5,auto,ECG2",
    "ECG 1;ECG 2,ECG2-ECG1,ECG2-ECG1"
  })
  void choosesTheEcgAndSaysWhich(String labels, String asked, String chosen) {
    MadeRecording recording = eog();
    for (String label : labels.split(";", -1)) {
      recording.with(label, 100, t -> 0);
    }
    assertThat(Eogs.analyze(recording, "ecg", asked).choices())
        .contains("ECG: " + chosen + ", at 100 Hz.");
  }
}
