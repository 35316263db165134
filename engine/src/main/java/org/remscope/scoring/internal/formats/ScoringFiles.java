package org.remscope.scoring.internal.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.TextEncoding;
import org.remscope.edf.AnnotationFile;
import org.remscope.edf.Recordings;
import org.remscope.internal.formats.RecordingFormats;
import org.remscope.internal.text.Words;
import org.remscope.recording.Annotation;
import org.remscope.scoring.ScoringOptions;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.EditsFile;
import org.remscope.scoring.internal.NoStagesException;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.table.Sidecars;
import org.remscope.scoring.internal.table.TextFile;

/** Looks for scoring files in a folder. Opens only those whose names leave a doubt. */
public final class ScoringFiles {
  private static final List<String> TEXT_TYPES =
      Words.list("txt csv tsv xlsx xlsm xls json xml rml vis annot eannot vmrk markers hyp hypno");
  private static final List<String> EDF_TYPES =
      Recordings.EDF.endings().stream().map(ending -> ending.substring(1)).toList();
  private static final List<String> COMPANIONS =
      Words.list("channels electrodes scans sessions participants coordsystem scycles description");
  private static final List<String> DOCUMENTS =
      Words.list("readme license licence changes sha256sums md5sums");

  /** Patterns of the annotations that REMscope exports, by which its own files are known. */
  public static final String CYCLE_TEXTS = "Cycle \\d+ N?REM";

  public static final String SUB_STAGE_TEXTS =
      "(REM|N[123]|W|\\?) sub-stage (1 \\(none|2 \\(SEM|3 \\(REM|4 \\(SEM\\+REM)\\)";

  private ScoringFiles() {}

  public static List<Path> beside(Path recording) {
    Path folder = recording.getParent() == null ? Path.of("") : recording.getParent();
    NameMatch match = new NameMatch(recording);
    List<Path> files = Sidecars.list(folder);
    List<Path> named = new ArrayList<>();
    for (Path file : files) {
      if (match.strength(file) > 0
          && !FileNames.sameFile(file, recording)
          && !file.equals(EditsFile.beside(recording))
          && isScoring(file, false)
          && !belongsToAnother(file, match.strength(file), files)) {
        named.add(file);
      }
    }
    Collections.sort(named);
    if (named.size() < 2) {
      return named;
    }
    List<Path> scorings = named.stream().filter(file -> mayHoldStages(file, true)).toList();
    List<Path> sources = scorings.stream().filter(file -> !isExport(file)).toList();
    // REMscope's export repeats the scoring that it came from, so there is nothing to choose.
    return sources.size() == 1 && scorings.stream().allMatch(file -> agree(file, sources.get(0)))
        ? sources
        : scorings;
  }

  private static boolean isExport(Path file) {
    return EDF_TYPES.contains(type(file))
        && annotations(file).stream()
            .anyMatch(note -> note.text().matches(CYCLE_TEXTS + "|" + SUB_STAGE_TEXTS));
  }

  private static boolean agree(Path one, Path other) {
    try {
      return one.equals(other) || stages(one).equals(stages(other));
    } catch (NoStagesException | InputException e) {
      return false;
    }
  }

  private static List<Stage> stages(Path file) {
    return ScoringFormats.read(new Reading(file, ScoringOptions.AUTOMATIC)).stages();
  }

  public static List<Path> in(Path folder) {
    List<Path> files = Sidecars.list(folder);
    Set<Path> edits =
        files.stream()
            .filter(file -> RecordingFormats.hasEnding(FileNames.name(file)))
            .map(EditsFile::beside)
            .collect(Collectors.toSet());
    return files.stream()
        .filter(file -> !edits.contains(file) && isScoring(file, true))
        .sorted()
        .toList();
  }

  /** The edits files beside a scoring file that belong to its night by their names. */
  public static List<Path> editsBeside(Path scoring) {
    return Sidecars.list(scoring.toAbsolutePath().getParent()).stream()
        .filter(
            file -> {
              String name = FileNames.name(file);
              return name.endsWith(EditsFile.ENDING)
                  && new NameMatch(file.resolveSibling(name.replace(EditsFile.ENDING, ".edf")))
                          .strength(scoring)
                      > 0;
            })
        .sorted()
        .toList();
  }

  /** "n1_sleep.txt" is not the scoring of "n1.edf" where there is an "n1_sleep.edf". */
  private static boolean belongsToAnother(Path file, int strength, List<Path> files) {
    if (FileNames.stem(file).length() == strength) {
      return false;
    }
    for (Path other : files) {
      if (RecordingFormats.hasEnding(FileNames.name(other))
          && new NameMatch(other).strength(file) > strength
          && RecordingFormats.hasSignals(other)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isScoring(Path file, boolean recordingsToo) {
    String name = FileNames.name(file);
    String type = type(file);
    List<String> words = Words.split(FileNames.stem(file));
    boolean aside =
        name.startsWith(".")
            || name.startsWith("~$")
            || (!words.isEmpty()
                && (DOCUMENTS.contains(words.get(0))
                    || COMPANIONS.contains(words.get(words.size() - 1))));
    if (aside
        || !(TEXT_TYPES.contains(type) || EDF_TYPES.contains(type))
        || !FileNames.isFile(file)) {
      return false;
    }
    if (type.equals("json")) {
      return !TextFile.start(head(file)).startsWith("{") || mayHoldStages(file, false);
    }
    if (EDF_TYPES.contains(type) && RecordingFormats.hasSignals(file)) {
      return recordingsToo && EdfScoring.holdStages(annotations(file));
    }
    // Every BrainVision recording has a marker file, scored or not.
    return type.equals("vmrk") ? mayHoldStages(file, true) : !EditsFile.isOne(file);
  }

  private static List<Annotation> annotations(Path file) {
    try {
      return AnnotationFile.read(file).annotations();
    } catch (InputException e) {
      return List.of();
    }
  }

  /** A file that is refused for another reason may be the one that the user wants. */
  private static boolean mayHoldStages(Path file, boolean evenIfMalformed) {
    try {
      return !stages(file).isEmpty();
    } catch (NoStagesException e) {
      return false;
    } catch (InputException e) {
      // A sidecar with a slip of the pen is still a sidecar.
      return evenIfMalformed || e.getCause() == null;
    }
  }

  /** The first bytes; none for a file that cannot be read, which is reported when it is used. */
  private static byte[] head(Path file) {
    try {
      return FileNames.isFile(file) ? TextEncoding.head(file) : new byte[0];
    } catch (IOException e) {
      return new byte[0];
    }
  }

  private static String type(Path file) {
    String name = FileNames.name(file);
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }
}
