package org.remscope.analysis.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.remscope.analysis.Settings;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.cycles.internal.CycleOptions;
import org.remscope.internal.artefacts.ArtefactOptions;
import org.remscope.internal.message.Remarks;
import org.remscope.internal.step.Night;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.internal.Edit;
import org.remscope.scoring.internal.Edits;
import org.remscope.scoring.internal.EditsFile;
import org.remscope.scoring.internal.formats.ScoringFiles;

/** Which edits go with a recording. */
public final class EditsChoice {
  private EditsChoice() {}

  /** The file that the settings name; else the one beside the recording, unless they say none. */
  public static Optional<Path> file(Path recording, Settings settings) {
    Optional<Path> named = ArtefactOptions.namedEdits(settings.values()).map(Path::of);
    if (named.isPresent()) {
      // A result's settings keep only the name, as folders often name the patient.
      boolean isBareName = named.get().getParent() == null && !Files.exists(named.get());
      return isBareName ? named.map(recording::resolveSibling) : named;
    }
    boolean isWanted =
        settings.get(ArtefactOptions.EDITS).isEmpty() && !settings.get(CycleOptions.ORIGINAL);
    return Optional.of(EditsFile.beside(recording)).filter(file -> isWanted && Files.exists(file));
  }

  public static Edits read(Path recording, Settings settings) {
    Optional<Path> file = file(recording, settings);
    return file.isPresent() ? EditsFile.read(file.get()) : Edits.NONE;
  }

  /** The settings as a result keeps them: with the name of its edits, if it has any. */
  public static Settings recorded(Path recording, Edits edits, Settings settings) {
    if (edits.rows().isEmpty()) {
      return ArtefactOptions.namedEdits(settings.values()).isPresent()
          ? settings.with(ArtefactOptions.EDITS, "none")
          : settings;
    }
    return settings.with(
        ArtefactOptions.EDITS, FileNames.name(edits.file().orElse(EditsFile.beside(recording))));
  }

  /** Says which edits are applied, and which do nothing. */
  public static void explain(Night night) {
    Edits edits = night.corrections().edits();
    Path beside = EditsFile.beside(night.source());
    if (night.get(CycleOptions.ORIGINAL)
        && night.get(ArtefactOptions.EDITS).isEmpty()
        && Files.exists(beside)) {
      night.warn(
          FileNames.name(beside),
          " is not applied, because ",
          CycleOptions.ORIGINAL,
          " applies no edits.");
    }
    if (!edits.rows().isEmpty()) {
      night.choose(
          "Edits: "
              + edits.rows().size()
              + " from "
              + night.settings().text(ArtefactOptions.EDITS)
              + ".");
    }
    for (Edit edit : edits.rows()) {
      if (edit.kind().stage().isPresent()
          && !Edits.holdsAnEpoch(edit, night.scoring().orElseThrow().hypnogram())) {
        night.warn(
            "The edit "
                + edit.kind().word()
                + " at "
                + edit.span()
                + " holds the middle of no epoch, so it rescores nothing. Check its times.");
      }
    }
  }

  /** A scoring alone has no recording to count the edits' times from, so it only names them. */
  public static Scoring namingUnapplied(Scoring scoring) {
    List<String> warnings = new ArrayList<>();
    for (Path file : ScoringFiles.editsBeside(scoring.source())) {
      try {
        if (EditsFile.read(file).hasStages()) {
          warnings.add(
              FileNames.name(file)
                  + " rescores epochs, but is not applied to a scoring alone, as its times count from the start of the recording. For the cycles of the corrected stages, analyze the recording.");
        }
      } catch (InputException e) {
        warnings.add(e.getMessage());
      }
    }
    return new Scoring(
        scoring.source(),
        scoring.hypnogram(),
        scoring.remarks().and(Remarks.of(List.of(), warnings)),
        scoring.events());
  }
}
