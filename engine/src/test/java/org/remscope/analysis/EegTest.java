package org.remscope.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.remscope.testing.MadeRecording.bump;
import static org.remscope.testing.MadeRecording.sine;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.BandPower;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.SubStage;
import org.remscope.microstructure.Trend;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.signal.Amplitudes;
import org.remscope.signal.Spectrum;
import org.remscope.testing.MadeRecording;
import org.remscope.testing.Runs;

class EegTest {
  private static final double[] STEADY_HZ = {2, 6, 10, 13.5, 24, 40};

  /** One steady sine of 4 µV in each band, which has a power of 8 µV². */
  private static double steady(double t) {
    double sum = 0;
    for (double hz : STEADY_HZ) {
      sum += 4 * sine(hz, t);
    }
    return sum;
  }

  private static double power(Bout bout, String band, Predicate<SubStage> chosen) {
    List<BandPower> powers =
        bout.powers().stream()
            .filter(
                power ->
                    power.band().equals(band)
                        && chosen.test(power.subStage())
                        && power.powerUv2().isPresent())
            .toList();
    return powers.stream()
            .mapToDouble(power -> power.powerUv2().getAsDouble() * power.durationSeconds())
            .sum()
        / powers.stream().mapToDouble(BandPower::durationSeconds).sum();
  }

  @ParameterizedTest
  @CsvSource({"0,256", "1,200", "2,100", "3,128", "4,250", "5,500"})
  void aBurstIsAnEventOfItsOwnBandWithItsPowerInItsSubStage(int index, double rate) {
    String band = Band.EEG.get(index).name();
    Recording recording =
        new MadeRecording(200)
            .with("EOG", 64, MadeRecording::eyes)
            .with("C3", rate, t -> steady(t) + 30 * bump(90, 1.5, t) * sine(STEADY_HZ[index], t));
    Bout bout = Runs.spans(recording, "--rem 0-200", "--eeg C3").bouts().get(0);
    assertThat(bout.events().stream().filter(event -> event.trace().equals("C3")))
        .singleElement()
        .satisfies(
            event -> {
              assertThat(event.band()).isEqualTo(band);
              assertThat(event.span().startSeconds()).isBetween(85.0, 88.0);
              assertThat(event.span().endSeconds()).isBetween(92.0, 95.0);
            });
    // The integral of ((4 + 30 b)² - 4²) / 2 for the bump b.
    double energy =
        (2 * 4 * 30 * 1.5 * Math.sqrt(Math.PI) + 30 * 30 * 1.5 * Math.sqrt(Math.PI / 2)) / 2;
    double phasicSeconds = 2 * bout.shares().orElseThrow().phasicPercent();
    assertThat(power(bout, band, SubStage::isPhasic))
        .isCloseTo(8 + energy / phasicSeconds, withinPercentage(1));
    assertThat(power(bout, band, subStage -> !subStage.isPhasic()))
        .isCloseTo(8, withinPercentage(1));
    assertThat(power(bout, Band.EEG.get((index + 1) % 6).name(), any -> true))
        .isCloseTo(8, withinPercentage(1));
  }

  @Test
  void bandsAreCutAtHalfTheRateOrLeftOut() {
    Recording recording =
        new MadeRecording(100)
            .with("EOG", 100, MadeRecording::eyes)
            .with("C3", 100, t -> 4 * sine(49, t))
            .with("C4", 50, t -> 4 * sine(20, t))
            .with("O1", 100, t -> 3);
    NightResult night = Runs.spans(recording, "--rem 0-100", "--eeg all");
    assertThat(night.warnings())
        .contains(
            "The gamma band (32-64 Hz) is cut at 50 Hz for C3, O1, sampled at 100 Hz.",
            "The gamma band (32-64 Hz) is left out for C4, sampled at 50 Hz.",
            "O1 is flat in bout 1, so it has no events or power there.");
    assertThat(power(night.bouts().get(0), "gamma", any -> true)).isCloseTo(8, withinPercentage(1));
  }

  @Test
  void trendsInBlocksAgreeWithFilteringTheTraceWhole() {
    double[] noise = new Random(6).doubles(6000 * 50, -30, 30).toArray();
    Recording recording =
        new MadeRecording(6000)
            .with("EOG", 20, MadeRecording::eyes)
            .with(
                "C3",
                50,
                t ->
                    9000 * sine(1 / 6000.0, t)
                        + noise[(int) Math.round(t * 50)] * (1.2 + sine(1 / 1000.0, t)));
    NightResult night = Runs.scored(recording, "N2*190 R*10 W*5", 0, "--eeg C3");
    Spectrum whole =
        Spectrum.of(recording.read(recording.channels().get(1), 0, noise.length), 50, 15);
    assertThat(night.trends()).extracting(Trend::band).containsExactly("delta", "sigma");
    for (Trend trend : night.trends()) {
      Band band = trend.band().equals("delta") ? Band.DELTA : Band.SIGMA;
      double[] expected = Amplitudes.moving(whole.bandPass(band.lowHz(), band.highHz()), 32 * 50);
      assertThat(trend.points()).hasSize(200);
      for (Trend.Point point : trend.points()) {
        assertThat(point.timeSeconds()).isEqualTo(30 * point.epoch() - 15);
        assertThat(point.amplitudeUv())
            .isCloseTo(expected[(int) point.timeSeconds() * 50], withinPercentage(5));
      }
    }
  }

  @Test
  void sigmaRatioComparesABoutWithN2AcrossAGap() {
    Recording recording =
        new MadeRecording(List.of(new Span(0, 1500), new Span(1560, 2400)))
            .with("EOG", 20, t -> MadeRecording.eyes(t % 300))
            .with("C3", 50, t -> (t >= 900 && t < 1200 ? 2 : t >= 2100 ? 12 : 10) * sine(13.5, t));
    NightResult night = Runs.scored(recording, "N2*30 R*10 N2*30 R*10", 0, "--eeg C3");
    assertThat(night.bouts().get(0).sigmaRatio().orElseThrow()).isCloseTo(0.2, within(0.01));
    assertThat(night.bouts().get(1).sigmaRatio().orElseThrow()).isCloseTo(1.2, within(0.01));
    assertThat(night.bouts()).extracting(Bout::noteText).containsExactly("", "sigma not low");
    assertThat(night.trends().get(0).points()).hasSize(78);
  }

  @Test
  void aTraceRoundsTheBoutToItsOwnSamplesAndNotToTheEogs() {
    Recording recording =
        new MadeRecording(200)
            .with("EOG", 10, MadeRecording::eyes)
            .with(
                "C3", 200, t -> steady(t) + 60 * (bump(20, 3, t) + bump(120, 3, t)) * sine(10, t));
    Bout bout = Runs.spans(recording, "--rem 20.04-119.96", "--eeg C3").bouts().get(0);
    assertThat(bout.span()).isEqualTo(new Span(20, 120));
    assertThat(bout.events("alpha")).hasSize(2);
    assertThat(bout.events("alpha").get(0).span().startSeconds()).isEqualTo(20.04);
    assertThat(bout.events("alpha").get(1).span().endSeconds()).isEqualTo(119.96);
  }
}
