package org.remscope.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.base.Table;
import org.remscope.database.EventDatabase;
import org.remscope.database.SubStageQuery;
import org.remscope.edf.Recordings;
import org.remscope.export.Figures;
import org.remscope.export.ResultFolder;
import org.remscope.microstructure.CustomSubStage;
import org.remscope.microstructure.SubStage;
import org.remscope.microstructure.SubStageRun;
import org.remscope.recording.Recording;
import org.remscope.testing.MadeRecording;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.Run;
import org.remscope.testing.Runs;

class CustomSubStageTest {
  private static final String FOUR =
      "--substage s1=NOT sem AND NOT rem; s2=sem AND NOT rem; s3=rem AND NOT sem; s4=sem AND rem";

  private final Recording recording =
      new MadeRecording(400).with("EOG", 128, t -> t < 300 ? MadeRecording.eyes(t) : 0);

  private static void assertFourSubStages(NightResult night) {
    Table bouts = ResultTables.bouts(night);
    for (SubStage subStage : SubStage.values()) {
      assertThat(night.customSubStages().get(subStage.number() - 1).stretches())
          .extracting(CustomSubStage.Stretch::span)
          .isEqualTo(
              night.bouts().stream()
                  .flatMap(bout -> bout.runs().stream())
                  .filter(run -> run.subStage() == subStage)
                  .map(SubStageRun::span)
                  .toList());
      assertThat(bouts.column("pct_s" + subStage.number()))
          .isEqualTo(bouts.column("pct_" + subStage.number()));
    }
  }

  private static EventDatabase database(NightResult night) {
    return EventDatabase.of(
        night.recording(), night.bouts(), ResultTables.bouts(night), ResultTables.events(night));
  }

  @Test
  void fourConditionsGiveTheFourSubStages() {
    assertFourSubStages(Runs.spans(recording, "--rem 0-100.01,100.01-280,310-400", FOUR));
  }

  @Test
  void theyDoSoOnAClinicalMontageAndSqliteOpensTheFile(@TempDir Path folder) {
    try (Recording real = Recordings.open(Prerequisites.shared("data/recordings/psg-ipa.edf"))) {
      NightResult night = Runs.spans(real, "--rem 0-150", "--eeg all", FOUR);
      assertFourSubStages(night);
      ResultFolder.write(folder, real, night, Figures.NONE, Progress.NONE);
      Run run =
          Run.of(
              Prerequisites.program("sqlite3"),
              folder.resolve("events.sqlite"),
              "SELECT count(*) FROM events; SELECT round(sum(end_s - start_s), 6), max(delta) > 0,"
                  + " sum(delta <> (SELECT count(*) FROM events e WHERE band = 'delta'"
                  + " AND e.start_s <= s.start_s AND e.end_s >= s.end_s)) FROM segments s;"
                  + " SELECT typeof(bout), typeof(pct_s1), typeof(cycle) FROM bouts");
      assertThat(run.out().lines())
          .containsExactly(
              Integer.toString(night.bouts().get(0).events().size()),
              "150.0|1|0",
              "integer|real|null");
    }
  }

  @Test
  void rowsOfAWholeQueryAreJoinedAndCutToTheBouts() {
    NightResult night =
        Runs.spans(
            recording,
            "--rem 10-100,120-200",
            "--substage mine=with t(start_s, end_s) AS (VALUES (50,130),(0,20),(20,30),(25,28),(190,999),(7,7),(NULL,3)) SELECT * FROM t; -- done");
    assertThat(night.customSubStages().get(0).stretches())
        .extracting(stretch -> stretch.bout() + " " + stretch.span())
        .containsExactly("1 10-30 s", "1 50-100 s", "2 120-130 s", "2 190-200 s");
    assertThat(Runs.texts(ResultTables.bouts(night), "pct_mine"))
        .containsExactly("77.7778", "25.0000");
  }

  @Test
  void askingForEegWithoutAnyIsWarnedOf() {
    assertThat(Runs.spans(recording, "--rem 0-100", "--substage a=rem AND Alpha >= 2").warnings())
        .anyMatch(warning -> warning.contains("alpha") && warning.contains("--eeg"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "sem AND | syntax error",
        "alpah > 1 | no such column: alpah",
        "\"alpah\" > 1 | no such column: alpah",
        "SELECT bout FROM events | start_s",
        "SELECT band AS start_s, end_s FROM events | must be numbers",
        "DELETE FROM events | syntax error",
        "1); DROP TABLE events; -- | more than one statement",
        "SELECT start_s, end_s FROM events; ATTACH 'other.db' AS other | more than one statement",
        "WITH t AS (SELECT 1) DELETE FROM events RETURNING start_s, end_s | readonly",
        "WITH t AS (SELECT 1) DELETE FROM events | would change the database",
        "load_extension('none') | not authorized",
        "length(zeroblob(900000000)) > 0 | too big"
      })
  void aFaultyQueryIsExplainedAndHarmsNothing(String sql, String cause) {
    NightResult night = Runs.spans(recording, "--rem 0-280");
    Duration minute = Duration.ofMinutes(1);
    try (EventDatabase database = database(night)) {
      assertThatThrownBy(
              () -> database.subStage(new SubStageQuery("bad", sql), minute, Progress.NONE))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(
              "made.edf", "'bad'", cause, "segments (bout, start_s, end_s, sem, rem, delta");
      SubStageQuery rapid =
          new SubStageQuery("rapid", "SELECT * FROM events WHERE band IN ('rem', ';')");
      assertThat(database.subStage(rapid, minute, Progress.NONE).stretches()).hasSize(3);
    }
  }

  @Test
  void anEndlessQueryIsStoppedByTheLimitOrByTheUser() {
    String count = "WITH RECURSIVE n(x) AS (SELECT 1 UNION ALL SELECT x + 1 FROM n) ";
    SubStageQuery endless =
        new SubStageQuery("endless", count + "SELECT x AS start_s, x + 1 AS end_s FROM n");
    try (EventDatabase database = database(Runs.spans(recording, "--rem 0-100"))) {
      assertThatThrownBy(() -> database.subStage(endless, Duration.ofSeconds(1), Progress.NONE))
          .hasMessageContaining("was stopped after 1 s");
      Progress cancelling =
          fraction -> {
            throw new CancellationException();
          };
      assertThatThrownBy(() -> database.subStage(endless, Duration.ofDays(1), cancelling))
          .isInstanceOf(CancellationException.class);
    }
  }

  @Test
  void aNameCanHoldSignsThatSqlDoesNotTake() {
    NightResult night =
        Runs.spans(recording, "--rem 0-280", "--substage sem+rem=sem AND rem; all-0.5=1");
    Table bouts = ResultTables.bouts(night);
    assertThat(bouts.column("pct_sem+rem")).isEqualTo(bouts.column("pct_4"));
    assertThat(bouts.column("pct_all-0.5").get(0).number()).hasValue(100);
    database(night).close();
  }
}
