package org.remscope.edf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.edf.internal.EdfTime;
import org.remscope.edf.internal.Header;
import org.remscope.edf.internal.Start;
import org.remscope.internal.settings.OutputOptions;
import org.remscope.recording.Annotation;
import org.remscope.recording.Recording;

/** Writes annotations for a recording, alone or in a copy. A file appears whole or not at all. */
public final class AnnotatedFiles {
  /**
   * The records of an annotation-only file cover the recording, as some readers cut off the rest.
   */
  private static final long RECORD_TICKS = 30 * EdfTime.PER_SECOND;

  /** EDFlib refuses a larger record. */
  private static final int EDFLIB_RECORD_BYTES = 10 << 20;

  /** Few enough of ours to stay well below that. */
  private static final int ANNOTATIONS_PER_RECORD = 10_000;

  /** A record that has no room for annotations is cut into at most this many shorter ones. */
  private static final int MOST_PARTS = 30;

  private AnnotatedFiles() {}

  /** Writes an anonymous EDF+C file without signals, which starts when the recording does. */
  public static void writeAnnotations(
      Recording recording, List<Annotation> annotations, Path target) {
    requireOtherFile(recording, target);
    Start start = new Start(recording.startDate(), recording.startTime());
    long covering = (EdfTime.of(recording.durationSeconds()) + RECORD_TICKS - 1) / RECORD_TICKS;
    long records = Math.max(covering, annotations.size() / ANNOTATIONS_PER_RECORD + 1);
    Header header = StrictHeader.anonymous(start, "", records, RECORD_TICKS, List.of());
    new EdfOutput(header, Timeline.continuous(0, records), annotations)
        .write(target, (record, out) -> {}, Progress.NONE);
  }

  /** Whether the recording is an EDF or BDF file; no other has a copy. */
  public static boolean canCopy(Recording recording) {
    return recording instanceof EdfRecording;
  }

  /**
   * Writes the recording as EDF+ or BDF+, with every stored sample unchanged and with these
   * annotations in place of its own.
   *
   * @return what had to be changed or left out, a sentence each
   */
  public static List<String> writeCopy(
      Recording recording, List<Annotation> annotations, Path target, Progress progress) {
    requireOtherFile(recording, target);
    if (!(recording instanceof EdfRecording source)) {
      throw InputException.in(
          recording.path(),
          (recording.format().equals(Recording.TEXT)
                  ? "a text signal"
                  : "a " + recording.format() + " recording")
              + " has no annotated copy, because EDF could round its samples. Export only the annotations (leave out ",
          OutputOptions.EXPORT_COPY,
          ").");
    }
    List<String> warnings = new ArrayList<>(source.annotationWarnings());
    Header original = source.file().header();
    Header header = StrictHeader.of(original, source.timeline(), warnings);
    EdfOutput output = new EdfOutput(header, source.timeline(), annotations);
    int parts = 1;
    if (original.recordBytes() <= EdfOutput.RECOMMENDED_BYTES) {
      for (int tried = 2; tried <= MOST_PARTS && output.isOversize(); tried++) {
        Optional<Header> shorter = header.divided(tried);
        if (shorter.isPresent()) {
          EdfOutput divided =
              new EdfOutput(shorter.get(), source.timeline().divided(tried), annotations);
          if (!divided.isOversize()) {
            output = divided;
            parts = tried;
          }
        }
      }
      if (output.isOversize()) {
        warnings.add(
            "With the annotations, the copy's records are larger than the 61,440 bytes that EDF recommends. If a program refuses the copy, import annotations.edf onto the original.");
      }
    }
    if (output.recordBytes() > EDFLIB_RECORD_BYTES) {
      warnings.add("The copy's records are over 10 MB each, which EDFbrowser may refuse.");
    }
    output.write(target, new SampleCopier(source.file(), parts), progress);
    return warnings;
  }

  private static void requireOtherFile(Recording recording, Path target) {
    if (recording.files().stream().anyMatch(file -> FileNames.sameFile(file, target))) {
      throw InputException.in(
          target,
          "this is the recording itself, which is never changed. Choose another name or folder.");
    }
  }
}
