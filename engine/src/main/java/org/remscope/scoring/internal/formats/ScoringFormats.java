package org.remscope.scoring.internal.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.remscope.base.InputException;
import org.remscope.base.TextEncoding;
import org.remscope.edf.Recordings;
import org.remscope.internal.formats.RecordingFormats;
import org.remscope.internal.text.Words;
import org.remscope.recording.Recording;
import org.remscope.scoring.internal.EditsFile;
import org.remscope.scoring.internal.NoStagesException;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.ScoringLimits;
import org.remscope.scoring.internal.codes.Codes;
import org.remscope.scoring.internal.table.TableReader;
import org.remscope.scoring.internal.table.TextFile;
import org.remscope.scoring.internal.time.Epochs;

/** Recognises a file's format by its content and hands it to its reader. */
public final class ScoringFormats {
  private ScoringFormats() {}

  public static Epochs read(Reading reading) {
    Path file = reading.file();
    Codes codes = Codes.parse(reading.options().codes());
    try {
      byte[] head = TextEncoding.head(file);
      boolean isEdf = Recordings.isEdf(file);
      boolean hasSignals = RecordingFormats.hasSignals(file);
      if (hasSignals && !isEdf) {
        try (Recording recording = Recordings.open(file)) {
          return EdfScoring.ofRecording(recording, codes, reading);
        }
      }
      if (Files.size(file) > ScoringLimits.MOST_BYTES && !hasSignals) {
        throw ScoringLimits.tooLarge(file, "");
      }
      String bytes = new String(head, StandardCharsets.ISO_8859_1);
      if (isEdf) {
        return EdfScoring.ofFile(codes, reading);
      }
      if (bytes.startsWith("PK\3\4")) {
        return Workbook.read(codes, reading);
      }
      checkIsText(head, bytes, reading);
      if (EditsFile.isOne(file)) {
        throw new NoStagesException(
            "holds a night's edits, and is no scoring. Choose the file that holds the stages. Edits are applied when they lie beside the recording as NAME_edits.csv.");
      }
      String start = TextFile.start(head);
      if (start.startsWith("<")) {
        return XmlScoring.read(codes, reading);
      }
      if (isJson(start)) {
        return JsonRows.read(codes, reading);
      }
      TextRows.Result text = TextRows.read(file);
      return TableReader.read(text.grid(), text.description(), codes, reading);
    } catch (IOException e) {
      throw InputException.reading(file, e);
    } catch (UncheckedIOException e) {
      throw InputException.reading(file, e.getCause());
    } catch (OutOfMemoryError e) {
      // All that was read is garbage by now, so there is room again.
      throw ScoringLimits.outOfMemory(file);
    }
  }

  /** Titles such as "[Hypnogram]" and times such as "[22:30:00]" begin with a bracket too. */
  private static boolean isJson(String start) {
    if (!start.startsWith("[")) {
      return start.startsWith("{") && !start.startsWith("{\\rtf");
    }
    String rest = Words.trim(start.substring(1));
    boolean isTime = rest.indexOf(':') == 1 || rest.indexOf(':') == 2;
    return rest.isEmpty()
        || rest.startsWith("null")
        || rest.startsWith("NaN")
        || !(Character.isLetter(rest.charAt(0)) || (isTime && Words.isDigitAt(rest, 0)));
  }

  private static void checkIsText(byte[] head, String bytes, Reading reading) {
    if (bytes.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      throw reading.refuse(
          "is an old or a password-protected Office file. Save it as .xlsx or CSV, without a password.");
    }
    if (bytes.startsWith("MAT-file", "MATLAB 5.0 ".length())) {
      throw reading.refuse(
          "is a MATLAB file, as FASST and SleepTrip save, which REMscope does not read. Export the stages as text, one row an epoch.");
    }
    if (bytes.startsWith("\u001f\u008b")) {
      throw reading.refuse("is compressed with gzip. Unpack it first.");
    }
    if (bytes.startsWith("{\\rtf")) {
      throw reading.refuse("is rich text (RTF). Save it as plain text.");
    }
    if (TextFile.isBinary(head) || bytes.startsWith("%PDF")) {
      throw new NoStagesException(
          "is in no format of scoring that REMscope reads. Export the stages as text, CSV, xlsx, XML or EDF+.");
    }
  }
}
