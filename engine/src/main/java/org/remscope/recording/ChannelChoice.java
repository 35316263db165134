package org.remscope.recording;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.base.internal.Internal;
import org.remscope.internal.message.Message;
import org.remscope.internal.message.Remarks;
import org.remscope.internal.settings.Option;
import org.remscope.recording.internal.InputOptions;

/** Chooses the channels to analyze: those that the user names, or those that the labels suggest. */
public final class ChannelChoice {

  private static final int LISTED_LABELS = 120;

  private ChannelChoice() {}

  /**
   * The EOG: the named channel, less the named reference. Without a name it is a bipolar channel,
   * else right minus left, else the only EOG channel.
   *
   * @param label may also be a trace's label, such as "ROC minus LOC"
   * @throws InputException if there is no such trace, or it cannot be read
   */
  public static Trace eog(Recording recording, Optional<String> label, Optional<String> reference) {
    if (label.isEmpty() && reference.isPresent()) {
      throw InputException.in(
          recording.path(),
          "a reference (",
          InputOptions.EOG_REF,
          ") needs a channel to be subtracted from. Name that with ",
          InputOptions.EOG,
          ".");
    }
    Trace trace;
    if (label.isEmpty()) {
      trace = guessEog(recording);
    } else if (reference.isEmpty()) {
      trace = trace(recording, label.get());
    } else {
      trace =
          Trace.difference(byLabel(recording, label.get()), byLabel(recording, reference.get()));
    }
    return usable(recording, trace, InputOptions.EOG);
  }

  /**
   * The named EEG traces, each once. The name "all" stands for the channels whose label starts with
   * EEG or a 10-20 site.
   */
  public static List<Trace> eeg(Recording recording, List<String> labelsOrAll) {
    return eeg(recording, labelsOrAll, List.of());
  }

  /** The same, each channel minus the mean of the references. A named difference stays as it is. */
  @Internal
  public static List<Trace> eeg(
      Recording recording, List<String> labelsOrAll, List<String> referenceLabels) {
    List<Channel> references =
        labelsOrAll.isEmpty() ? List.of() : byLabels(recording, referenceLabels);
    Set<Trace> traces = new LinkedHashSet<>();
    for (String label : labelsOrAll) {
      if (!label.trim().equalsIgnoreCase("all")) {
        Trace named = trace(recording, label);
        Trace wanted =
            named.references().isEmpty() ? Trace.against(named.channel(), references) : named;
        traces.add(usable(recording, wanted, InputOptions.EEG));
        continue;
      }
      List<Channel> found = likelyEeg(recording);
      if (found.isEmpty()) {
        throw InputException.in(
            recording.path(),
            "no EEG channel was recognised: no label starts with EEG or a 10-20 site. Name the channels with ",
            InputOptions.EEG,
            ". " + allLabels(recording));
      }
      for (Channel channel : found) {
        if (!references.equals(List.of(channel))) {
          traces.add(usable(recording, Trace.against(channel, references), InputOptions.EEG));
        }
      }
    }
    return List.copyOf(traces);
  }

  /** A channel, a derivation such as C4-M1, or a trace by its label, for the given setting. */
  public static Trace named(Recording recording, String label, Option<?> setting) {
    return usable(recording, trace(recording, label), setting);
  }

  /** What the user should know of this EEG, a sentence each. */
  public static List<Message> eegWarnings(Trace eeg) {
    List<Message> warnings = new ArrayList<>(turnedOver(eeg));
    if (Derivations.mixesReferences(eeg)) {
      warnings.add(
          Message.of(
              "The channels of \""
                  + eeg.label()
                  + "\" were recorded against different references, which do not cancel. Check that this is the signal you mean."));
    }
    return warnings;
  }

  /** Says which of the trace's leads are turned over, a sentence each. */
  public static List<Message> turnedOver(Trace trace) {
    List<String> sentences = new ArrayList<>();
    for (Channel channel : Polarity.reversedIn(trace)) {
      sentences.add(
          "\""
              + channel.label()
              + "\" names its reference first, so this reversed lead was turned over.");
    }
    return Remarks.plain(sentences);
  }

  /**
   * What the user should know of this EOG, a sentence each.
   *
   * @param named whether the user chose it, and so knows that it is one side only
   */
  public static List<Message> eogWarnings(Trace eog, boolean named) {
    List<Message> warnings = new ArrayList<>(turnedOver(eog));
    for (EyeChannel eye : EyeChannel.allOf(List.of(eog.channel()))) {
      boolean oneSide = eye.side() == EyeChannel.Side.LEFT || eye.side() == EyeChannel.Side.RIGHT;
      boolean vertical = eye.side() == EyeChannel.Side.VERTICAL;
      if (vertical || (oneSide && !named && eog.reference().isEmpty())) {
        warnings.add(
            Message.of(
                "The EOG \""
                    + eog.label()
                    + "\" seems to be "
                    + (vertical ? "vertical" : "only one of a pair")
                    + ". The method is made for the horizontal EOG, right minus left, so the results may not compare with other nights'. If there are better channels, name them with ",
                InputOptions.EOG,
                " and ",
                InputOptions.EOG_REF,
                "."));
      }
    }
    return warnings;
  }

  /** The channels that "all" stands for; perhaps none. */
  public static List<Channel> likelyEeg(Recording recording) {
    return EegGuess.among(recording.channels());
  }

  /** Matches a label exactly, else without regard to case and spaces, else by a unique part. */
  public static Channel byLabel(Recording recording, String label) {
    List<Channel> matches = matches(recording, label);
    if (matches.isEmpty()) {
      throw InputException.in(
          recording.path(),
          "there is no channel \"" + label + "\". Give one of its labels. " + allLabels(recording));
    }
    if (matches.size() > 1) {
      throw InputException.in(
          recording.path(),
          "\""
              + label
              + "\" matches several channels: "
              + labels(matches)
              + ". Give the whole label of one.");
    }
    return matches.get(0);
  }

  private static List<Channel> matches(Recording recording, String label) {
    String wanted = folded(label);
    List<Channel> alike = new ArrayList<>();
    List<Channel> containing = new ArrayList<>();
    for (Channel channel : recording.channels()) {
      if (channel.label().equals(label)) {
        return List.of(channel);
      }
      String folded = folded(channel.label());
      if (folded.equals(wanted)) {
        alike.add(channel);
      } else if (!wanted.isEmpty() && folded.contains(wanted)) {
        containing.add(channel);
      }
    }
    return alike.isEmpty() ? containing : alike;
  }

  private static Trace trace(Recording recording, String label) {
    List<Channel> matches = matches(recording, label);
    int minus = label.indexOf(Trace.MINUS);
    if (minus >= 0 && matches.isEmpty()) {
      String rest = label.substring(minus + Trace.MINUS.length());
      return Trace.against(
          byLabel(recording, label.substring(0, minus)),
          byLabels(
              recording,
              rest.startsWith(Trace.MEAN)
                  ? List.of(rest.substring(Trace.MEAN.length()).split(Trace.AND, -1))
                  : List.of(rest)));
    }
    boolean isWholeLabel =
        matches.stream().anyMatch(each -> folded(each.label()).equals(folded(label)));
    return Derivations.find(isWholeLabel ? List.of() : recording.channels(), label)
        .orElseGet(() -> Trace.of(byLabel(recording, label)));
  }

  private static List<Channel> byLabels(Recording recording, List<String> labels) {
    return labels.stream().map(label -> byLabel(recording, label)).distinct().toList();
  }

  private static Trace guessEog(Recording recording) {
    if (recording.format().equals(Recording.TEXT) && recording.channels().size() == 1) {
      return Trace.of(recording.channels().get(0));
    }
    List<EyeChannel> eyes = EyeChannel.allOf(recording.channels());
    Optional<Trace> guess = EogGuess.among(eyes);
    if (guess.isEmpty()) {
      throw InputException.in(
          recording.path(),
          (eyes.isEmpty()
                  ? "no EOG channel was found."
                  : "there are several EOG channels, and their labels do not tell left from right.")
              + " Name the channel with ",
          InputOptions.EOG,
          ", and one to subtract with ",
          InputOptions.EOG_REF,
          ". " + allLabels(recording));
    }
    return guess.get();
  }

  private static Trace usable(Recording recording, Trace trace, Option<?> option) {
    Channel channel = trace.channel();
    Channel other =
        trace.references().stream()
            .filter(each -> each.rateHz() != channel.rateHz())
            .findFirst()
            .orElse(channel);
    for (Channel used : trace.channels()) {
      if (used.fault().isPresent()) {
        throw InputException.in(
            recording.path(),
            "channel \""
                + used.label()
                + "\" cannot be used: "
                + used.fault().get()
                + ". Choose another with ",
            option,
            ". " + allLabels(recording));
      }
    }
    if (trace.references().equals(List.of(channel))) {
      throw InputException.in(
          recording.path(),
          "\""
              + channel.label()
              + "\" minus itself is no signal. Choose another reference, or none.");
    }
    if (other.rateHz() != channel.rateHz()) {
      throw InputException.in(
          recording.path(),
          "\""
              + channel.label()
              + "\" ("
              + Numbers.plain(channel.rateHz())
              + " Hz) and \""
              + other.label()
              + "\" ("
              + Numbers.plain(other.rateHz())
              + " Hz) have different sampling rates, so they are not subtracted. Choose one channel with ",
          option,
          ".");
    }
    return trace;
  }

  private static String folded(String label) {
    // The dot is what lower case leaves of a Turkish capital İ.
    return label
        .toLowerCase(Locale.ROOT)
        .replace(" ", "")
        .replace("\u00a0", "")
        .replace("\u0307", "");
  }

  private static String allLabels(Recording recording) {
    return "The channels are: " + labels(recording.channels()) + ".";
  }

  private static String labels(List<Channel> channels) {
    int more = channels.size() - LISTED_LABELS;
    return channels.stream()
            .limit(LISTED_LABELS)
            .map(Channel::label)
            .collect(Collectors.joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
