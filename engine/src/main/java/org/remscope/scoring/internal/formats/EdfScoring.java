package org.remscope.scoring.internal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.remscope.edf.AnnotationFile;
import org.remscope.internal.text.Words;
import org.remscope.recording.Annotation;
import org.remscope.recording.Recording;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.codes.Codes;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.codes.Vocabulary;
import org.remscope.scoring.internal.time.Entry;
import org.remscope.scoring.internal.time.EpochLength;
import org.remscope.scoring.internal.time.Epochs;
import org.remscope.scoring.internal.time.ScoredEntries;
import org.remscope.scoring.internal.time.TimeOrigin;
import org.remscope.scoring.internal.time.TimedStages;

/** Stages among EDF+ annotations, in the recording or in a file of their own. */
public final class EdfScoring {
  private static final int FEWEST_PLAIN_LABELS = 4;
  private static final double SHORTEST_STAGE_SECONDS = 10;
  private static final double SHORTEST_SCORING_SECONDS = 90;

  private EdfScoring() {}

  public static Epochs ofRecording(Recording recording, Codes codes, Reading reading) {
    reading.choose(
        "Format: the recording's own "
            + (recording.files().size() > 1 ? "markers." : "EDF+ annotations."));
    return read(recording.annotations(), TimeOrigin.SECONDS, codes, reading);
  }

  static Epochs ofFile(Codes codes, Reading reading) {
    AnnotationFile file = AnnotationFile.read(reading.file());
    reading.choose("Format: EDF+ annotations.");
    file.warnings().forEach(reading::warn);
    TimeOrigin axis = TimeOrigin.SECONDS;
    if (file.startTime().isPresent()) {
      double zero = file.startTime().get().toNanoOfDay() / 1e9;
      axis = new TimeOrigin(TimeOrigin.Kind.OWN_START, zero, file.startDate().stream().toList());
    }
    return read(file.annotations(), axis, codes, reading);
  }

  /** Whether the annotations are a scoring, and not a few notes or triggers that sound like one. */
  public static boolean holdStages(List<Annotation> annotations) {
    int plain = 0;
    int onEpochs = 0;
    double lastingSeconds = 0;
    double before = Double.NaN;
    for (Annotation annotation : annotations) {
      Label label = Vocabulary.label(Words.trim(annotation.text()));
      boolean isCode =
          label.kind() == Label.Kind.CODE && label.number() >= 0 && label.number() <= 6;
      double seconds = annotation.durationSeconds();
      boolean lasts =
          seconds >= SHORTEST_STAGE_SECONDS
              && EpochLength.isMultiple(seconds, SHORTEST_STAGE_SECONDS);
      lastingSeconds += label.isScored() && lasts ? seconds : 0;
      if (label.isScored()
          && (ScoredEntries.saysSleepStage(label) || lastingSeconds >= SHORTEST_SCORING_SECONDS)) {
        return true;
      }
      if (label.isScored() || isCode) {
        double step = annotation.onsetSeconds() - before;
        plain++;
        boolean isWhole = EpochLength.isMultiple(step, 30) || EpochLength.isMultiple(step, 20);
        onEpochs += step > 1 && isWhole ? 1 : 0;
        before = annotation.onsetSeconds();
      }
    }
    return plain >= FEWEST_PLAIN_LABELS && onEpochs >= 0.8 * (plain - 1);
  }

  private static Epochs read(
      List<Annotation> annotations, TimeOrigin axis, Codes codes, Reading reading) {
    List<Entry> entries = new ArrayList<>(annotations.size());
    for (Annotation annotation : annotations) {
      Label label = codes.label(Words.trim(annotation.text()));
      entries.add(new Entry(annotation.onsetSeconds(), annotation.durationSeconds(), label));
    }
    return TimedStages.read(entries, axis, OptionalDouble.empty(), codes, reading);
  }
}
