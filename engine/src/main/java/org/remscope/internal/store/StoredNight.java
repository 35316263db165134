package org.remscope.internal.store;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.base.Table;
import org.remscope.export.Csv;
import org.remscope.export.RunRecord;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.message.Remarks;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.TableKind;
import org.remscope.recording.Recording;
import org.remscope.scoring.Scoring;

/** A result folder of any format so far. */
public record StoredNight(Path folder, RunRecord run) {
  /**
   * Opens a folder.
   *
   * @throws InputException if it holds no whole results, or those of a later release
   */
  public static StoredNight in(Path folder) {
    return new StoredNight(
        folder,
        RunRecord.in(folder)
            .orElseThrow(
                () ->
                    InputException.in(
                        folder,
                        "its run.json is missing or damaged, so it holds no whole results of REMscope. Choose the folder of one night's results, or analyze that night again.")));
  }

  /** Those of these tables that the run wrote, each column with its declared type and heading. */
  public List<Table> tables(List<Table> headers) {
    return headers.stream()
        .filter(header -> run.files().contains(header.name() + ".csv"))
        .map(this::read)
        .toList();
  }

  /** The result over its recording, with no new analysis and no need for the scoring file. */
  public NightResult result(Recording recording) {
    Settings settings = run.settings();
    Night night =
        new Night(recording.path(), settings.values(), true)
            .keep(Table.class, tables(Steps.headers(false)));
    try {
      Steps.all().forEach(step -> step.restore(night, recording));
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw InputException.in(
          folder, "its tables are not as REMscope wrote them. Analyze that night again.");
    }
    Optional<CyclesResult> scored =
        night
            .cycles()
            .map(
                cycles ->
                    new CyclesResult(
                        new Scoring(scoringFile(recording), cycles.hypnogram(), Remarks.NONE),
                        cycles,
                        settings));
    return NightResult.of(night, scored, Remarks.of(run.choices(), run.warnings()));
  }

  private Path scoringFile(Recording recording) {
    return run.inputs().stream()
        .filter(input -> input.role().equals("scoring"))
        .map(input -> recording.path().resolveSibling(input.name()))
        .findFirst()
        .orElse(recording.path());
  }

  private Table read(Table header) {
    Path file = folder.resolve(header.name() + ".csv");
    Table stored = Csv.read(file);
    List<Table.Column> columns = new ArrayList<>();
    // New columns go last, so an earlier release wrote the first ones; the user's may lie between.
    Deque<Table.Column> declared = new ArrayDeque<>(header.columns());
    for (Table.Column found : stored.columns()) {
      boolean isDeclared = !declared.isEmpty() && declared.peek().name().equals(found.name());
      Table.Column column =
          isDeclared ? declared.pop() : new Table.Column(found.name(), Table.Type.DECIMAL);
      if ((found.type() == Table.Type.TEXT && column.type() != Table.Type.TEXT)
          || declared.stream().anyMatch(later -> later.name().equals(found.name()))) {
        throw Csv.damaged(file);
      }
      columns.add(column);
    }
    if (columns.stream().noneMatch(header.columns()::contains)
        || (header.name().equals(TableKind.SUMMARY.name()) && stored.rows().size() != 1)) {
      throw Csv.damaged(file);
    }
    return new Table(header.name(), columns, stored.rows());
  }
}
