package org.remscope.scoring;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.remscope.edf.AnnotationFile;
import org.remscope.recording.Annotation;
import org.remscope.recording.Recording;

/** Stages among EDF+ annotations, in the recording or in a file of their own. */
final class EdfScoring {
  private static final int FEWEST_PLAIN_LABELS = 4;
  private static final double SHORTEST_STAGE_SECONDS = 10;
  private static final double SHORTEST_SCORING_SECONDS = 90;
  private static final int FIXED_HEADER_BYTES = 256;
  private static final int LABEL_BYTES = 16;

  private EdfScoring() {}

  static Epochs ofRecording(Recording recording, Codes codes, ScoringOptions options, Notes notes) {
    notes.choose("Format: the recording's own EDF+ annotations.");
    return read(recording.annotations(), TimeAxis.SECONDS, codes, options, notes);
  }

  static Epochs ofFile(Codes codes, ScoringOptions options, Notes notes) {
    AnnotationFile file = AnnotationFile.read(notes.file());
    notes.choose("Format: EDF+ annotations.");
    file.warnings().forEach(notes::warn);
    TimeAxis axis =
        file.startTime()
            .map(
                time ->
                    new TimeAxis(
                        TimeAxis.Kind.OWN_START,
                        time.toNanoOfDay() / 1e9,
                        file.startDate().stream().toList()))
            .orElse(TimeAxis.SECONDS);
    return read(file.annotations(), axis, codes, options, notes);
  }

  /** Whether the annotations are a scoring, and not a few notes or triggers that sound like one. */
  static boolean holdStages(List<Annotation> annotations) {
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
        onEpochs +=
            step > 1 && (EpochLength.isMultiple(step, 30) || EpochLength.isMultiple(step, 20))
                ? 1
                : 0;
        before = annotation.onsetSeconds();
      }
    }
    return plain >= FEWEST_PLAIN_LABELS && onEpochs >= 0.8 * (plain - 1);
  }

  /** Whether an EDF file is a recording, from the labels in the first bytes of its header. */
  static boolean hasSignals(byte[] head) {
    String header = new String(head, StandardCharsets.ISO_8859_1);
    if (header.length() < FIXED_HEADER_BYTES) {
      return false;
    }
    double signals =
        Numerals.parse(header.substring(FIXED_HEADER_BYTES - 4, FIXED_HEADER_BYTES).trim());
    for (int i = 0;
        i < signals && FIXED_HEADER_BYTES + (i + 1) * LABEL_BYTES <= header.length();
        i++) {
      int from = FIXED_HEADER_BYTES + i * LABEL_BYTES;
      if (!Words.key(header.substring(from, from + LABEL_BYTES)).contains("dfannotation")) {
        return true;
      }
    }
    return false;
  }

  private static Epochs read(
      List<Annotation> annotations,
      TimeAxis axis,
      Codes codes,
      ScoringOptions options,
      Notes notes) {
    List<Entry> entries = new ArrayList<>(annotations.size());
    for (Annotation annotation : annotations) {
      entries.add(
          new Entry(
              annotation.onsetSeconds(),
              annotation.durationSeconds(),
              codes.label(Words.trim(annotation.text()))));
    }
    return Timeline.read(entries, axis, OptionalDouble.empty(), codes, options, notes);
  }
}
