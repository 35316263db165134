package org.remscope.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.base.Table;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.BoutCurves;
import org.remscope.microstructure.Note;
import org.remscope.microstructure.SubStage;
import org.remscope.microstructure.SubStageRun;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.testing.MadeRecording;
import org.remscope.testing.Runs;

class BoutRulesTest {
  private final Recording whole = new MadeRecording(300).with("EOG", 20, MadeRecording::eyes);
  private final Recording gapped =
      new MadeRecording(List.of(new Span(0, 100), new Span(110, 300)))
          .with("EOG", 20, MadeRecording::eyes);

  private static List<String> spans(NightResult night) {
    return night.bouts().stream().map(bout -> bout.span().toString()).toList();
  }

  @Test
  void scoredBoutsAreCutAtTheEndsAndSplitAtGaps() {
    assertThat(spans(Runs.scored(gapped, "R*6 N2*2 R*9", -15)))
        .containsExactly("0-100 s", "110-165 s", "225-300 s");
  }

  @Test
  void bridgeJoinsNearBoutsButNeverAcrossAGap() {
    assertThat(spans(Runs.scored(whole, "R*2 W*1 R*2 N1*2 R*3", 0, "--bridge 30")))
        .containsExactly("0-150 s", "210-300 s");
    assertThat(spans(Runs.scored(gapped, "R*10", 0, "--bridge 60")))
        .containsExactly("0-100 s", "110-300 s");
    assertThat(spans(Runs.spans(whole, "--rem 100-200,0-100")))
        .containsExactly("0-100 s", "100-200 s");
  }

  @Test
  void stageTakesTheBoutsOfAnotherStage() {
    assertThat(spans(Runs.scored(whole, "W*2 N1*3 R*5", 0, "--stage n1")))
        .containsExactly("60-150 s");
  }

  @Test
  void aNightWithoutRemHasNoBoutsAndSaysSo() {
    NightResult night = Runs.scored(whole, "N2*10", 0);
    assertThat(night.warnings())
        .anyMatch(warning -> warning.startsWith("made.txt has no REM epochs"));
    assertThat(Runs.texts(ResultTables.summary(night), "pct_1")).containsExactly("");
    assertThat(Runs.texts(ResultTables.summary(night), "n2_min")).containsExactly("5.0000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "250-301 | runs past the end of the recording, which lasts 300 s",
        "-5-20 | before the start",
        "0-50,40-90 | overlap",
        "90-120 | the gap at 100-110 s",
        "102-105 | the gap at 100-110 s"
      })
  void aBadSpanIsRefused(String spans, String cause) {
    assertThatThrownBy(() -> Runs.spans(gapped, "--rem " + spans))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("made.edf", cause, "--rem");
  }

  @Test
  void aSlowEogAndAnEndlessBoutAreRefused() {
    assertThatThrownBy(
            () -> Runs.spans(new MadeRecording(300).with("EOG", 5, t -> t), "--rem 0-60"))
        .hasMessageContainingAll("sampled at 5 Hz", "6 Hz");
    assertThatThrownBy(
            () -> Runs.spans(new MadeRecording(70_000).with("EOG", 256, t -> t), "--rem 0-65537"))
        .hasMessageContaining("2^24");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--method package", "--method paper", "--original"})
  void boutsWithoutFiguresAreNotedAndLeftOutOfTheNight(String option) {
    Recording recording =
        new MadeRecording(700).with("EOG", 100, t -> t < 300 ? MadeRecording.eyes(t) : 12.3);
    NightResult night = Runs.spans(recording, "--rem 0-200,210-212.5,220-250,400-600", option);
    Table bouts = ResultTables.bouts(night);
    assertThat(Runs.texts(bouts, "note"))
        .containsExactly(
            "", option.contains("paper") ? "short; faint" : "too short", "short", "flat");
    assertThat(Runs.texts(bouts, "pct_1").get(3)).isEmpty();
    assertThat(Runs.texts(bouts, "sem_events").get(3)).isEmpty();
    assertThat(night.analyzedSeconds()).isEqualTo(option.contains("paper") ? 232.5 : 230);
    assertThatThrownBy(() -> Analysis.curves(recording, night, night.bouts().get(3)))
        .hasMessageContaining("flat");
  }

  @Test
  void aBandWithNothingInItIsFlat() {
    Recording hum =
        new MadeRecording(100).with("EOG", 200, t -> 900 + 80 * MadeRecording.sine(50, t));
    assertThat(Runs.spans(hum, "--rem 0-100").bouts().get(0).notes()).containsExactly(Note.FLAT);
  }

  @Test
  void clippingAndAForeignUnitAreTold() {
    NightResult night =
        Runs.spans(
            new MadeRecording(300).with("EOG", "a.u.", 50, 40, MadeRecording::eyes), "--rem 0-300");
    assertThat(night.bouts().get(0).notes()).containsExactly(Note.CLIPPED);
    assertThat(night.shares()).isPresent();
    assertThat(night.warnings()).anyMatch(warning -> warning.contains("'a.u.'"));
  }

  @Test
  void theNightWeighsItsBoutsByLengthAndGivesEachItsCycle() {
    Recording recording = new MadeRecording(3600).with("EOG", 20, t -> MadeRecording.eyes(t % 300));
    NightResult night = Runs.scored(recording, "N2*30 R*4 N2*36 R*20", 0.01);
    assertThat(Runs.texts(ResultTables.bouts(night), "cycle")).containsExactly("1", "2");
    List<String> shares = Runs.texts(ResultTables.bouts(night), "pct_2");
    assertThat(Runs.texts(ResultTables.cycles(night), "pct_2"))
        .containsExactly("", shares.get(0), "", shares.get(1));
    assertThat(night.shares().orElseThrow().percent(SubStage.SEM))
        .isCloseTo(
            (4 * Double.parseDouble(shares.get(0)) + 20 * Double.parseDouble(shares.get(1))) / 24,
            within(1e-4));
  }

  @Property(seed = "5", tries = 60)
  void subStagesTileTheBoutAndFollowTheDescriptors(
      @ForAll @IntRange(min = 5, max = 300) int seconds,
      @ForAll @IntRange(min = -5, max = 5) int lowTenths,
      @ForAll boolean paper,
      @ForAll boolean threeWay) {
    double low = lowTenths / 10.0;
    NightResult night =
        Runs.spans(
            whole,
            "--rem 0-" + seconds,
            "--thresholds " + low + ",0.6",
            paper ? "--method paper" : "",
            threeWay ? "--three-way" : "");
    Bout bout = night.bouts().get(0);
    BoutCurves curves = Analysis.curves(whole, night, bout);
    double end = 0;
    for (SubStageRun run : bout.runs()) {
      assertThat(run.span().startSeconds()).isEqualTo(end);
      end = run.span().endSeconds();
      for (int i = (int) Math.round(run.span().startSeconds() * 20);
          i < Math.round(end * 20);
          i++) {
        int expected =
            1 + (inEvent(curves.sem(), i, low) ? 1 : 0) + (inEvent(curves.rem(), i, low) ? 2 : 0);
        assertThat(run.subStage().number()).isEqualTo(threeWay ? Math.min(3, expected) : expected);
      }
    }
    assertThat(end).isEqualTo(seconds);
  }

  private static boolean inEvent(BoutCurves.BandCurves band, int sample, double low) {
    double[] descriptor = band.descriptor();
    for (int step : new int[] {-1, 1}) {
      for (int i = sample; i >= 0 && i < descriptor.length && descriptor[i] > low; i += step) {
        if (descriptor[i] > 0.6) {
          return true;
        }
      }
    }
    return false;
  }

  @Test
  void progressCanStopTheWork() {
    Progress stopping =
        fraction -> {
          if (fraction > 0) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(
            () ->
                Analysis.night(
                    whole, Optional.empty(), Runs.settings("--rem 0-90,100-190,200-290"), stopping))
        .isInstanceOf(CancellationException.class);
  }
}
