package org.remscope.recording;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.remscope.recording.internal.Lead;

/**
 * A channel, or a channel minus a reference of the same rate. A lead whose label names its
 * reference first, such as M1:E1, is turned over when it is read.
 */
public record Trace(Channel channel, Optional<Channel> reference) {
  private static final int PIECE = 1 << 15;

  /** A stretch of a trace, and how many of its samples have a channel at a digital limit. */
  @SuppressWarnings("ArrayRecordComponent") // A bout is too large to copy.
  public record Samples(double[] values, int clipped) {}

  public static Trace of(Channel channel) {
    return new Trace(channel, Optional.empty());
  }

  public static Trace difference(Channel channel, Channel reference) {
    return new Trace(channel, Optional.of(reference));
  }

  /** The label in results: "C3", or "ROC minus LOC". */
  public String label() {
    return channel.label() + (reference.isPresent() ? " minus " + reference.get().label() : "");
  }

  public double rateHz() {
    return channel.rateHz();
  }

  /** Its one or two channels, before they are subtracted. */
  public List<Lead> leads() {
    List<Channel> reversed = Polarity.reversedIn(this);
    boolean isOneSide =
        reference.isPresent()
            || EyeChannel.allOf(List.of(channel)).stream()
                .anyMatch(
                    eye ->
                        eye.side() == EyeChannel.Side.LEFT || eye.side() == EyeChannel.Side.RIGHT);
    return Stream.concat(Stream.of(channel), reference.stream())
        .map(lead -> new Lead(lead, reversed.contains(lead), isOneSide))
        .toList();
  }

  /** As {@link Recording#read}. */
  public Samples read(Recording recording, long firstSample, int count) {
    double[] values = recording.read(channel, firstSample, count);
    List<Channel> reversed = Polarity.reversedIn(this);
    int sign = reversed.contains(channel) ? -1 : 1;
    int clipped = 0;
    if (reference.isEmpty()) {
      for (int i = 0; i < values.length; i++) {
        clipped += atLimit(channel, values[i]) ? 1 : 0;
        values[i] *= sign;
      }
      return new Samples(values, clipped);
    }
    // Piece by piece, so that a long bout is held only once.
    for (int from = 0; from < count; from += PIECE) {
      double[] piece =
          recording.read(reference.get(), firstSample + from, Math.min(PIECE, count - from));
      clipped += subtract(values, sign, from, piece, reversed.contains(reference.get()) ? -1 : 1);
    }
    return new Samples(values, clipped);
  }

  /** Returns at how many of these samples one of the two channels is at a limit. */
  private int subtract(double[] values, int sign, int from, double[] piece, int pieceSign) {
    Channel other = reference.get();
    int clipped = 0;
    for (int i = 0; i < piece.length; i++) {
      clipped += atLimit(channel, values[from + i]) || atLimit(other, piece[i]) ? 1 : 0;
      values[from + i] = sign * values[from + i] - pieceSign * piece[i];
    }
    return clipped;
  }

  private static boolean atLimit(Channel channel, double value) {
    return value <= channel.lowestValue() || value >= channel.highestValue();
  }
}
