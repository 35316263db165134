package org.remscope.internal.store;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.base.Table;
import org.remscope.cycles.SleepCycles;
import org.remscope.cycles.SleepStatistics;
import org.remscope.export.Csv;
import org.remscope.export.RunRecord;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.message.Message;
import org.remscope.internal.message.Remarks;
import org.remscope.internal.settings.Option;
import org.remscope.internal.step.Corrections;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.TableKind;
import org.remscope.recording.Recording;
import org.remscope.recording.internal.InputOptions;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.internal.Edits;
import org.remscope.scoring.internal.EditsFile;

/** A result folder of any format so far. */
public record StoredNight(Path folder, RunRecord run) {
  private static final String EDITS = "edits.csv";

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

  /** The file that was read as recording or scoring. Results of cycles alone have no recording. */
  public Optional<RunRecord.Input> input(String role) {
    return run.inputs().stream().filter(input -> input.role().equals(role)).findFirst();
  }

  /** Whether this file has the size of the recording. Only {@link #result} looks at its signal. */
  public boolean mayBeOf(Path recording) {
    return input("recording").stream()
        .anyMatch(input -> input.bytes() == recording.toFile().length());
  }

  /**
   * The stored result over its recording, with its edits, and with no need for the scoring file.
   *
   * @throws InputException if the folder is damaged, or this is another recording
   */
  public NightResult result(Recording recording) {
    if (input("recording").isEmpty()) {
      throw InputException.in(
          folder,
          "these are the cycles of a scoring file alone. Open their report.html, or choose the results of a recording.");
    }
    SameRecording.checkSize(this, recording);
    Settings settings = run.settings();
    Night night =
        new Night(recording.path(), settings.values(), true)
            .keep(Table.class, tables(Steps.headers(false)));
    try {
      Steps.all().forEach(step -> step.restore(night, recording));
      SameRecording.checkSignal(this, recording, night);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw InputException.in(
          folder, "its tables are not as REMscope wrote them. Analyze that night again.");
    }
    Edits edits =
        new Edits(
            run.files().contains(EDITS) ? EditsFile.read(folder.resolve(EDITS)).rows() : List.of(),
            Optional.empty());
    Optional<Scoring> unedited =
        input("scoring")
            .flatMap(file -> scoring(night, recording.path().resolveSibling(file.name())));
    Optional<CyclesResult> scored =
        edits
            .rescore(unedited, recording)
            .flatMap(
                scoring ->
                    night.cycles().map(cycles -> new CyclesResult(scoring, cycles, settings)));
    night.keep(Corrections.class, List.of(new Corrections(edits, unedited)));
    return NightResult.of(night, scored, remarks(run.choices(), run.warnings()));
  }

  private Optional<Scoring> scoring(Night night, Path file) {
    return run.scoring()
        .map(
            stored ->
                new Scoring(
                    file,
                    stored.hypnogram(),
                    remarks(stored.choices(), stored.warnings()),
                    stored.events()))
        .or(
            () ->
                night.cycles().map(cycles -> new Scoring(file, withLights(cycles), Remarks.NONE)));
  }

  /** The first release did not store the lights, but its latency and time in bed tell them. */
  private static Hypnogram withLights(SleepCycles cycles) {
    Hypnogram stages = cycles.hypnogram();
    SleepStatistics figures = cycles.statistics();
    Optional<Hypnogram.Run> sleep =
        stages.runs().stream().filter(each -> each.stage().isSleep()).findFirst();
    if (sleep.isEmpty() || figures.sleepLatencyMinutes().isEmpty()) {
      return stages;
    }
    double off =
        stages.startSeconds(sleep.get().firstEpoch())
            - 60 * figures.sleepLatencyMinutes().getAsDouble();
    double on = off + 60 * figures.inBedMinutes().orElse(0);
    return new Hypnogram(
        stages.stages(),
        stages.epochSeconds(),
        stages.offsetSeconds(),
        OptionalDouble.of(off),
        OptionalDouble.of(on));
  }

  private static Remarks remarks(List<String> choices, List<String> warnings) {
    List<Option<?>> named = Steps.options();
    named.add(InputOptions.SCORING);
    return new Remarks(
        choices.stream().map(text -> Message.read(text, named)).toList(),
        warnings.stream().map(text -> Message.read(text, named)).toList());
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
