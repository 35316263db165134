package org.remscope.internal.artefacts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.analysis.NightResult;
import org.remscope.base.Numbers;
import org.remscope.internal.step.TableKind;
import org.remscope.microstructure.Note;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.internal.SpanSet;
import org.remscope.testing.Eogs;
import org.remscope.testing.Fault;
import org.remscope.testing.MadeRecording;

class DetectionTest {
  private static double foundSeconds(NightResult night) {
    return night.night().rows(TableKind.SUMMARY).get(0).number("artefact_s");
  }

  @Test
  void theCleanRealEogIsHardlyFlaggedAndGetsNoNote() {
    double[][] leads = Eogs.real();
    double[] bipolar = new double[leads[0].length];
    Arrays.setAll(bipolar, i -> leads[1][i] - leads[0][i]);
    for (Recording recording : List.of(Eogs.recording(256, leads), Eogs.recording(256, bipolar))) {
      NightResult night = Eogs.analyze(recording);
      assertThat(foundSeconds(night)).isLessThan(8.4);
      assertThat(night.bouts().get(0).notes()).isEmpty();
      assertThat(night.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(Fault.class)
  void leavingAFaultOutGivesTheRealEogItsAnswerBack(Fault fault) {
    assertCured(fault, Eogs.real(), 256, 3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 128, 200, 512})
  void soItDoesAtOtherRates(double rateHz) {
    double[][] clean = Eogs.made(rateHz);
    NightResult night = Eogs.analyze(Eogs.recording(rateHz, clean));
    assertThat(foundSeconds(night)).isZero();
    assertThat(night.warnings()).isEmpty();
    for (Fault fault : Fault.values()) {
      assertCured(fault, clean, rateHz, 1);
    }
  }

  private static void assertCured(Fault fault, double[][] clean, double rateHz, int trials) {
    int[] expected = Eogs.subStages(Eogs.analyze(Eogs.recording(rateHz, clean)));
    Random random = new Random(fault.name().hashCode());
    for (int trial = 0; trial < trials; trial++) {
      double seconds = 8 + 30 * random.nextDouble();
      double start = (clean[0].length / rateHz - seconds) * random.nextDouble();
      Span span = new Span(start, start + seconds);
      NightResult night =
          Eogs.analyze(
              Eogs.recording(rateHz, fault.spoil(clean, rateHz, span, random)), "exclude", "auto");
      int[] found = Eogs.subStages(night);
      long kept = Arrays.stream(found).filter(number -> number > 0).count();
      long same =
          IntStream.range(0, found.length)
              .filter(i -> found[i] > 0 && (found[i] > 2) == (expected[i] > 2))
              .count();
      SpanSet excluded = night.bouts().get(0).excluded();
      assertThat(100.0 * same / kept)
          .as("agreement, %s at %s", fault, span)
          .isGreaterThanOrEqualTo(96);
      assertThat(excluded.seconds())
          .as("left out, %s at %s", fault, span)
          .isLessThanOrEqualTo(seconds + 8);
      assertThat(excluded.within(span).seconds())
          .as("found of %s at %s", fault, span)
          .isGreaterThan(fault == Fault.POP ? 2 : seconds / 2);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {50, 60})
  void mainsHumIsNoArtefact(double hz) {
    double[][] leads = Eogs.made(256);
    for (int i = 100 * 256; i < 140 * 256; i++) {
      leads[0][i] += 100 * MadeRecording.sine(hz, i / 256.0);
    }
    assertThat(foundSeconds(Eogs.analyze(Eogs.recording(256, leads)))).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "dead,right,LEADS_DIFFER",
    "hum,right,LEADS_DIFFER",
    "slow noise,right,NOISE",
    "white noise,white noise,NOISE",
    "slow noise,slow noise,NOISE",
    "right,right,LEADS_IN_PHASE",
    "nearly right,right,LEADS_IN_PHASE",
    "tiny,,FAINT",
    "slow noise,,NOISE"
  })
  void badLeadsGetANoteAndAWarning(String left, String right, Note note) {
    Random random = new Random(3);
    double[][] leads =
        Stream.of(left, right)
            .filter(Objects::nonNull)
            .map(kind -> lead(kind, random))
            .toArray(double[][]::new);
    NightResult night = Eogs.analyze(Eogs.recording(128, leads));
    assertThat(night.bouts().get(0).notes()).contains(note);
    assertThat(night.warnings())
        .anyMatch(text -> text.contains("'" + note.text() + "'") && text.contains("try"));
  }

  private static double[] lead(String kind, Random random) {
    double[] good = Eogs.made(128)[1];
    double[] slow = Fault.noise(random, good.length, 128, 0.1, 5);
    return IntStream.range(0, good.length)
        .mapToDouble(
            i ->
                switch (kind) {
                  case "dead" -> 12;
                  case "hum" -> 300 * MadeRecording.sine(50, i / 128.0) + 5 * random.nextGaussian();
                  case "slow noise" -> 30 * slow[i];
                  case "white noise" -> 60 * random.nextGaussian();
                  case "nearly right" -> 0.7 * good[i];
                  case "tiny" -> good[i] / 50;
                  default -> good[i];
                })
        .toArray();
  }

  @Test
  void aBoutThatADeadLeadEmptiesStillSaysWhy() {
    double[][] leads = Eogs.made(128);
    Arrays.fill(leads[0], 0);
    assertThat(Eogs.analyze(Eogs.recording(128, leads), "exclude", "auto").bouts().get(0).notes())
        .containsExactly(Note.EXCLUDED, Note.LEADS_DIFFER);
  }

  @Test
  void aMovementIsNotBlamedOnTheLeadsAndItsCostIsForetold() {
    double[][] leads = Eogs.made(128);
    for (int i = 100 * 128; i < 120 * 128; i++) {
      leads[0][i] += 900 * MadeRecording.sine(1.5, i / 128.0);
      leads[1][i] += 1600 * MadeRecording.sine(1.5, i / 128.0);
    }
    Recording recording = Eogs.recording(128, leads);
    NightResult night = Eogs.analyze(recording);
    double cured =
        Eogs.analyze(recording, "exclude", "auto").shares().orElseThrow().phasicPercent();
    assertThat(night.bouts().get(0).notes()).containsExactly(Note.ARTEFACTS);
    assertThat(night.night().rows(TableKind.SUMMARY).get(0).number("clean_pct_phasic"))
        .isCloseTo(cured, within(1e-4));
    assertThat(night.warnings())
        .singleElement()
        .asString()
        .contains(Numbers.fixed(cured, 1) + " % without", "--exclude auto");
  }
}
