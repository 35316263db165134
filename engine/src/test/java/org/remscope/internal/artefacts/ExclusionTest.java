package org.remscope.internal.artefacts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.AtomicFile;
import org.remscope.base.Progress;
import org.remscope.edf.EdfWriter;
import org.remscope.edf.Recordings;
import org.remscope.export.Figures;
import org.remscope.export.ResultFolder;
import org.remscope.internal.step.Row;
import org.remscope.internal.step.TableKind;
import org.remscope.internal.store.StoredNight;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.Note;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.testing.Eogs;
import org.remscope.testing.MadeRecording;

class ExclusionTest {
  private static final int RATE_HZ = 16;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"package,bout,2.5,0", "package,30,2.5,30", "paper,64,2,64", "paper,bout,2,0"})
  void agreesWithThePlainVersionOnEverySample(
      String method, String background, double window, double backgroundSeconds) {
    List<String> cases =
        new ArrayList<>(
            List.of(
                "0-41.3",
                "263.77-300",
                "80-95,90-100.03,100.03-101,92-93",
                "20-21,60-190,289-290"));
    Random random = new Random(11);
    for (int i = 0; i < 3; i++) {
      cases.add(
          random
              .ints(4, 10, 280)
              .mapToObj(at -> at + ".4-" + (at + 1 + random.nextInt(19)) + ".1")
              .collect(Collectors.joining(",")));
    }
    Recording recording = new MadeRecording(300).with("HEOG", RATE_HZ, MadeRecording::eyes);
    double[] trace = recording.read(recording.channels().get(0), 10 * RATE_HZ, 280 * RATE_HZ);
    for (String spans : cases) {
      boolean[] out = new boolean[300 * RATE_HZ];
      for (String span : spans.split(",", -1)) {
        int[] ends =
            Stream.of(span.split("-"))
                .mapToInt(time -> (int) Math.round(Double.parseDouble(time) * RATE_HZ))
                .toArray();
        Arrays.fill(out, ends[0], ends[1], true);
      }
      int[] expected =
          new PlainExclusion(RATE_HZ, window, backgroundSeconds)
              .subStages(trace, Arrays.copyOfRange(out, 10 * RATE_HZ, 290 * RATE_HZ));
      NightResult night =
          Eogs.analyze(
              recording,
              "rem",
              "10-290",
              "method",
              method,
              "background",
              background,
              "exclude",
              spans);
      assertThat(Eogs.subStages(night)).as(spans).isEqualTo(expected);
      double kept = Arrays.stream(expected).filter(number -> number > 0).count();
      Row summary = night.night().rows(TableKind.SUMMARY).get(0);
      assertThat(summary.number("analyzed_s")).isCloseTo(kept / RATE_HZ, within(1e-6));
      assertThat(summary.number("excluded_s")).isCloseTo(280 - kept / RATE_HZ, within(1e-6));
      assertThat(summary.number("pct_phasic"))
          .isPositive()
          .isCloseTo(
              100 * Arrays.stream(expected).filter(number -> number > 2).count() / kept,
              within(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0-300,0-300,false",
    "0-300,0-271,false",
    "0-300,0-270,true",
    "0-60,9.9-60,false",
    "0-60,10-60,true"
  })
  void aBoutNeedsTenSecondsAndATenth(String bout, String excluded, boolean hasFigures) {
    Recording recording = new MadeRecording(300).with("HEOG", RATE_HZ, MadeRecording::eyes);
    Bout found = Eogs.analyze(recording, "rem", bout, "exclude", excluded).bouts().get(0);
    assertThat(found.shares().isPresent()).isEqualTo(hasFigures);
    assertThat(found.notes().contains(Note.EXCLUDED)).isEqualTo(!hasFigures);
  }

  /** N2, then bouts at 120-300 s and 330-390 s, with something huge at 200-215 s if wanted. */
  private Path write(String name, double artefactUv) {
    EdfWriter writer = new EdfWriter(LocalDateTime.of(2020, 1, 1, 23, 0), "Synthetic");
    for (String label : List.of("HEOG", "C3")) {
      int rate = label.equals("C3") ? 100 : 64;
      Random random = new Random(rate);
      writer.add(
          new EdfWriter.Signal(
              label,
              "uV",
              rate,
              3000,
              i -> {
                double t = (double) i / rate;
                return MadeRecording.eyes(t)
                    + random.nextGaussian() * (t > 200 && t < 215 ? 5 + artefactUv : 5);
              }));
    }
    Path file = folder.resolve(name + ".edf");
    writer.write(file, 390, Progress.NONE);
    AtomicFile.writeText(
        folder.resolve(name + ".txt"), "N2\n".repeat(4) + "R\n".repeat(6) + "W\nR\nR\n");
    return file;
  }

  private static NightResult analyze(Recording recording, String method, String excluded) {
    Settings settings =
        Settings.defaults()
            .with("eeg", "C3")
            .with("method", method)
            .with("exclude", excluded)
            .with("substage", "quiet=NOT rem; whole=SELECT 0 AS start_s, 390 AS end_s");
    return Analysis.night(
        recording,
        Analysis.scoring(recording, Optional.empty(), settings),
        settings,
        Progress.NONE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"package", "paper"})
  void whatLiesInExcludedTimeReachesNoFigure(String method) {
    try (Recording clean = Recordings.open(write("clean", 0));
        Recording spoiled = Recordings.open(write("spoiled", 700))) {
      NightResult expected = analyze(clean, method, "195.3-220.1");
      NightResult found = analyze(spoiled, method, "195.3-220.1");
      assertThat(found.bouts()).isEqualTo(expected.bouts());
      assertThat(found.bouts().get(0).sigmaRatio().orElseThrow()).isCloseTo(1, within(0.15));
      for (String name : List.of("eeg_power", "trends", "custom_substages")) {
        assertThat(found.night().table(name).orElseThrow())
            .isEqualTo(expected.night().table(name).orElseThrow());
      }
      assertThat(Analysis.curves(spoiled, found, found.bouts().get(0)).rem().spectrum())
          .isEqualTo(Analysis.curves(clean, expected, expected.bouts().get(0)).rem().spectrum());
      for (String name : List.of("events", "substages", "custom_substages")) {
        assertThat(Row.of(found.night().table(name).orElseThrow()))
            .as(name)
            .isNotEmpty()
            .noneMatch(row -> row.span().intersection(new Span(195.31, 220.09)).isPresent());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"package|auto,120-130.7,290-400", "paper|auto,221-299.99,335-390", "paper|0-390"})
  void aStoredResultHasNoNanAndReadsBackTheSame(String method, String excluded)
      throws IOException, SQLException {
    Path out = folder.resolve("out");
    try (Recording recording = Recordings.open(write("night", 700))) {
      NightResult written = analyze(recording, method, excluded);
      ResultFolder.write(out, recording, written, Figures.NONE, Progress.NONE);
      NightResult read = StoredNight.in(out).result(recording);
      assertThat(read.tables()).isEqualTo(written.tables());
      assertThat(read.shares()).isEqualTo(written.shares());
      assertThat(read.bouts())
          .usingRecursiveFieldByFieldElementComparatorOnFields("excluded", "runs", "notes")
          .isEqualTo(written.bouts());
      try (Stream<Path> files = Files.walk(out)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
              .as("%s", file)
              .doesNotContain("NaN", "Infinity");
        }
      }
      try (Connection database =
              DriverManager.getConnection("jdbc:sqlite:" + out.resolve("events.sqlite"));
          Statement query = database.createStatement();
          ResultSet total = query.executeQuery("SELECT total(end_s - start_s) FROM segments")) {
        assertThat(total.getDouble(1))
            .isCloseTo(Bout.analyzedSeconds(written.bouts()), within(1e-4));
      }
    }
  }
}
