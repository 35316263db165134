package org.remscope.edf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.remscope.edf.internal.EdfTime;
import org.remscope.edf.internal.Family;
import org.remscope.edf.internal.Header;
import org.remscope.edf.internal.SignalHeader;
import org.remscope.recording.Channel;
import org.remscope.recording.internal.FileText;
import org.remscope.recording.internal.Voltage;

/** Describes the signals of a header as channels, and reports what is odd about them. */
final class Channels {
  private Channels() {}

  static List<Channel> of(Header header, List<String> warnings) {
    List<SignalHeader> signals = header.indices(false).stream().map(header.signals()::get).toList();
    List<String> labels =
        FileText.distinctLabels(signals.stream().map(SignalHeader::label).toList(), warnings);
    List<Channel> channels = new ArrayList<>();
    Map<String, List<String>> oddities = new LinkedHashMap<>();
    for (int i = 0; i < signals.size(); i++) {
      channels.add(channel(i, labels.get(i), signals.get(i), header));
      for (String oddity : oddities(signals.get(i), header.family())) {
        oddities.computeIfAbsent(oddity, key -> new ArrayList<>()).add(labels.get(i));
      }
    }
    for (SignalHeader signal : header.signals()) {
      if (signal.samples() == 0) {
        oddities
            .computeIfAbsent("it has no samples and was left out", key -> new ArrayList<>())
            .add(signal.label());
      }
    }
    for (Map.Entry<String, List<String>> oddity : oddities.entrySet()) {
      List<String> names = oddity.getValue();
      warnings.add(
          (names.size() == 1 ? "Channel " : "Each of the channels ")
              + FileText.listed(names)
              + ": "
              + oddity.getKey()
              + ".");
    }
    return List.copyOf(channels);
  }

  private static Channel channel(int index, String label, SignalHeader signal, Header header) {
    String unit = Voltage.of(signal.unit()).isPresent() ? Channel.MICROVOLTS : signal.unit();
    double rateHz = (double) signal.samples() * EdfTime.PER_SECOND / (double) header.recordTicks();
    Optional<String> fault = signal.fault();
    if (fault.isPresent()) {
      return new Channel(
          index, label, unit, rateHz, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, fault);
    }
    SampleScale scale = SampleScale.of(signal);
    double one = scale.apply(header.family().clamp(signal.digital().min()));
    double other = scale.apply(header.family().clamp(signal.digital().max()));
    return new Channel(
        index, label, unit, rateHz, Math.min(one, other), Math.max(one, other), fault);
  }

  private static List<String> oddities(SignalHeader signal, Family family) {
    Optional<String> fault = signal.fault();
    if (fault.isPresent()) {
      return List.of(fault.get() + ", so it cannot be used");
    }
    List<String> oddities = new ArrayList<>();
    if (signal.digital().min() > signal.digital().max()) {
      oddities.add("its digital minimum is above its maximum; it was scaled as written");
    }
    if (!signal.fits(family)) {
      oddities.add(
          "its digital limits do not fit in "
              + 8 * family.sampleBytes()
              + " bits; it was scaled as written, so check its values");
    }
    return oddities;
  }
}
