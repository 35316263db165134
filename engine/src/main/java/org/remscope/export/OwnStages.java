package org.remscope.export;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.remscope.analysis.CyclesResult;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.ScoringOptions;
import org.remscope.scoring.Scorings;
import org.remscope.scoring.Stage;

/** The sleep stages that a recording holds itself, which its copy keeps. */
final class OwnStages {
  private static final String KEPT = "The copy keeps the recording's own sleep stages, which ";
  private static final String ADVICE = " The annotation-only file has the stages that were used.";

  private OwnStages() {}

  static boolean arePresent(Recording recording, CyclesResult used) {
    return wereUsed(recording, used) || Scorings.hasOwnStages(recording);
  }

  /** A warning, unless they are the stages that were used. */
  static Optional<String> disagreement(Recording recording, CyclesResult used) {
    ScoringOptions given = used.settings().scoring();
    // An offset moves the stages that were used, but not those in the file.
    ScoringOptions options =
        wereUsed(recording, used)
            ? new ScoringOptions(
                given.codes(),
                given.column(),
                given.epochSeconds(),
                OptionalDouble.empty(),
                Optional.empty())
            : ScoringOptions.AUTOMATIC;
    Hypnogram own;
    try {
      own = Scorings.read(recording.path(), recording, options).hypnogram();
    } catch (InputException e) {
      return Optional.of(
          KEPT + "cannot be read as a scoring and may differ from the scoring used." + ADVICE);
    }
    Hypnogram hypnogram = used.cycles().hypnogram();
    double first = Math.min(firstDifference(own, hypnogram), firstDifference(hypnogram, own));
    return Double.isInfinite(first)
        ? Optional.empty()
        : Optional.of(
            KEPT
                + "differ from the scoring used, first at "
                + Numbers.plain(first)
                + " s."
                + ADVICE);
  }

  private static boolean wereUsed(Recording recording, CyclesResult used) {
    return FileNames.sameFile(recording.path(), used.scoring().source());
  }

  /** The start of the first epoch that the other does not score alike from end to end. */
  private static double firstDifference(Hypnogram one, Hypnogram other) {
    double margin = one.epochSeconds() / 100;
    for (int epoch = 1; epoch <= one.epochs(); epoch++) {
      Span span = one.span(epoch, epoch);
      if (stageAt(other, span.startSeconds() + margin) != one.stage(epoch)
          || stageAt(other, span.endSeconds() - margin) != one.stage(epoch)) {
        return span.startSeconds();
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static Stage stageAt(Hypnogram hypnogram, double seconds) {
    OptionalInt epoch = hypnogram.epochAt(seconds);
    return epoch.isPresent() ? hypnogram.stage(epoch.getAsInt()) : Stage.UNSCORED;
  }
}
