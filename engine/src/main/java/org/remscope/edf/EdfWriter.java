package org.remscope.edf;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import org.remscope.base.Progress;
import org.remscope.edf.internal.EdfTime;
import org.remscope.edf.internal.Family;
import org.remscope.edf.internal.Header;
import org.remscope.edf.internal.HeaderWriter;
import org.remscope.edf.internal.SignalHeader;
import org.remscope.edf.internal.Start;
import org.remscope.recording.Annotation;

/** Writes a new EDF+C file with records of one second. It keeps one record in memory at a time. */
public final class EdfWriter {
  /**
   * A signal to write.
   *
   * @param limit the signal runs from minus this to plus this, in its unit, and is clipped beyond
   * @param samples gives sample i; it is asked once for each, in order, a second at a time
   */
  public record Signal(
      String label, String unit, int rateHz, double limit, LongToDoubleFunction samples) {
    public Signal {
      if (rateHz < 1 || !(limit > 0)) {
        throw new IllegalArgumentException(
            "The rate and the limit of " + label + " must be positive");
      }
    }
  }

  private final Start start;
  private final String note;
  private final List<Signal> signals = new ArrayList<>();
  private final List<Annotation> annotations = new ArrayList<>();

  /** For an anonymous file, with a note of up to 52 characters in its recording field. */
  public EdfWriter(LocalDateTime start, String note) {
    this.start = new Start(Optional.of(start.toLocalDate()), Optional.of(start.toLocalTime()));
    this.note = note;
  }

  public EdfWriter add(Signal signal) {
    signals.add(signal);
    return this;
  }

  public EdfWriter annotate(List<Annotation> more) {
    annotations.addAll(more);
    return this;
  }

  /** Writes this many seconds; the file appears whole or not at all. */
  public void write(Path target, int seconds, Progress progress) {
    if (seconds < 1) {
      throw new IllegalArgumentException("A file needs at least one record");
    }
    List<SignalHeader> headers = signals.stream().map(EdfWriter::header).toList();
    Header header = StrictHeader.anonymous(start, note, seconds, EdfTime.PER_SECOND, headers);
    new EdfOutput(header, Timeline.continuous(0, seconds), annotations)
        .write(
            target,
            (record, out) -> {
              for (int i = 0; i < signals.size(); i++) {
                out.write(encode(signals.get(i), headers.get(i).physical().max(), record));
              }
            },
            progress);
  }

  /** The digital range is symmetric, so that zero is stored exactly. */
  private static SignalHeader header(Signal signal) {
    String lowest = HeaderWriter.number(-signal.limit());
    int steps = Family.EDF.digitalMax();
    return new SignalHeader(
        signal.label(),
        "",
        signal.unit(),
        new SignalHeader.Range(lowest, lowest.substring(1)),
        new SignalHeader.Range("-" + steps, Integer.toString(steps)),
        "",
        signal.rateHz());
  }

  private static byte[] encode(Signal signal, double limit, long record) {
    int steps = Family.EDF.digitalMax();
    byte[] bytes = new byte[2 * signal.rateHz()];
    for (int i = 0; i < signal.rateHz(); i++) {
      double value = signal.samples().applyAsDouble(record * signal.rateHz() + i);
      long digital = Math.max(-steps, Math.min(steps, Math.round(value / limit * steps)));
      bytes[2 * i] = (byte) digital;
      bytes[2 * i + 1] = (byte) (digital >> 8);
    }
    return bytes;
  }
}
