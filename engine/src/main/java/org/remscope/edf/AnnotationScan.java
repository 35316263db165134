package org.remscope.edf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.remscope.base.InputException;
import org.remscope.base.Phrases;
import org.remscope.edf.internal.EdfTime;
import org.remscope.edf.internal.Header;
import org.remscope.edf.internal.SignalHeader;
import org.remscope.recording.Annotation;
import org.remscope.recording.internal.FileText;
import org.remscope.recording.internal.RecordingLimits;

/** Reads all annotations of a file, within the limits. */
final class AnnotationScan implements TalParser.Listener {
  /** More than this is counted before it is kept, so that a refusal needs little memory. */
  private static final int SURELY_FITTING = 50_000;

  private static final int SURELY_FITTING_BYTES = 4_000_000;
  private static final int SHARED_TEXTS = 1000;
  private static final int PROBED_RECORDS = 16;
  static final Comparator<Annotation> BY_ONSET =
      Comparator.comparingDouble(Annotation::onsetSeconds);

  /** The annotations by onset, and the repairs that they needed. */
  record Result(List<Annotation> annotations, List<String> warnings) {}

  private final EdfFile file;
  private final long originTicks;
  private final boolean keepAll;
  private final List<Annotation> annotations = new ArrayList<>();
  private final Map<String, String> sharedTexts = new HashMap<>();
  private int count;
  private long textBytes;
  private long damaged;
  private boolean latin1;

  private AnnotationScan(EdfFile file, long originTicks, boolean keepAll) {
    this.file = file;
    this.originTicks = originTicks;
    this.keepAll = keepAll;
  }

  static Result read(EdfFile file, long originTicks) {
    AnnotationScan scan =
        new AnnotationScan(file, originTicks, false).run(0, file.header().records());
    if (scan.count > scan.annotations.size()) {
      scan = new AnnotationScan(file, originTicks, true).run(0, file.header().records());
    }
    List<String> warnings = new ArrayList<>();
    if (scan.latin1) {
      warnings.add("Some annotation text is not UTF-8; it was read as Latin-1.");
    }
    if (scan.damaged > 0) {
      warnings.add(
          "The annotations are damaged in "
              + Phrases.counted(scan.damaged, "place")
              + "; what could not be read was left out, as is any text of over 1 MB.");
    }
    return new Result(scan.annotations.stream().sorted(BY_ONSET).toList(), List.copyOf(warnings));
  }

  /**
   * Refuses a file with too many annotations. Counting them reads through the whole file, so it is
   * done only where a few records suggest that the limit is near.
   */
  static void refuseIfCrowded(EdfFile file) {
    Header header = file.header();
    long recordBytes = 0;
    for (int index : header.indices(true)) {
      recordBytes += header.bytesOf(header.signals().get(index));
    }
    // An annotation takes two bytes or more.
    if (recordBytes * header.records() <= 2L * RecordingLimits.ANNOTATIONS) {
      return;
    }
    AnnotationScan scan = new AnnotationScan(file, 0, false);
    long probes = Math.min(PROBED_RECORDS, header.records());
    for (long i = 0; i < probes; i++) {
      scan.run(i * (header.records() - 1) / Math.max(1, probes - 1), 1);
    }
    if (scan.count * header.records() / probes > RecordingLimits.ANNOTATIONS / 2) {
      new AnnotationScan(file, 0, false).run(0, header.records());
    }
  }

  private AnnotationScan run(long firstRecord, long records) {
    Header header = file.header();
    for (int index : header.indices(true)) {
      SignalHeader signal = header.signals().get(index);
      file.stream(
          index,
          firstRecord * signal.samples(),
          records * signal.samples(),
          new TalParser(header.bytesOf(signal), this));
    }
    return this;
  }

  @Override
  public void annotation(long onsetTicks, long durationTicks, byte[] text, int length) {
    count++;
    textBytes += length;
    if (count > RecordingLimits.ANNOTATIONS || textBytes > RecordingLimits.ALL_ANNOTATION_BYTES) {
      throw InputException.in(
          file.path(),
          "it has more than "
              + (count > RecordingLimits.ANNOTATIONS
                  ? "1,000,000 annotations"
                  : "50 MB of annotation text")
              + ", which is the limit. Export it with fewer annotations.");
    }
    if (keepAll || (count <= SURELY_FITTING && textBytes <= SURELY_FITTING_BYTES)) {
      annotations.add(
          new Annotation(
              EdfTime.seconds(onsetTicks - originTicks),
              EdfTime.seconds(durationTicks),
              decode(text, length)));
    }
  }

  @Override
  public void damaged() {
    damaged++;
  }

  private String decode(byte[] bytes, int length) {
    Optional<String> utf8 = FileText.utf8(bytes, 0, length);
    latin1 |= utf8.isEmpty();
    String text = utf8.isPresent() ? utf8.get() : FileText.latin1(bytes, 0, length);
    if (sharedTexts.size() < SHARED_TEXTS) {
      sharedTexts.putIfAbsent(text, text);
    }
    return sharedTexts.getOrDefault(text, text);
  }
}
