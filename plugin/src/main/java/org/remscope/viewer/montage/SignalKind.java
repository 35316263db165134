package org.remscope.viewer.montage;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.remscope.recording.Channel;
import org.remscope.recording.Trace;

/** What a channel records, as far as its label tells. */
public enum SignalKind {
  EEG(new Passband(0.3, 35, 0)),
  EOG(new Passband(0.3, 35, 0)),
  EMG(new Passband(10, 100, 0)),
  ECG(new Passband(0.3, 70, 0)),
  OTHER(Passband.NONE);

  /** Nox names the chin's three electrodes 1, 2 and F. */
  private static final Pattern CHIN =
      pattern("(?<!ma)chin|subment|mentalis|\\bmenton|\\bkinn?\\b|^(1-2|[12]-F)$");

  private static final Pattern IMPEDANCE = pattern("imp[eé]d|\\bimp\\b");
  private static final Pattern LIMB = pattern("leg|tib|bein|jambe|\\barm|\\b[lr]at\\b|plm");
  private static final Pattern MUSCLE = pattern("emg|masseter");
  private static final Pattern HEART = pattern("e[ck]g");
  private static final Pattern EYE = pattern("eog|\\b[lr]oc\\b");

  /** An electrode that is also there with a reference is no EEG to the analysis. */
  private static final Pattern ELECTRODE = pattern("^(EEG|([AMFCPOT]|Fp)[1-9z]\\b)");

  @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
  private final Passband aasm;

  SignalKind(Passband aasm) {
    this.aasm = aasm;
  }

  /** The filters that the AASM recommends. */
  public Passband aasm() {
    return aasm;
  }

  /** The kind of a channel, given those that the analysis takes for EEG. */
  static SignalKind of(Channel channel, List<Channel> eeg) {
    if (channel.unit().toLowerCase(Locale.ROOT).contains("ohm")
        || has(IMPEDANCE, channel)
        || channel.fault().isPresent()) {
      return OTHER;
    }
    if (has(EYE, channel) || Trace.of(channel).leads().get(0).isOneSide()) {
      return EOG;
    }
    boolean isVoltage = channel.unit().equals(Channel.MICROVOLTS);
    if (has(MUSCLE, channel) || isChin(channel) || (isVoltage && has(LIMB, channel))) {
      return EMG;
    }
    if (has(HEART, channel)) {
      return ECG;
    }
    return (isVoltage && has(ELECTRODE, channel)) || eeg.contains(channel) ? EEG : OTHER;
  }

  static boolean isChin(Channel channel) {
    return has(CHIN, channel);
  }

  static boolean isLimb(Channel channel) {
    return has(LIMB, channel);
  }

  private static boolean has(Pattern words, Channel channel) {
    return words.matcher(channel.label()).find();
  }

  private static Pattern pattern(String words) {
    return Pattern.compile(words, Pattern.CASE_INSENSITIVE);
  }
}
