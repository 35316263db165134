package org.remscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.analysis.Setting;
import org.remscope.testing.MadeRecording;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.Run;

class AnalyzeCommandTest {
  @TempDir Path folder;
  private Path night;
  private Path out;

  @BeforeEach
  void writeNight() {
    night = Calls.recording(folder.resolve("night.edf"), "HEOG");
    out = folder.resolve("out");
  }

  private Run analyze(Path file, Object... more) {
    return Calls.run(
        Stream.concat(Stream.of("analyze", file, "--out", out, "--no-plots"), Stream.of(more))
            .toArray());
  }

  private static void assertProblem(Run run, String... words) {
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("Error: ").contains(words).doesNotContain("Exception", "\tat ");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void theRealRecordingGivesTheKnownShares() {
    Run run = analyze(Prerequisites.shared("data/recordings/rem-eog-256hz.edf"), "--rem", "0-840");
    assertThat(run.out()).containsPattern("67.2605 +6.3300 +5.3841 +21.0254");
    assertThat(run.err()).contains("ROC minus LOC");
    assertThat(out.resolve("cycles.csv")).doesNotExist();
  }

  @Test
  void findsTheScoringAndWritesTheColumnsThatScriptsDependOn() throws IOException {
    Calls.scoring(folder.resolve("night.txt"), "R*9 W*1");
    Run run =
        analyze(
            night,
            "--eeg",
            "HEOG",
            "--substage",
            "slow=sem",
            "--substage",
            "fast=rem",
            "--scycles");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).contains("night.txt", "HEOG");
    Map<String, String> headers =
        Map.of(
            "summary",
                "recording,eog,in_bed_min,sleep_latency_min,sleep_period_min,total_sleep_min,n1_min,n2_min,n3_min,rem_min,waso_min,efficiency_pct,rem_latency_min,cycles,bouts,analyzed_s,pct_1,pct_2,pct_3,pct_4,pct_phasic,artefact_s,excluded_s,clean_pct_phasic,rescored_epochs,eye_movements,rem_density_per_min,rem_density_pct,persistent_sleep_latency_min",
            "bouts",
                "bout,cycle,start_s,end_s,duration_s,pct_1,pct_2,pct_3,pct_4,pct_phasic,sem_events,rem_events,sem_mean_power_uv2,sem_central_frequency_hz,rem_mean_power_uv2,rem_central_frequency_hz,sigma_ratio,note,pct_slow,pct_fast,artefact_s,excluded_s,clean_pct_phasic,eye_movements,rem_density_per_min,rem_density_pct",
            "substages", "bout,start_s,end_s,substage",
            "events", "bout,trace,band,start_s,end_s,peak",
            "cycles",
                "cycle,part,first_epoch,last_epoch,start_s,end_s,duration_min,split_suggestions,pct_1,pct_2,pct_3,pct_4",
            "epochs", "epoch,start_s,stage,cycle,part,percentile,nrem_period",
            "nrem_periods", "nrem_period,first_epoch,last_epoch,epochs",
            "eeg_power", "bout,trace,band,substage,duration_s,power_uv2",
            "trends", "epoch,time_s,trace,band,amplitude_uv",
            "custom_substages", "name,bout,start_s,end_s");
    for (Map.Entry<String, String> table : headers.entrySet()) {
      assertThat(Files.readAllLines(out.resolve(table.getKey() + ".csv")).get(0))
          .isEqualTo(table.getValue());
    }
    assertThat(Calls.column(out.resolve("bouts.csv"), "end_s")).containsExactly("270.000000");
    assertThat(Calls.column(out.resolve("bouts.csv"), "cycle")).containsExactly("0");
    assertThat(out.resolve("events.sqlite")).isNotEmptyFile();
    assertThat(out.resolve("night_SCycles.txt")).isNotEmptyFile();
  }

  @Test
  void aTextSignalNeedsItsRate() throws IOException {
    Path text = folder.resolve("eog.txt");
    Files.write(
        text,
        IntStream.range(0, 30_000)
            .mapToObj(i -> Double.toString(MadeRecording.eyes(i / 100.0)))
            .toList());
    assertProblem(analyze(text, "--rem", "0-270"), "eog.txt", "--rate");
    assertThat(analyze(text, "--rem", "0-270", "--rate", "100").out())
        .containsPattern("78.5259 +9.9667 +7.4111 +4.0963");
  }

  @Test
  void eachProblemIsASentence() throws IOException {
    assertProblem(analyze(folder.resolve("lost.edf")), "lost.edf", "no such file");
    assertProblem(
        analyze(Files.writeString(folder.resolve("letter.edf"), "Dear all")), "letter.edf", "EDF");
    assertProblem(
        analyze(Calls.recording(folder.resolve("heart.edf"), "ECG")), "heart.edf", "ECG", "--eog");
    assertProblem(analyze(night), "night.edf", "--scoring", "--rem");
    assertProblem(analyze(night, "--rem", "200-301"), "night.edf", "past the end");
    assertThat(out).doesNotExist();
    Files.writeString(out, "in the way");
    assertProblem(analyze(night, "--rem", "0-300"), out + ": cannot be written");
    assertThat(analyze(night, "--rem", "0-300", "--debug").err()).contains("\tat org.remscope");
  }

  @Test
  void aNightWithoutRemIsAResultWithAWarning() throws IOException {
    Run run = analyze(night, "--scoring", Calls.scoring(folder.resolve("nap.txt"), "W*4 N2*6"));
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("Warning: nap.txt has no REM epochs");
    assertThat(Files.readAllLines(out.resolve("bouts.csv"))).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "analyze | RECORDING",
        "analyse x.edf | no command 'analyse'",
        "analyze x.edf --metod paper | --method",
        "analyze x.edf --window -2 | --window cannot be '-2'",
        "analyze x.edf --rem | --rem",
        "cycles x.txt --eog E1 | --eog"
      })
  void aWrongCallHasStatusTwo(String call, String hint) {
    Run run = Calls.run((Object[]) call.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(hint);
  }

  @Test
  void helpNamesEveryOption() {
    Run run = Calls.run("analyze", "--help");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains(Stream.of(Setting.values()).map(Setting::option).toList());
  }

  @Test
  void infoShowsARecordingAndAScoring() throws IOException {
    Path scoring = Files.writeString(folder.resolve("night.txt"), "0\n1\n2\n2\n5\n5\n5\n2\n0\n0\n");
    assertThat(Calls.run("info", night).out())
        .contains(
            "2020-01-02, 23:00:00", "300 s", "EOG: HEOG", "Repairs: none", "10 epochs of 30 s");
    assertThat(Calls.run("info", scoring).out()).contains("rem5", "W 3, N1 1, N2 3, N3 0, R 3");
    Run noEog = Calls.run("info", Calls.recording(folder.resolve("heart.edf"), "ECG"));
    assertThat(noEog.status()).isZero();
    assertThat(noEog.out()).contains("EOG: none");
  }
}
