package org.remscope.edf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.remscope.base.AtomicFile;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.edf.internal.EdfTime;
import org.remscope.edf.internal.Header;
import org.remscope.edf.internal.HeaderWriter;
import org.remscope.recording.Annotation;
import org.remscope.recording.internal.RecordingLimits;

/** Writes an EDF+ or BDF+ file: the signals that it is given, and one signal of annotations. */
final class EdfOutput {
  /** EDF recommends no larger record, and some older programs read none. */
  static final int RECOMMENDED_BYTES = 61_440;

  private static final int LARGEST_FIELD = 99_999_999;

  /** EDFbrowser's EDF+D converter writes the times longer, and cuts texts that then do not fit. */
  private static final int SPARE_BYTES = 24;

  /** Writes the signals' part of each record; it is called for one record after another. */
  interface Samples {
    void write(long record, OutputStream out) throws IOException;
  }

  private final Header header;
  private final Timeline timeline;
  private final List<Annotation> annotations;
  private final long origin;
  private final int annotationBytes;

  /** The header is in strict form already, and has no annotation signal. */
  EdfOutput(Header header, Timeline timeline, List<Annotation> annotations) {
    this.header = header;
    this.timeline = timeline;
    this.annotations = annotations.stream().sorted(AnnotationScan.BY_ONSET).toList();
    this.origin = header.start().fractionTicks();
    this.annotationBytes = annotationBytes();
  }

  long recordBytes() {
    return header.recordBytes() + annotationBytes;
  }

  boolean isOversize() {
    return recordBytes() > RECOMMENDED_BYTES;
  }

  void write(Path target, Samples samples, Progress progress) {
    if (annotations.size() > RecordingLimits.ANNOTATIONS) {
      throw InputException.in(
          target,
          "it would have "
              + annotations.size()
              + " annotations, and the limit is 1,000,000. Choose fewer annotation layers.");
    }
    if (header.signals().size() >= RecordingLimits.SIGNALS || header.records() > LARGEST_FIELD) {
      throw InputException.in(
          target,
          "it would have more signals or records than an EDF+ file can hold. Export only the annotations.");
    }
    AtomicFile.write(
        target,
        out -> {
          out.write(HeaderWriter.bytes(header, annotationBytes / header.family().sampleBytes()));
          writeRecords(out, samples, progress);
        });
  }

  private void writeRecords(OutputStream out, Samples samples, Progress progress)
      throws IOException {
    byte[] signal = new byte[annotationBytes];
    long reportEvery = Math.max(1, header.records() / 200);
    int next = 0;
    for (Timeline.Run run : timeline.runs()) {
      for (long i = 0; i < run.records(); i++) {
        long record = run.firstRecord() + i;
        if (record % reportEvery == 0) {
          progress.report((double) record / (double) header.records());
        }
        samples.write(record, out);
        Arrays.fill(signal, Tal.END);
        int used =
            put(Tal.timeStamp(origin + run.startTicks() + i * header.recordTicks()), signal, 0);
        for (; next < annotations.size(); next++) {
          byte[] list = encode(annotations.get(next));
          if (used + list.length > signal.length) {
            break;
          }
          used = put(list, signal, used);
        }
        out.write(signal);
      }
    }
    if (next < annotations.size()) {
      throw new IllegalStateException("The records had no room for " + annotations.get(next));
    }
    progress.report(1);
  }

  private static int put(byte[] list, byte[] signal, int at) {
    System.arraycopy(list, 0, signal, at, list.length);
    return at + list.length;
  }

  private byte[] encode(Annotation annotation) {
    return Tal.encode(
        origin + EdfTime.of(annotation.onsetSeconds()),
        EdfTime.of(annotation.durationSeconds()),
        annotation.text());
  }

  /** A record is left only once it holds more than its share, so the last one is always enough. */
  private int annotationBytes() {
    long total = 0;
    int longest = 0;
    for (Annotation annotation : annotations) {
      int length = encode(annotation).length;
      total += length;
      longest = Math.max(longest, length);
    }
    long share = annotations.size() <= header.records() ? 0 : total / header.records() + 1;
    long end = timeline.runs().get(timeline.runs().size() - 1).endTicks(header.recordTicks());
    long withAllDecimals = (end / EdfTime.PER_SECOND + 1) * EdfTime.PER_SECOND + 1;
    int stamp = Tal.timeStamp(withAllDecimals).length;
    int sampleBytes = header.family().sampleBytes();
    long ample = ((stamp + share + longest + SPARE_BYTES) / sampleBytes + 1) * sampleBytes;
    long room = RECOMMENDED_BYTES - header.recordBytes();
    boolean squeeze = ample > room && room - stamp >= longest && fit(room - stamp);
    return Math.toIntExact(squeeze ? room : ample);
  }

  /** Whether all annotations find a place when each record takes this many bytes of them. */
  private boolean fit(long bytes) {
    long records = 1;
    long used = 0;
    for (Annotation annotation : annotations) {
      int length = encode(annotation).length;
      used += length;
      if (used > bytes) {
        records++;
        used = length;
      }
    }
    return records <= header.records();
  }
}
