package org.remscope.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.Progress;
import org.remscope.base.Table;
import org.remscope.edf.AnnotationFile;
import org.remscope.edf.EdfWriter;
import org.remscope.edf.Recordings;
import org.remscope.export.Csv;
import org.remscope.export.Figures;
import org.remscope.export.ResultFolder;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.step.Paragraph;
import org.remscope.internal.step.SpanLayer;
import org.remscope.internal.store.StoredNight;
import org.remscope.recording.Annotation;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.testing.MadeRecording;
import org.remscope.testing.ToyStep;
import org.sqlite.SQLiteConfig;

/** A measure is one class and one registration, and every output follows. */
class NewMeasureTest {
  private final Runnable unregister = Steps.register(new ToyStep());

  /** At 20 µV but for the seconds 10 and 11, at 70 µV, and the second 50, at 55 µV. */
  private final Recording recording =
      new MadeRecording(120)
          .with(
              "HEOG",
              64,
              t -> (t >= 10 && t < 12 ? 70 : (int) t == 50 ? 55 : 20) * MadeRecording.sine(2, t));

  @TempDir Path study;

  @AfterEach
  void takeItOut() {
    unregister.run();
  }

  private Path write(String name, String limit) {
    Path file = study.resolve(name + ".edf");
    new EdfWriter(LocalDateTime.of(2020, 1, 1, 23, 0), "")
        .add(
            new EdfWriter.Signal(
                "HEOG", "uV", 64, 100, i -> recording.read(recording.channels().get(0), i, 1)[0]))
        .write(file, 120, Progress.NONE);
    Settings settings =
        Settings.defaults()
            .with("rem", "0-120")
            .with("loud_limit", limit)
            .with("database", "true")
            .with("layers", "loud");
    try (Recording opened = Recordings.open(file)) {
      ResultFolder.write(
          study.resolve(name),
          opened,
          Analysis.night(opened, Optional.empty(), settings, Progress.NONE),
          Figures.NONE,
          Progress.NONE);
    }
    return study.resolve(name);
  }

  @Test
  void itIsInEveryFileOfTheNight() throws IOException, SQLException {
    Path folder = write("a", "60");
    assertThat(folder.resolve("loud.csv"))
        .hasContent("bout,start_s,end_s\n1,10.000000,11.000000\n1,11.000000,12.000000\n");
    assertThat(Files.readAllLines(folder.resolve("bouts.csv")))
        .satisfiesExactly(
            header -> assertThat(header).endsWith(",loud_s"),
            row -> assertThat(row).endsWith(",2.000000"));
    assertThat(AnnotationFile.read(folder.resolve("annotations.edf")).annotations())
        .containsExactly(new Annotation(10, 1, "Loud EOG"), new Annotation(11, 1, "Loud EOG"));
    assertThat(folder.resolve("run.json")).content().contains("\"loud_limit\": \"60\"");
    try (Connection database =
            new SQLiteConfig().createConnection("jdbc:sqlite:" + folder.resolve("events.sqlite"));
        Statement statement = database.createStatement();
        ResultSet rows =
            statement.executeQuery(
                "SELECT sum(loud.start_s), max(loud_s) FROM loud JOIN bouts USING (bout)")) {
      assertThat(List.of(rows.getDouble(1), rows.getDouble(2))).containsExactly(21.0, 2.0);
    }
  }

  @Test
  void itIsReadBack() {
    StoredNight folder = StoredNight.in(write("a", "60"));
    NightResult stored;
    try (Recording opened = Recordings.open(study.resolve("a.edf"))) {
      stored = folder.result(opened);
    }
    assertThat(stored.table("loud").orElseThrow().columns().get(0).heading()).isEqualTo("Bout");
    assertThat(new ToyStep().layers().get(0).marks().apply(stored.night()))
        .extracting(SpanLayer.Mark::span)
        .containsExactly(new Span(10, 11), new Span(11, 12));
    assertThat(
            Steps.describe(
                    new Paragraph(
                        List.of(stored.settings().values()), false, Optional.of(stored.night())))
                .text())
        .endsWith("A second was loud above 60 µV.");
  }

  @Test
  void itIsInTheStudyWhichNoticesMixedSettings() {
    write("a", "60");
    write("b", "");
    Study collected = StudyFolder.collect(study, any -> Figures.NONE, Progress.NONE).study();
    assertThat(Csv.read(study.resolve("study_bouts.csv")).column("loud_s"))
        .extracting(Table.Cell::text)
        .containsExactly("2.000000", "3.000000");
    assertThat(Csv.read(study.resolve("study_loud.csv")).column("recording"))
        .extracting(Table.Cell::text)
        .containsExactly("a.edf", "a.edf", "b.edf", "b.edf", "b.edf");
    assertThat(collected.warnings())
        .anyMatch(warning -> warning.contains("--loud-limit is 50 in b.edf; 60 in a.edf"));
  }
}
