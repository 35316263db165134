package org.remscope.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.ResultTables;
import org.remscope.analysis.Settings;
import org.remscope.base.AtomicFile;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.base.Table;
import org.remscope.base.Version;
import org.remscope.base.internal.FolderNames;
import org.remscope.database.EventDatabase;
import org.remscope.export.internal.PendingFiles;
import org.remscope.export.internal.TableChecks;
import org.remscope.internal.settings.OutputOptions;
import org.remscope.internal.step.Corrections;
import org.remscope.recording.Recording;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.internal.Edits;
import org.remscope.scoring.internal.EditsFile;

/**
 * Writes a result's folder. A second run replaces the first one's files, removes those that are
 * stale, and touches nothing else. The figures are left out where the settings say so.
 */
public final class ResultFolder {
  private ResultFolder() {}

  /** The folder for an input's results where the user names none: NAME_remscope. */
  public static String defaultName(Path input) {
    return FolderNames.portable(FileNames.stem(input) + "_remscope");
  }

  /** Writes what {@code analyze} writes, and returns the warnings that only writing brings. */
  public static List<String> write(
      Path folder, Recording recording, NightResult night, Figures figures, Progress progress) {
    List<Path> files = new ArrayList<>(recording.files());
    List<RunRecord.Input> inputs = new ArrayList<>();
    inputs.add(RunRecord.Input.of("recording", recording.path()));
    Edits edits = night.corrections().edits();
    Optional<Path> scoring = night.corrections().unedited().map(Scoring::source);
    scoring.ifPresent(file -> inputs.add(RunRecord.Input.of("scoring", file)));
    scoring.ifPresent(files::add);
    edits.file().ifPresent(files::add);
    recording.files().stream()
        .skip(1)
        .forEach(file -> inputs.add(RunRecord.Input.of("recording_part", file)));
    Settings settings = night.settings();
    List<String> further = new ArrayList<>();
    PendingFiles.in(
        folder,
        files,
        pending -> {
          writeTables(pending, ResultTables.all(night), night.scored());
          writeEdits(pending, folder.resolve("edits.csv"), edits);
          if (settings.get(OutputOptions.DATABASE) || !settings.queries().isEmpty()) {
            writeDatabase(pending.file("events.sqlite"), night);
          }
          AnnotationExport annotations = AnnotationExport.of(recording, night);
          annotations.writeAnnotations(pending.file("annotations.edf"));
          annotations
              .markerFile()
              .ifPresent(text -> AtomicFile.writeText(pending.file("annotations.vmrk"), text));
          if (settings.get(OutputOptions.EXPORT_COPY)) {
            further.addAll(
                annotations.writeCopy(
                    pending.file(AnnotationExport.copyName(recording)), progress.part(0, 0.3)));
            further.removeAll(night.warnings());
          }
          if (!settings.get(OutputOptions.NO_PLOTS)) {
            figures.writeTo(pending, progress.part(0.3, 1));
          }
          List<String> warnings = new ArrayList<>(night.warnings());
          warnings.addAll(further);
          RunRecord run =
              new RunRecord(
                  Version.text(),
                  inputs,
                  settings,
                  night.choices(),
                  warnings,
                  pending.names(),
                  night.corrections().unedited().map(read -> StoredScoring.of(read, settings)),
                  checks(night.tables(), edits));
          pending.publish(run::write);
        });
    return further;
  }

  /** Writes what {@code cycles} writes. */
  public static void write(Path folder, CyclesResult scored, Figures figures) {
    write(
        folder,
        Optional.empty(),
        scored,
        new Corrections(Edits.NONE, Optional.of(scored.scoring())),
        figures);
  }

  /** The same, and what opens the cycles over their recording again. */
  public static void write(
      Path folder,
      Optional<Path> recording,
      CyclesResult scored,
      Corrections corrections,
      Figures figures) {
    List<RunRecord.Input> inputs = new ArrayList<>();
    recording.ifPresent(file -> inputs.add(RunRecord.Input.of("recording", file)));
    corrections
        .unedited()
        .ifPresent(read -> inputs.add(RunRecord.Input.of("scoring", read.source())));
    List<Table> tables = ResultTables.all(scored);
    PendingFiles.in(
        folder,
        Stream.concat(Stream.of(scored.scoring().source()), corrections.edits().file().stream())
            .toList(),
        pending -> {
          writeTables(pending, tables, Optional.of(scored));
          writeEdits(pending, folder.resolve("edits.csv"), corrections.edits());
          if (!scored.settings().get(OutputOptions.NO_PLOTS)) {
            figures.writeTo(pending, Progress.NONE);
          }
          RunRecord run =
              new RunRecord(
                  Version.text(),
                  inputs,
                  scored.settings(),
                  scored.choices(),
                  scored.warnings(),
                  pending.names(),
                  corrections.unedited().map(read -> StoredScoring.of(read, scored.settings())),
                  checks(tables, corrections.edits()));
          pending.publish(run::write);
        });
  }

  private static Map<String, String> checks(List<Table> tables, Edits edits) {
    List<Table> checked = new ArrayList<>(tables);
    if (!edits.rows().isEmpty()) {
      checked.add(EditsFile.table(edits));
    }
    return TableChecks.of(checked);
  }

  /** An edits.csv that is given as the edits becomes the user's own, and no later run takes it. */
  private static void writeEdits(PendingFiles pending, Path copy, Edits edits) {
    if (edits.rows().isEmpty()) {
      return;
    }
    boolean isSource = edits.file().filter(file -> FileNames.sameFile(file, copy)).isPresent();
    if (isSource || (FileNames.isFile(copy) && !pending.wroteEarlier(FileNames.name(copy)))) {
      if (EditsFile.isOne(copy) && EditsFile.read(copy).rows().equals(edits.rows())) {
        return;
      }
      throw InputException.in(
          copy,
          "this file is yours, and a copy of other edits would replace it. Move it, or choose another folder for the results.");
    }
    pending.write(List.of(EditsFile.table(edits)));
  }

  private static void writeTables(
      PendingFiles pending, List<Table> tables, Optional<CyclesResult> scored) {
    pending.write(tables);
    if (scored.isPresent() && scored.get().settings().get(OutputOptions.SCYCLES)) {
      AtomicFile.writeText(
          pending.file(SCyclesFile.name(scored.get())), SCyclesFile.text(scored.get()));
    }
  }

  private static void writeDatabase(Path target, NightResult night) {
    try (EventDatabase database =
        EventDatabase.of(night.recording(), night.bouts(), night.tables())) {
      database.write(target);
    }
  }
}
