package org.remscope.edf.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The header of an EDF or BDF file.
 *
 * @param records how many whole data records follow it
 * @param recordTicks how long one of them lasts
 */
public record Header(
    Family family,
    Continuity continuity,
    String patient,
    String recording,
    Start start,
    long records,
    long recordTicks,
    List<SignalHeader> signals) {

  /** The size of the fixed part, and of each signal's part. */
  public static final int BLOCK_BYTES = 256;

  /** Whether the file is EDF+, and if so whether it may have gaps. */
  public enum Continuity {
    PLAIN(""),
    CONTINUOUS("+C"),
    DISCONTINUOUS("+D");

    private final String suffix;

    Continuity(String suffix) {
      this.suffix = suffix;
    }
  }

  /** Such as EDF or BDF+C. */
  public String format() {
    return family.name() + continuity.suffix;
  }

  /** With each record cut into equal parts, if the header can say that and no rate changes. */
  public Optional<Header> divided(int parts) {
    long ticks = recordTicks / parts;
    List<SignalHeader> shorter = signals.stream().map(signal -> signal.divided(parts)).toList();
    return signals.stream().anyMatch(signal -> signal.samples() % parts != 0)
            || recordTicks % parts != 0
            || EdfTime.text(ticks).length() > HeaderWriter.NUMBER_WIDTH
        ? Optional.empty()
        : Optional.of(
            new Header(
                family, continuity, patient, recording, start, records * parts, ticks, shorter));
  }

  public long recordBytes() {
    return offsets()[signals.size()];
  }

  public int bytesOf(SignalHeader signal) {
    return signal.samples() * family.sampleBytes();
  }

  /** Where each signal starts in a record; the last of these numbers is the size of a record. */
  public long[] offsets() {
    long[] offsets = new long[signals.size() + 1];
    for (int i = 0; i < signals.size(); i++) {
      offsets[i + 1] = offsets[i] + bytesOf(signals.get(i));
    }
    return offsets;
  }

  /** The places of the annotation signals, or of the others, leaving out any without samples. */
  public List<Integer> indices(boolean annotations) {
    return IntStream.range(0, signals.size())
        .filter(i -> signals.get(i).isAnnotations() == annotations && signals.get(i).samples() > 0)
        .boxed()
        .toList();
  }
}
