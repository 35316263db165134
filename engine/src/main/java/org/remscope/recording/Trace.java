package org.remscope.recording;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.remscope.base.internal.Internal;
import org.remscope.recording.internal.Lead;

/**
 * A channel, or a channel minus the mean of references of the same rate. A lead whose label names
 * its reference first, such as M1:E1, is turned over when it is read.
 *
 * @param label that in results: "C3", "ROC minus LOC", or "C4-M1" as the user asked for it
 */
public record Trace(Channel channel, List<Channel> references, String label) {
  static final String MINUS = " minus ";
  static final String MEAN = "mean of ";
  static final String AND = " and ";
  private static final int PIECE = 1 << 15;

  /** A stretch of a trace, and how many of its samples have a channel at a digital limit. */
  @SuppressWarnings("ArrayRecordComponent") // A bout is too large to copy.
  public record Samples(double[] values, int clipped) {}

  @Internal
  public Trace {
    references = List.copyOf(references);
  }

  public Trace(Channel channel, Optional<Channel> reference) {
    this(channel, reference.stream().toList(), label(channel, reference.stream().toList()));
  }

  /** The channel minus the mean of any number of references. */
  public static Trace against(Channel channel, List<Channel> references) {
    return new Trace(channel, references, label(channel, references));
  }

  public static Trace of(Channel channel) {
    return new Trace(channel, Optional.empty());
  }

  public static Trace difference(Channel channel, Channel reference) {
    return new Trace(channel, Optional.of(reference));
  }

  private static String label(Channel channel, List<Channel> references) {
    List<String> labels = references.stream().map(Channel::label).toList();
    return channel.label()
        + (labels.isEmpty() ? "" : MINUS)
        + (labels.size() > 1 ? MEAN : "")
        + String.join(AND, labels);
  }

  /** The first of its references. */
  public Optional<Channel> reference() {
    return references.stream().findFirst();
  }

  /** The channel, and then its references. */
  public List<Channel> channels() {
    List<Channel> all = new ArrayList<>(references);
    all.add(0, channel);
    return all;
  }

  public double rateHz() {
    return channel.rateHz();
  }

  /** Its channels, before they are subtracted. */
  public List<Lead> leads() {
    List<Channel> reversed = Polarity.reversedIn(this);
    boolean isOneSide = !references.isEmpty() || isOfOneEye();
    return channels().stream()
        .map(lead -> new Lead(lead, reversed.contains(lead), isOneSide))
        .toList();
  }

  /** Whether its labels say that it is one side's EOG, with no lead at the other eye. */
  @Internal
  public boolean isOfOneEye() {
    List<EyeChannel> eyes = EyeChannel.allOf(channels());
    return eyes.size() == 1
        && (eyes.get(0).side() == EyeChannel.Side.LEFT
            || eyes.get(0).side() == EyeChannel.Side.RIGHT);
  }

  /** As {@link Recording#read}. */
  public Samples read(Recording recording, long firstSample, int count) {
    double[] values = recording.read(channel, firstSample, count);
    List<Channel> reversed = Polarity.reversedIn(this);
    BitSet clipped = new BitSet();
    markClipped(channel, values, 0, clipped);
    for (int i = 0, end = reversed.contains(channel) ? count : 0; i < end; i++) {
      values[i] = -values[i];
    }
    for (Channel reference : references) {
      double weight = (reversed.contains(reference) ? -1.0 : 1.0) / references.size();
      // Piece by piece, so that a long bout is held only once.
      for (int from = 0; from < count; from += PIECE) {
        double[] piece =
            recording.read(reference, firstSample + from, Math.min(PIECE, count - from));
        markClipped(reference, piece, from, clipped);
        subtract(values, from, piece, weight);
      }
    }
    return new Samples(values, clipped.cardinality());
  }

  private static void subtract(double[] values, int from, double[] piece, double weight) {
    for (int i = 0; i < piece.length; i++) {
      values[from + i] -= weight * piece[i];
    }
  }

  private static void markClipped(Channel channel, double[] piece, int from, BitSet clipped) {
    double lowest = channel.lowestValue();
    double highest = channel.highestValue();
    for (int i = 0; i < piece.length; i++) {
      if (piece[i] <= lowest || piece[i] >= highest) {
        clipped.set(from + i);
      }
    }
  }
}
