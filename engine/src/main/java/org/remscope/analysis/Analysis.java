package org.remscope.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.remscope.analysis.internal.EditsChoice;
import org.remscope.analysis.internal.ScoringChoice;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.base.Table;
import org.remscope.cycles.CycleDetection;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.message.Remarks;
import org.remscope.internal.step.Corrections;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.Step;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.BoutCurves;
import org.remscope.microstructure.EyeMovements;
import org.remscope.microstructure.Note;
import org.remscope.microstructure.internal.SubStageOptions;
import org.remscope.recording.Recording;
import org.remscope.recording.internal.InputOptions;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.Scorings;
import org.remscope.scoring.Stage;

/**
 * The one way in, for the menu, the command line and other programs alike.
 *
 * <pre>{@code
 * try (Recording recording = Recordings.open(file)) {
 *   Settings settings = Settings.defaults().with("method", "paper");
 *   Optional<Scoring> scoring = Analysis.scoring(recording, Optional.empty(), settings);
 *   NightResult night = Analysis.night(recording, scoring, settings, Progress.NONE);
 * }
 * }</pre>
 *
 * <p>A problem with the input is an {@link InputException}.
 */
public final class Analysis {
  private Analysis() {}

  /** The scoring in the given file; else none where the settings give spans; else the one found. */
  public static Optional<Scoring> scoring(
      Recording recording, Optional<Path> given, Settings settings) {
    return ScoringChoice.file(recording, given, settings)
        .map(file -> Scorings.read(file, recording, settings.scoring()));
  }

  /** Cycles, NREM periods and sleep statistics. */
  public static CyclesResult cycles(Scoring scoring, Settings settings) {
    try {
      return new CyclesResult(
          scoring, CycleDetection.detect(scoring.hypnogram(), settings.cycles()), settings);
    } catch (InputException e) {
      throw InputException.in(scoring.source(), e.problem());
    }
  }

  /**
   * The whole analysis. The bouts are the settings' spans if it has any, else the scoring's. The
   * edits are those that the settings name, else those beside the recording.
   */
  public static NightResult night(
      Recording recording, Optional<Scoring> scoring, Settings settings, Progress progress) {
    Steps.check(settings.values());
    return night(
        recording,
        new Corrections(EditsChoice.read(recording.path(), settings), scoring),
        settings,
        progress);
  }

  /** The same with edits that need not be in a file. */
  public static NightResult night(
      Recording recording, Corrections corrections, Settings asked, Progress progress) {
    Settings settings = EditsChoice.recorded(recording.path(), corrections.edits(), asked);
    Steps.check(settings.values());
    Optional<CyclesResult> scored =
        corrections
            .edits()
            .rescore(corrections.unedited(), recording)
            .map(scoring -> cycles(scoring, settings));
    Night night =
        start(recording.path(), scored, settings).keep(Corrections.class, List.of(corrections));
    EditsChoice.explain(night);
    double done = 0;
    for (Step step : Steps.all()) {
      double all = Steps.all().stream().mapToDouble(each -> each.effort(night)).sum();
      double to = Math.min(1, done + step.effort(night) / all);
      step.run(night, recording, progress.part(done, to));
      done = to;
    }
    warnOfNotes(night);
    Remarks remarks =
        scored.isPresent() ? night.remarks().and(scored.get().remarks()) : night.remarks();
    return NightResult.of(night.keep(Table.class, Steps.tables(night)), scored, remarks);
  }

  static Night start(Path recording, Optional<CyclesResult> scored, Settings settings) {
    Night night = new Night(recording, settings.values(), true);
    return scored.isPresent()
        ? night.keepScoring(scored.get().scoring(), Optional.of(scored.get().cycles()))
        : night;
  }

  private static void warnOfNotes(Night night) {
    for (Note note : Note.values()) {
      List<String> numbers =
          night.bouts().stream()
              .filter(bout -> bout.notes().contains(note))
              .map(bout -> Integer.toString(bout.number()))
              .toList();
      // Most nights have a short bout, and a warning that always comes is not read. Artefacts have
      // their own, with the figures.
      if (!numbers.isEmpty() && note != Note.SHORT && note != Note.ARTEFACTS) {
        night.warn(
            numbers.size() == 1 ? "Bout " : "Each of the bouts ",
            String.join(", ", numbers),
            " has the note '" + note.text() + "': " + note.explanation() + ".",
            excuse(note, night));
      }
    }
  }

  /** These notes judge the leads by their eye movements, so sound leads get them in N2 and N3. */
  private static String excuse(Note note, Night night) {
    Stage stage = night.get(SubStageOptions.STAGE);
    boolean isQuiet =
        (stage == Stage.N2 || stage == Stage.N3) && night.get(InputOptions.REM).isEmpty();
    return isQuiet && List.of(Note.FAINT, Note.LEADS_IN_PHASE, Note.NOISE).contains(note)
        ? " Stage "
            + stage.symbol()
            + " has hardly any eye movements, so sound leads can get this note too."
        : "";
  }

  /** The curves behind one of the result's bouts that has sub-stages, computed again. */
  public static BoutCurves curves(Recording recording, NightResult result, Bout bout) {
    return EyeMovements.curves(recording, result.eog(), bout, result.settings().microstructure());
  }
}
