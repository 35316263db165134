package org.remscope.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.analysis.Setting;
import org.remscope.analysis.Settings;
import org.remscope.base.Progress;
import org.remscope.edf.Recordings;
import org.remscope.export.Csv;
import org.remscope.export.Figures;
import org.remscope.internal.store.StoredNight;
import org.remscope.recording.Recording;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.SmallNight;

/** From a manifest to study_comparisons.csv, with known values put into the nights' tables. */
class ComparedStudyTest {
  private static final List<String> NIGHTS =
      List.of(
          "A,s1", "A,s1", "A,s2", "A,s3", "B,s3", "B,s1", "B,s2", "C,t1", "C,t2", "C,t2", "C,t3",
          "C,");

  /** From SciPy's ttest_ind, ttest_rel and t.interval on the same values, pooled with NumPy. */
  private static final String SCIPY =
      """
      pct_1,groups,A,B,3,3,17.166667,13.666667,3.500000,0.213795,6.786205,0.044467,0.800404
      pct_1,groups,A,C,3,4,17.166667,22.125000,-4.958333,-15.083304,5.166637,0.238302,1.000000
      pct_1,groups,B,C,3,4,13.666667,22.125000,-8.458333,-18.836063,1.919396,0.082331,1.000000
      pct_2,groups,A,B,3,3,21.666667,24.000000,-2.333333,-13.807074,9.140407,0.473848,1.000000
      pct_2,groups,A,C,3,4,21.666667,21.500000,0.166667,-8.229721,8.563054,0.961065,1.000000
      pct_2,groups,B,C,3,4,24.000000,21.500000,2.500000,-13.188577,18.188577,0.662368,1.000000
      pct_3,groups,A,B,3,3,18.500000,19.000000,-0.500000,-26.935941,25.935941,0.942552,1.000000
      pct_3,groups,A,C,3,4,18.500000,18.000000,0.500000,-16.519299,17.519299,0.935530,1.000000
      pct_3,groups,B,C,3,4,19.000000,18.000000,1.000000,-8.078956,10.078956,0.780170,1.000000
      pct_4,groups,A,B,3,3,23.000000,21.666667,1.333333,-4.403537,7.070204,0.422650,1.000000
      pct_4,groups,A,C,3,4,23.000000,23.125000,-0.125000,-13.927714,13.677714,0.980656,1.000000
      pct_4,groups,B,C,3,4,21.666667,23.125000,-1.458333,-18.281575,15.364909,0.807262,1.000000
      pct_phasic,groups,A,B,3,3,41.500000,40.666667,0.833333,-20.330490,21.997156,0.881053,1.000000
      pct_phasic,groups,A,C,3,4,41.500000,41.125000,0.375000,-29.361538,30.111538,0.972773,1.000000
      pct_phasic,groups,B,C,3,4,40.666667,41.125000,-0.458333,-18.422047,17.505380,0.950160,1.000000
      rem_density_per_min,groups,A,B,3,3,19.833333,24.333333,-4.500000,-14.358616,5.358616,0.188497,1.000000
      rem_density_per_min,groups,A,C,3,4,19.833333,22.500000,-2.666667,-19.944433,14.611100,0.706103,1.000000
      rem_density_per_min,groups,B,C,3,4,24.333333,22.500000,1.833333,-13.305166,16.971832,0.766829,1.000000
      pct_1,cycles,last,first,7,7,21.095238,18.825397,2.269841,-5.938499,10.478182,0.523847,1.000000
      pct_2,cycles,last,first,7,7,25.523810,22.158730,3.365079,-2.580688,9.310847,0.215391,1.000000
      pct_3,cycles,last,first,7,7,26.666667,19.468254,7.198413,1.753726,12.643099,0.017797,0.106782
      pct_4,cycles,last,first,7,7,17.952381,22.253968,-4.301587,-13.261715,4.658540,0.284614,1.000000
      pct_phasic,cycles,last,first,7,7,44.619048,41.722222,2.896825,-8.946103,14.739754,0.571378,1.000000
      rem_density_per_min,cycles,last,first,7,7,20.738095,21.936508,-1.198413,-8.952465,6.555639,0.718317,1.000000
      heart_rate_bpm,states,phasic,tonic,7,7,33.190476,32.595238,0.595238,-7.935995,9.126471,0.870052,0.870052
      rmssd_ms,states,phasic,tonic,7,7,32.690476,37.023810,-4.333333,-7.385169,-1.281498,0.013233,0.039698
      log10_power_uv2 C4 delta,states,phasic,tonic,7,7,1.323816,1.364409,-0.040593,-0.125627,0.044441,0.287083,0.574165
      """;

  @TempDir Path root;

  private Batch batch(List<String> nights) throws IOException {
    StringBuilder manifest = new StringBuilder("recording,group,Subject\n");
    for (int i = 0; i < nights.size(); i++) {
      Path file = root.resolve("n" + i + ".edf");
      if (!Files.exists(file)) {
        SmallNight.write(file, i);
      }
      manifest.append("n" + i + ".edf," + nights.get(i) + "\n");
    }
    return Batch.of(
        Files.writeString(root.resolve("m.csv"), manifest),
        root.resolve("out"),
        Settings.defaults().with(Setting.EEG, "HEOG"));
  }

  private Batch.Outcome run(List<String> nights) throws IOException {
    return batch(nights)
        .run((recording, night) -> Figures.NONE, study -> Figures.NONE, BatchListener.NONE);
  }

  private Study collect() {
    return StudyFolder.collect(root.resolve("out"), study -> Figures.NONE, Progress.NONE).study();
  }

  private List<String> comparisons() throws IOException {
    return Files.readAllLines(root.resolve("out/study_comparisons.csv"));
  }

  private void fill(int night, String table, String... columns) throws IOException {
    Path file = root.resolve("out/n" + night + "/" + table + ".csv");
    List<String> lines = new ArrayList<>(Files.readAllLines(file));
    List<String> header = List.of(lines.get(0).split(",", -1));
    for (int row = 0; row + 1 < lines.size(); row++) {
      String[] cells = lines.get(row + 1).split(",", -1);
      for (int i = 0; i < columns.length; i++) {
        double value =
            10 + (night * 37 + row * 11 + (i + row + 1) * night * night) % 23 + 0.5 * row;
        cells[header.indexOf(columns[i])] = Double.toString(value);
      }
      lines.set(row + 1, String.join(",", cells));
    }
    Files.write(file, lines);
    // A study refuses a table that differs from its checksum.
    Path run = file.resolveSibling("run.json");
    Files.writeString(run, Files.readString(run).replaceFirst("\"checks\": \\{[^}]*},", ""));
  }

  @Test
  void theStepsOfAClusterGiveSciPysNumbers() throws IOException {
    for (int number : batch(NIGHTS).prepare(warning -> {})) {
      assertThat(
              batch(NIGHTS)
                  .runNight(number, (recording, night) -> Figures.NONE, BatchListener.NONE))
          .isEmpty();
    }
    List<String> power = new ArrayList<>(List.of("bout,trace,band,substage,duration_s,power_uv2"));
    for (int row = 0; row < 8; row++) {
      power.add((1 + row / 4) + ",C4,delta," + (1 + row % 4) + "," + (row + 1) + ",0");
    }
    for (int night = 0; night < NIGHTS.size(); night++) {
      for (String table : List.of("summary", "bouts")) {
        fill(night, table, "pct_1", "pct_2", "pct_3", "pct_4", "rem_density_per_min");
      }
      fill(night, "by_substage", "heart_rate_bpm", "rmssd_ms");
      Files.write(root.resolve("out/n" + night + "/eeg_power.csv"), power);
      fill(night, "eeg_power", "power_uv2");
    }
    collect();

    List<String> found = comparisons();
    List<String> expected = SCIPY.lines().toList();
    assertThat(found)
        .hasSize(expected.size() + 1)
        .first()
        .isEqualTo(
            "measure,comparison,a,b,n_a,n_b,mean_a,mean_b,difference,ci_low,ci_high,p,p_holm");
    for (int row = 0; row < expected.size(); row++) {
      String[] ours = found.get(row + 1).split(",", -1);
      String[] theirs = expected.get(row).split(",", -1);
      assertThat(Arrays.copyOf(ours, 6)).isEqualTo(Arrays.copyOf(theirs, 6));
      for (int i = 6; i < theirs.length; i++) {
        assertThat(Double.parseDouble(ours[i]))
            .as(expected.get(row))
            .isCloseTo(Double.parseDouble(theirs[i]), within(2e-6));
      }
    }
    assertThat(Csv.read(root.resolve("out/study_by_substage.csv")).rows()).hasSize(12 * 4 * 7);
  }

  @Test
  void newSubjectsNeedNoAnalysisAndAPartialOverlapGetsNoTest() throws IOException {
    assertThat(run(List.of("A,", "A,", "A,", "B,", "B,", "B,")).study().warnings()).isEmpty();
    assertThat(comparisons().get(1)).startsWith("pct_1,groups,A,B,3,3,").doesNotEndWith(",");

    assertThat(run(List.of("A,01", "A,02", "A,03", "B,01", "B,02", "B,04")).skipped()).isEqualTo(6);

    assertThat(collect().warnings())
        .singleElement()
        .asString()
        .contains("A and B", "them: 03, 04.");
    assertThat(comparisons().get(1)).startsWith("pct_1,groups,A,B,3,3,").endsWith(",,,,");
  }

  @Test
  void aFolderOfTheFirstReleaseJoinsWithItsGroup() throws IOException {
    run(List.of("A,s1", "A,s2", "A,s3", "B,s4"));
    Path old = root.resolve("out/n3");
    try (Stream<Path> files =
        Files.list(Prerequisites.project("engine/src/test/resources/stored/format-1"))) {
      for (Path file : files.toList()) {
        Files.copy(file, old.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    Files.writeString(
        old.resolve(".remscope-batch.csv"), "recording,group,inputs,run,error\nn3.edf,B,x,y,\n");

    assertThat(collect().failures()).isEmpty();
    assertThat(comparisons())
        .anyMatch(line -> line.startsWith("pct_1,groups,A,B,3,1,") && line.endsWith(",,,,"))
        .anyMatch(line -> line.matches("rem_density_per_min,groups,A,B,3,0,[0-9.]+,,,,,,"))
        .noneMatch(line -> line.contains("NaN"));
  }

  @Test
  void theLatencyToPersistentSleepIsStoredLastAndReadBack() throws IOException {
    run(List.of("A,s1"));

    // The night begins with a minute of wake.
    assertThat(Files.readAllLines(root.resolve("out/n0/summary.csv")).get(1)).endsWith(",1.0000");
    try (Recording recording = Recordings.open(root.resolve("n0.edf"))) {
      assertThat(
              StoredNight.in(root.resolve("out/n0"))
                  .result(recording)
                  .cycles()
                  .orElseThrow()
                  .statistics()
                  .persistentSleepLatencyMinutes())
          .hasValue(1);
    }
  }
}
