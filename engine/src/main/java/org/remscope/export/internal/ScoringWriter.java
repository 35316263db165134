package org.remscope.export.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.remscope.base.AtomicFile;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.edf.AnnotatedFiles;
import org.remscope.recording.Annotation;
import org.remscope.recording.Recording;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.ScoringOptions;
import org.remscope.scoring.Scorings;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.EditsFile;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.codes.Vocabulary;

/**
 * Writes a scoring as a table of text, or as EDF+ annotations, with its times on the recording's.
 */
public final class ScoringWriter {
  private ScoringWriter() {}

  /**
   * The name's ending chooses the format.
   *
   * @return a warning if the file does not read back as the same stages
   */
  public static List<String> write(Scoring scoring, Recording recording, Path target) {
    List<Annotation> entries = entries(scoring);
    if (FileNames.name(target).toLowerCase(Locale.ROOT).endsWith(".edf")) {
      AnnotatedFiles.writeAnnotations(recording, entries, target);
    } else {
      String separator =
          FileNames.name(target).toLowerCase(Locale.ROOT).endsWith(".csv") ? "," : "\t";
      StringBuilder text =
          new StringBuilder(String.join(separator, "onset", "duration", "description\n"));
      for (Annotation entry : entries) {
        text.append(
                String.join(
                    separator,
                    EditsFile.exact(entry.onsetSeconds()),
                    EditsFile.exact(entry.durationSeconds()),
                    entry.text().replaceAll("[\\s\"" + separator + "]+", " ")))
            .append('\n');
      }
      AtomicFile.writeText(target, text.toString());
    }
    try {
      Hypnogram back = Scorings.read(target, recording, ScoringOptions.AUTOMATIC).hypnogram();
      return scoredEpochs(back).equals(scoredEpochs(scoring.hypnogram()))
          ? List.of()
          : List.of(
              FileNames.name(target)
                  + " is read back with other epochs. When you load it, give the epoch length and the offset.");
    } catch (InputException e) {
      return List.of("the file was written, but cannot be loaded as it is. " + e.getMessage());
    }
  }

  /** An entry for each epoch, so that their length need not be guessed. */
  private static List<Annotation> entries(Scoring scoring) {
    Hypnogram hypnogram = scoring.hypnogram();
    List<Annotation> entries = new ArrayList<>();
    for (int epoch = 1; epoch <= hypnogram.epochs(); epoch++) {
      entries.add(
          entry(
              hypnogram.startSeconds(epoch),
              hypnogram.epochSeconds(),
              "Sleep stage " + hypnogram.stage(epoch).symbol()));
    }
    hypnogram.lightsOffSeconds().ifPresent(time -> entries.add(entry(time, 0, "Lights off")));
    hypnogram.lightsOnSeconds().ifPresent(time -> entries.add(entry(time, 0, "Lights on")));
    for (Annotation event : scoring.events()) {
      // The marks above are those in force, whatever the old file said.
      Label.Kind kind = Vocabulary.label(event.text()).kind();
      if (kind != Label.Kind.LIGHTS_OFF && kind != Label.Kind.LIGHTS_ON) {
        entries.add(entry(event.onsetSeconds(), event.durationSeconds(), event.text()));
      }
    }
    entries.sort(Comparator.comparingDouble(Annotation::onsetSeconds));
    return entries;
  }

  /** To the 100 ns of an EDF+ file. */
  private static Annotation entry(double start, double duration, String text) {
    return new Annotation(Math.rint(start * 1e7) / 1e7, Math.rint(duration * 1e7) / 1e7, text);
  }

  private static List<String> scoredEpochs(Hypnogram hypnogram) {
    List<String> epochs = new ArrayList<>();
    for (int epoch = 1; epoch <= hypnogram.epochs(); epoch++) {
      if (hypnogram.stage(epoch) != Stage.UNSCORED) {
        epochs.add(Numbers.fixed(hypnogram.startSeconds(epoch), 3) + hypnogram.stage(epoch));
      }
    }
    return epochs;
  }
}
