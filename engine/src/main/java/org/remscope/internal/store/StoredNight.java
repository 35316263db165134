package org.remscope.internal.store;

import java.nio.file.Files;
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
import org.remscope.export.internal.TableChecks;
import org.remscope.internal.measures.CycleStep;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.message.Message;
import org.remscope.internal.message.Remarks;
import org.remscope.internal.settings.Option;
import org.remscope.internal.step.Corrections;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.Row;
import org.remscope.internal.step.TableKind;
import org.remscope.recording.Recording;
import org.remscope.recording.internal.InputOptions;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.internal.Edits;
import org.remscope.scoring.internal.EditsFile;

/** A result folder of any format so far. */
public record StoredNight(Path folder, RunRecord run) {
  public static final String EDITS = "edits.csv";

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

  /**
   * Those of these tables that the run wrote, each column with its declared type and heading.
   *
   * @throws InputException that names the first one whose checksum is not that in run.json
   */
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
    Settings settings = asAsked(run.settings());
    Night night =
        new Night(recording.path(), settings.values(), true).keep(Table.class, wholeTables());
    try {
      Steps.all().forEach(step -> step.restore(night, recording));
      SameRecording.checkSignal(this, recording, night);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw changed();
    }
    Optional<CyclesResult> scored = scored(night, Optional.of(recording));
    return NightResult.of(night, scored, remarks(run.choices(), run.warnings()));
  }

  /** Whether the signal was analyzed, so that there is a {@link #result}, and not only cycles. */
  public boolean hasBouts() {
    return run.files().contains(TableKind.BOUTS.name() + ".csv");
  }

  /** Whether {@link #result} can tell the recording by its EOG, and not only by its size. */
  public boolean checksSignal() {
    return tables(
            Steps.headers(false).stream()
                .filter(table -> table.name().equals(TableKind.BOUTS.name()))
                .toList())
        .stream()
        .flatMap(table -> Row.of(table).stream())
        .anyMatch(bout -> bout.figure("pct_1").isPresent());
  }

  /** Stored cycles, and the edits behind them. */
  public record Cycles(CyclesResult result, Corrections corrections) {}

  /** The results of cycles alone, over their recording if they name one. */
  public Cycles cycles(Optional<Recording> recording) {
    recording.ifPresent(open -> SameRecording.checkSize(this, open));
    Night night =
        new Night(recording.map(Recording::path).orElse(folder), run.settings().values(), false)
            .keep(Table.class, wholeTables());
    try {
      CycleStep.restore(night);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw changed();
    }
    return new Cycles(scored(night, recording).orElseThrow(this::changed), night.corrections());
  }

  /** When the results were written. */
  public long savedMillis() {
    return folder.resolve(RunRecord.FILE_NAME).toFile().lastModified();
  }

  /** The edits that the results were made with. The copy may be the user's own, and in no list. */
  public Edits edits() {
    if (!run.checks().containsKey(EDITS) && !run.files().contains(EDITS)) {
      return Edits.NONE;
    }
    Edits edits = new Edits(EditsFile.read(present(EDITS)).rows(), Optional.empty());
    TableChecks.verify(run.checks(), folder.resolve(EDITS), EditsFile.table(edits));
    return edits;
  }

  /**
   * Every table, once it is sure that none is cut or changed.
   *
   * @throws InputException that names the first one that is
   */
  public List<Table> wholeTables() {
    List<Table> tables = tables(Steps.headers(false));
    if (Table.named(TableKind.SUMMARY.name(), tables).isEmpty()) {
      throw changed();
    }
    if (run.checks().isEmpty()) {
      try {
        FirstReleaseTables.check(folder, tables);
      } catch (IllegalArgumentException e) {
        throw changed();
      }
    }
    return tables;
  }

  /** run.json spells out what followed from the method, which must follow another method too. */
  private static Settings asAsked(Settings stored) {
    Settings settings = stored;
    for (Option<?> option : Steps.options()) {
      if (option.defaultText().isEmpty() && !stored.text(option).isEmpty()) {
        Settings blank = settings.with(option, "");
        settings =
            blank.values().textInEffect(option).equals(stored.text(option)) ? blank : settings;
      }
    }
    return settings;
  }

  private Path present(String name) {
    Path file = folder.resolve(name);
    if (!Files.exists(file)) {
      throw InputException.in(
          file, "this table of the results is missing. Put it back, or analyze that night again.");
    }
    return file;
  }

  private InputException changed() {
    return InputException.in(
        folder, "its tables are not as REMscope wrote them. Analyze that night again.");
  }

  /** Also leaves the corrections with the night. */
  private Optional<CyclesResult> scored(Night night, Optional<Recording> recording) {
    Edits edits = edits();
    Optional<Scoring> unedited =
        input("scoring")
            .flatMap(file -> scoring(night, night.source().resolveSibling(file.name())));
    night.keep(Corrections.class, List.of(new Corrections(edits, unedited)));
    return recording
        .map(open -> edits.rescore(unedited, open))
        .orElse(unedited)
        .flatMap(
            scoring ->
                night.cycles().map(cycles -> new CyclesResult(scoring, cycles, run.settings())));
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
    Path file = present(header.name() + ".csv");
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
        throw TableChecks.damaged(file);
      }
      columns.add(column);
    }
    if (columns.stream().noneMatch(header.columns()::contains)
        || (header.name().equals(TableKind.SUMMARY.name()) && stored.rows().size() != 1)) {
      throw TableChecks.damaged(file);
    }
    TableChecks.verify(run.checks(), file, stored);
    return new Table(header.name(), columns, stored.rows());
  }
}
