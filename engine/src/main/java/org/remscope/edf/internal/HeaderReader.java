package org.remscope.edf.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.remscope.base.InputException;
import org.remscope.base.Phrases;
import org.remscope.internal.text.Decimals;
import org.remscope.recording.internal.FileText;
import org.remscope.recording.internal.PositionalFile;
import org.remscope.recording.internal.RecordingFormat;
import org.remscope.recording.internal.RecordingLimits;

/** Reads a header, checks it against the size of the file, and repairs what safely can be. */
public final class HeaderReader {
  private static final String EXPORT_AGAIN = " Copy or export the file again.";
  private static final int LARGEST_FIELD = 99_999_999;

  private final PositionalFile file;
  private final List<String> warnings;
  private long dataStart;

  public HeaderReader(PositionalFile file, List<String> warnings) {
    this.file = file;
    this.warnings = warnings;
  }

  /** Where the first record starts; known after {@link #read}. */
  public long dataStart() {
    return dataStart;
  }

  public Header read() {
    byte[] head = file.head(Header.BLOCK_BYTES);
    if (!isEdf(head)) {
      throw RecordingFormat.unknown(
          file.path(),
          head.length == 0
              ? "it is empty." + EXPORT_AGAIN
              : "it has no EDF header. Export it as EDF.");
    }
    int signalCount = signalCount(head);
    int headerBytes = Header.BLOCK_BYTES * (signalCount + 1);
    requireBytes(headerBytes);
    HeaderFields fields = new HeaderFields(file.head(headerBytes));
    fields.skip(8);
    String patient = fields.text(80);
    String recording = fields.text(80);
    Start start = Start.parse(fields.text(8), fields.text(8), recording, warnings);
    double statedBytes = Decimals.parse(fields.number(8));
    String reserved = fields.text(44).toUpperCase(Locale.ROOT);
    double statedRecords = Decimals.parse(fields.number(8));
    String duration = fields.number(8);
    fields.skip(4);
    List<SignalHeader> signals = signals(fields, signalCount);
    fields.report(warnings);

    long recordSamples = signals.stream().mapToLong(SignalHeader::samples).sum();
    if (recordSamples == 0) {
      throw damaged("its signals have no samples");
    }
    Family family =
        family(head, reserved, signals, statedRecords * (double) recordSamples, headerBytes);
    long recordBytes = recordSamples * family.sampleBytes();
    dataStart = dataStart(headerBytes, statedBytes, statedRecords * (double) recordBytes);
    long records = records(statedRecords, recordBytes);
    return new Header(
        family,
        continuity(reserved),
        patient,
        recording,
        start,
        records,
        recordTicks(duration, signals),
        signals);
  }

  private int signalCount(byte[] head) {
    requireBytes(Header.BLOCK_BYTES);
    HeaderFields fields = new HeaderFields(head);
    fields.skip(252);
    String text = fields.number(4);
    double count = Decimals.parse(text);
    if (!isCount(count) || count == 0) {
      throw damaged("the number of signals is " + Phrases.quoted(text));
    }
    if (count > RecordingLimits.SIGNALS) {
      throw InputException.in(
          file.path(),
          "it has "
              + (int) count
              + " signals, and the limit is 4,096. Export it with fewer signals.");
    }
    return (int) count;
  }

  private void requireBytes(int headerBytes) {
    if (file.size() < headerBytes) {
      throw InputException.in(
          file.path(),
          "it ends inside its header, after "
              + Phrases.counted(file.size(), "byte")
              + "."
              + EXPORT_AGAIN);
    }
  }

  private List<SignalHeader> signals(HeaderFields fields, int count) {
    String[] labels = fields.column(count, 16, false);
    String[] transducers = fields.column(count, 80, false);
    String[] units = fields.column(count, 8, false);
    String[] physicalMin = fields.column(count, 8, true);
    String[] physicalMax = fields.column(count, 8, true);
    String[] digitalMin = fields.column(count, 8, true);
    String[] digitalMax = fields.column(count, 8, true);
    String[] prefilters = fields.column(count, 80, false);
    String[] samples = fields.column(count, 8, true);
    List<SignalHeader> signals = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double perRecord = Decimals.parse(samples[i]);
      if (!isCount(perRecord)) {
        // Without this number no signal's place in a record is known.
        throw damaged(
            "the number of samples of signal " + (i + 1) + " is " + Phrases.quoted(samples[i]));
      }
      signals.add(
          new SignalHeader(
              labels[i],
              transducers[i],
              units[i],
              new SignalHeader.Range(physicalMin[i], physicalMax[i]),
              new SignalHeader.Range(digitalMin[i], digitalMax[i]),
              prefilters[i],
              (int) perRecord));
    }
    return List.copyOf(signals);
  }

  private Family family(
      byte[] head,
      String reserved,
      List<SignalHeader> signals,
      double statedSamples,
      int headerBytes) {
    if (isBdf(head)) {
      return Family.BDF;
    }
    boolean hints = reserved.startsWith("BDF") || reserved.startsWith("24BIT");
    for (SignalHeader signal : signals) {
      hints |= signal.digital().max() - signal.digital().min() > 1 << 16;
    }
    if (hints && statedSamples * Family.BDF.sampleBytes() == (double) (file.size() - headerBytes)) {
      warnings.add(
          "The file is marked as EDF, but its size and header are those of 24-bit BDF; it was read as BDF.");
      return Family.BDF;
    }
    if (!FileText.latin1(head, 0, 8).trim().equals(Family.EDF.version())) {
      warnings.add(
          "The version field is not that of EDF, but the rest of the header is; it was read as EDF.");
    }
    return Family.EDF;
  }

  private static Header.Continuity continuity(String reserved) {
    if (reserved.startsWith("DF+D", 1)) {
      return Header.Continuity.DISCONTINUOUS;
    }
    return reserved.startsWith("DF+", 1) ? Header.Continuity.CONTINUOUS : Header.Continuity.PLAIN;
  }

  private long dataStart(int headerBytes, double statedBytes, double statedData) {
    if (statedBytes == headerBytes) {
      return headerBytes;
    }
    if (isCount(statedBytes)
        && statedBytes > headerBytes
        && statedData > 0
        && statedBytes + statedData == (double) file.size()) {
      warnings.add("The header is longer than its signals need; the extra bytes were passed over.");
      return (long) statedBytes;
    }
    warnings.add(
        "The header gives a wrong size for itself; the size that follows from the number of signals was used.");
    return headerBytes;
  }

  private long records(double stated, long recordBytes) {
    long dataBytes = file.size() - dataStart;
    long held = dataBytes / recordBytes;
    if (held == 0) {
      throw InputException.in(
          file.path(),
          "it has no whole data record: one takes "
              + recordBytes
              + " bytes, and "
              + dataBytes
              + " follow the header."
              + EXPORT_AGAIN);
    }
    boolean partial = dataBytes % recordBytes != 0;
    String used =
        "; the "
            + Phrases.counted(held, "whole record")
            + " in the file "
            + (held == 1 ? "was" : "were")
            + " read"
            + (partial ? ", and an incomplete one was left out." : ".");
    if (!isCount(stated) || stated == 0) {
      warnings.add(
          "The header does not say how many records there are, as when a recorder was not stopped"
              + used);
      return held;
    }
    long promised = (long) stated;
    if (promised > held) {
      warnings.add("The file is cut off: the header promises " + promised + " records" + used);
      return held;
    }
    // An exact number of further records is a count that was not updated; anything else is a
    // trailer.
    if (promised < held && !partial) {
      warnings.add("The header counts only " + Phrases.counted(promised, "record") + used);
      return held;
    }
    if (partial) {
      warnings.add(
          "The file has "
              + Phrases.counted(dataBytes - promised * recordBytes, "byte")
              + " after the last record that the header counts"
              + (held > promised
                  ? ", as much as " + Phrases.counted(held - promised, "record")
                  : "")
              + "; that part was passed over.");
    }
    return promised;
  }

  private long recordTicks(String text, List<SignalHeader> signals) {
    double seconds = Decimals.parse(text);
    // Anything longer is past the limit anyway.
    long ticks = seconds > 0 ? EdfTime.of(Math.min(seconds, LARGEST_FIELD)) : 0;
    for (SignalHeader signal : signals) {
      if (ticks == 0 && !signal.isAnnotations() && signal.samples() > 0) {
        throw damaged(
            "the duration of a record is "
                + Phrases.quoted(text)
                + ", so the sampling rates are unknown");
      }
    }
    return ticks;
  }

  private static boolean isCount(double value) {
    return value >= 0 && value <= LARGEST_FIELD && value == Math.rint(value);
  }

  private InputException damaged(String cause) {
    return InputException.in(file.path(), "its header is damaged: " + cause + "." + EXPORT_AGAIN);
  }

  public static boolean isEdf(byte[] head) {
    String text = FileText.latin1(head);
    if (text.length() >= Header.BLOCK_BYTES) {
      double signals = Decimals.parse(text.substring(252, 256).trim());
      if (signals >= 1
          && Decimals.parse(text.substring(184, 192).trim())
              == Header.BLOCK_BYTES * (signals + 1)) {
        return true;
      }
    }
    if (text.length() < 8 || !text.substring(0, 8).trim().equals("0")) {
      return isBdf(head);
    }
    // A text of padded numbers can start with "0" and seven spaces too.
    String rest = text.substring(8);
    return rest.matches("[^\r\n]*")
        && (!rest.matches("[-+.,;eE \t0-9]*") || rest.contains(" ".repeat(32)));
  }

  private static boolean isBdf(byte[] head) {
    return FileText.latin1(head).regionMatches(true, 1, "BIOSEMI", 0, 7);
  }
}
