package org.remscope.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.analysis.Setting;
import org.remscope.base.Progress;
import org.remscope.base.Table;
import org.remscope.edf.AnnotationFile;
import org.remscope.export.Csv;
import org.remscope.export.Figures;
import org.remscope.recording.Annotation;
import org.remscope.testing.Prerequisites;
import org.sqlite.SQLiteConfig;

/** What a release wrote for test-recordings/scored.edf must open in every later one. */
class StoredResultsTest {
  private final Path stored = Prerequisites.project("engine/src/test/resources/stored/format-1");

  @Test
  void theFolderJoinsAStudy(@TempDir Path study) throws IOException {
    Path night = Files.createDirectory(study.resolve("night"));
    try (DirectoryStream<Path> files = Files.newDirectoryStream(stored)) {
      for (Path file : files) {
        Files.copy(file, night.resolve(file.getFileName()));
      }
    }
    StudyFolder.Collected collected =
        StudyFolder.collect(study, any -> Figures.NONE, Progress.NONE);
    assertThat(collected.unreadable()).isZero();
    StudyNight read = collected.study().nights().get(0);
    assertThat(read.name()).isEqualTo("scored.edf");
    assertThat(read.figure("pct_phasic")).hasValue(13.75);
    assertThat(read.settings().text(Setting.SUBSTAGE)).isEqualTo("slow=sem AND NOT rem");
    assertThat(read.warnings()).hasSize(3);
    assertThat(Csv.read(study.resolve("study_bouts.csv")).column("pct_slow"))
        .containsExactly(new Table.Cell("6.8490"));
  }

  @Test
  void theAnnotationsOpen() {
    assertThat(AnnotationFile.read(stored.resolve("annotations.edf")).annotations())
        .contains(
            new Annotation(111.8125, 16.4375, "REM sub-stage 2 (SEM)"),
            new Annotation(60, 240, "Sleep stage R"));
  }

  @Test
  void theDatabaseOpens() throws SQLException {
    SQLiteConfig readOnly = new SQLiteConfig();
    readOnly.setReadOnly(true);
    try (Connection database =
            readOnly.createConnection("jdbc:sqlite:" + stored.resolve("events.sqlite"));
        Statement statement = database.createStatement();
        ResultSet rows =
            statement.executeQuery(
                "SELECT sum(end_s - start_s) FROM segments WHERE sem AND NOT rem")) {
      assertThat(rows.getDouble(1)).isEqualTo(16.4375);
    }
  }
}
