package org.remscope.viewer.montage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.remscope.base.InputException;

/**
 * One signal of a montage: a channel, less the mean of its references, by their names.
 *
 * @param scale how much its row spans, in the channel's unit; empty to suit the recording
 */
public record MontageLine(
    String channel, List<String> references, Passband filters, OptionalDouble scale) {
  private static final double LEAST_SCALE = 1e-9;
  private static final double LARGEST_SCALE = 1e12;

  public MontageLine {
    references = List.copyOf(references);
    if (!scale.stream().allMatch(MontageLine::isScale)) {
      throw new InputException("A scale must be a number above 0, such as 200.");
    }
  }

  /** Unfiltered, and scaled to suit the recording. */
  public static MontageLine of(String channel, List<String> references) {
    return new MontageLine(channel, references, Passband.NONE, OptionalDouble.empty());
  }

  public MontageLine with(Passband changed) {
    return new MontageLine(channel, references, changed, scale);
  }

  public MontageLine withScale(OptionalDouble changed) {
    return new MontageLine(channel, references, filters, changed);
  }

  /** The channel, and then its references. */
  public List<String> names() {
    return Stream.concat(Stream.of(channel), references.stream()).toList();
  }

  public static boolean isScale(double span) {
    return span >= LEAST_SCALE && span <= LARGEST_SCALE;
  }
}
