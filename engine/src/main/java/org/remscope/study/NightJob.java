package org.remscope.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.analysis.internal.EditsChoice;
import org.remscope.analysis.internal.ScoringChoice;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.edf.Recordings;
import org.remscope.export.Figures;
import org.remscope.export.ResultFolder;
import org.remscope.export.RunRecord;
import org.remscope.internal.artefacts.ArtefactOptions;
import org.remscope.internal.settings.OutputOptions;
import org.remscope.internal.step.Corrections;
import org.remscope.internal.store.StoredNight;
import org.remscope.recording.Recording;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.Scorings;
import org.remscope.scoring.internal.Edits;

/**
 * One night of a batch, and the upkeep of its folder.
 *
 * @param number its place in the whole folder or manifest, from 1
 * @param common the study's settings
 */
record NightJob(int number, String name, Path folder, Listing.Row row, Settings common) {
  static final String NOT_FINISHED =
      "The batch has not finished this night. Run the batch again; it goes on where it stopped.";

  /** Whether its results can stay. If not, they are marked so that no table takes them. */
  boolean keepIfCurrent() {
    Optional<Receipt> receipt = Receipt.in(folder);
    try {
      if (receipt.isPresent() && isCurrent(receipt.get())) {
        Receipt renewed =
            new Receipt(
                name, row.group(), row.subject(), receipt.get().inputs(), receipt.get().run(), "");
        if (!renewed.equals(receipt.get())) {
          renewed.writeTo(folder);
        }
        return true;
      }
    } catch (InputException e) {
      // Analyzing the night meets the same problem, and reports it.
      mark(NOT_FINISHED);
      return false;
    }
    if (Files.isDirectory(folder)) {
      mark(NOT_FINISHED);
    }
    return false;
  }

  private boolean isCurrent(Receipt receipt) {
    if (receipt.inputs().isEmpty() || !receipt.describes(folder)) {
      return false;
    }
    Optional<RunRecord> run = RunRecord.in(folder);
    if (run.isEmpty()
        || !run.get().files().stream().allMatch(file -> Files.exists(folder.resolve(file)))) {
      return false;
    }
    // Throws for a damaged table, which is then written anew.
    StoredNight stored = new StoredNight(folder, run.get());
    stored.wholeTables();
    Settings settings = row.settings(common);
    try (Recording recording = Recordings.open(row.recording(), settings.rateHz())) {
      Optional<Path> file = ScoringChoice.file(recording, row.scoring(), settings);
      return CorrectedNight.plain(receipt.inputs()).equals(fingerprint(recording, file, settings))
          && CorrectedNight.edits(folder, row.recording(), settings)
              .rows()
              .equals(stored.edits().rows());
    }
  }

  void analyze(BiFunction<Recording, NightResult, Figures> drawing, Progress progress) {
    Settings settings = row.settings(common);
    try (Recording recording = Recordings.open(row.recording(), settings.rateHz())) {
      Optional<Path> file = ScoringChoice.forNight(recording, row.scoring(), settings);
      // Taken first, so that a scoring saved during the analysis counts as changed.
      String inputs = fingerprint(recording, file, settings);
      boolean plots = !settings.get(OutputOptions.NO_PLOTS);
      double analysisShare = plots ? 0.3 : 0.9;
      Optional<Scoring> scoring = Analysis.scoring(recording, file, settings);
      Edits edits = CorrectedNight.edits(folder, row.recording(), settings);
      String own =
          edits.rows().equals(EditsChoice.read(row.recording(), settings).rows())
              ? ""
              : CorrectedNight.OWN_EDITS;
      NightResult night =
          Analysis.night(
              recording,
              new Corrections(edits, scoring),
              settings,
              progress.part(0, analysisShare));
      Figures figures = plots ? drawing.apply(recording, night) : Figures.NONE;
      // From here on the folder is known as the batch's, and has its group, even after a kill.
      new Receipt(name, row.group(), row.subject(), own, Fingerprint.ofRun(folder), NOT_FINISHED)
          .writeTo(folder);
      ResultFolder.write(folder, recording, night, figures, progress.part(analysisShare, 1));
      new Receipt(name, row.group(), row.subject(), inputs + own, Fingerprint.ofRun(folder), "")
          .writeTo(folder);
    }
  }

  private String fingerprint(Recording recording, Optional<Path> scoring, Settings settings) {
    List<Path> files = new ArrayList<>(recording.files());
    if (scoring.isPresent()) {
      files.add(scoring.get());
      files.addAll(Files.exists(scoring.get()) ? Scorings.sidecars(scoring.get()) : List.of());
    }
    // The edits are compared by what they say.
    return Fingerprint.ofInputs(files, settings.with(ArtefactOptions.EDITS, ""));
  }

  /**
   * Notes why the night has no results that count. Earlier ones stay on disk, and count again once
   * the inputs are as they were.
   */
  void mark(String error) {
    try {
      String inputs =
          Receipt.in(folder)
              .filter(receipt -> receipt.describes(folder))
              .map(Receipt::inputs)
              .orElse("");
      new Receipt(name, row.group(), row.subject(), inputs, Fingerprint.ofRun(folder), error)
          .writeTo(folder);
    } catch (InputException unwritable) {
      // The batch keeps its errors in memory too, and reports them from there.
    }
  }

  boolean hasResults() {
    return Receipt.in(folder).filter(receipt -> receipt.error().isEmpty()).isPresent();
  }

  /** A measure of how long it takes. */
  long weight() {
    return Math.max(1, row.recording().toFile().length());
  }
}
