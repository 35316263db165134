package org.remscope.viewer.montage;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.remscope.recording.Channel;
import org.remscope.recording.ChannelChoice;
import org.remscope.recording.Recording;
import org.remscope.recording.Trace;

/** A recording's channels under the names that montages give them. */
public final class Electrodes {
  private final Map<String, Channel> byName = new LinkedHashMap<>();
  private final Map<Channel, String> names = new HashMap<>();
  private final Map<Channel, SignalKind> kinds = new ConcurrentHashMap<>();
  private final List<Channel> eeg;

  /** A name is the label. Where a label comes again, it is numbered: EMG, EMG #2. */
  public Electrodes(Recording recording) {
    eeg = ChannelChoice.likelyEeg(recording);
    for (Channel channel : recording.channels()) {
      String name = channel.label();
      for (int number = 2; byName.containsKey(name); number++) {
        name = channel.label() + " #" + number;
      }
      byName.put(name, channel);
      names.put(channel, name);
    }
  }

  public List<Channel> all() {
    return List.copyOf(byName.values());
  }

  public String name(Channel channel) {
    return names.get(channel);
  }

  public MontageLine line(Trace trace) {
    return MontageLine.of(
        name(trace.channel()), trace.references().stream().map(this::name).toList());
  }

  /** The signal of a line that {@link #fit} has kept. */
  public Trace trace(MontageLine line) {
    return Trace.against(
        byName.get(line.channel()), line.references().stream().map(byName::get).toList());
  }

  public SignalKind kind(MontageLine line) {
    return kind(byName.get(line.channel()));
  }

  public SignalKind kind(Channel channel) {
    return kinds.computeIfAbsent(channel, key -> SignalKind.of(key, eeg));
  }

  /** Signals of one kind do, but for one eye minus the other, which is twice as large as each. */
  public boolean shareScale(MontageLine one, MontageLine other) {
    return kind(one) != SignalKind.OTHER
        && kind(one) == kind(other)
        && isBetweenEyes(one) == isBetweenEyes(other)
        && byName.get(one.channel()).unit().equals(byName.get(other.channel()).unit());
  }

  /** Whether it is one eye minus the other, as recorded or as derived. */
  public boolean isBetweenEyes(MontageLine line) {
    return kind(line) == SignalKind.EOG
        && (line.references().isEmpty()
            ? !trace(line).leads().get(0).isOneSide()
            : line.references().stream()
                .anyMatch(name -> kind(byName.get(name)) == SignalKind.EOG));
  }

  /** Why this line cannot be shown, if it cannot. */
  public Optional<String> fault(MontageLine line) {
    List<String> missing = line.names().stream().filter(name -> find(name).isEmpty()).toList();
    if (!missing.isEmpty()) {
      return Optional.of("there is no channel \"" + String.join("\" or \"", missing) + "\"");
    }
    Channel channel = find(line.channel()).orElseThrow();
    for (String name : line.references()) {
      Channel reference = find(name).orElseThrow();
      String both = "\"" + line.channel() + "\" and \"" + name + "\"";
      if (reference.rateHz() != channel.rateHz()) {
        return Optional.of(both + " have different sampling rates");
      }
      if (!reference.unit().equals(channel.unit())) {
        return Optional.of(both + " have different units");
      }
      if (reference.equals(channel) && line.references().size() == 1) {
        return Optional.of("\"" + name + "\" minus itself is no signal");
      }
    }
    return Optional.empty();
  }

  /** Why lines of this montage cannot be shown, each cause once. */
  public List<String> faults(Montage montage) {
    return montage.lines().stream().flatMap(line -> fault(line).stream()).distinct().toList();
  }

  /** The lines that can be shown, with their names spelt as in this recording. */
  public Montage fit(Montage montage) {
    UnaryOperator<String> spelt = name -> name(find(name).orElseThrow());
    return montage.withLines(
        montage.lines().stream()
            .filter(line -> fault(line).isEmpty())
            .map(
                line ->
                    new MontageLine(
                        spelt.apply(line.channel()),
                        line.references().stream().map(spelt).toList(),
                        line.filters(),
                        line.scale()))
            .toList());
  }

  /** Whether every EEG, EOG, EMG and ECG has the AASM's filters, and there is one. */
  public boolean hasAasmFilters(Montage montage) {
    return montage.lines().stream().anyMatch(line -> kind(line) != SignalKind.OTHER)
        && montage.equals(withAasmFilters(montage, true));
  }

  /** Notches, and signals of other kinds, stay as they are. */
  public Montage withAasmFilters(Montage montage, boolean on) {
    return montage.withEach(
        line ->
            kind(line) == SignalKind.OTHER
                ? line
                : line.with(
                    (on ? kind(line).aasm() : Passband.NONE).withNotch(line.filters().notchHz())));
  }

  /** The montage's line for this trace, else a new one that is set like the last of its kind. */
  public MontageLine lineFor(Trace trace, Montage montage) {
    MontageLine plain = line(trace);
    Optional<MontageLine> own =
        montage.lines().stream().filter(line -> line.names().equals(plain.names())).findFirst();
    if (own.isPresent() || kind(plain) == SignalKind.OTHER) {
      return own.orElse(plain);
    }
    return montage.lines().stream()
        .filter(line -> shareScale(line, plain))
        .reduce((earlier, later) -> later)
        .map(like -> plain.with(like.filters()).withScale(like.scale()))
        .orElse(hasAasmFilters(montage) ? plain.with(kind(plain).aasm()) : plain);
  }

  private Optional<Channel> find(String name) {
    if (byName.containsKey(name)) {
      return Optional.of(byName.get(name));
    }
    List<String> alike = byName.keySet().stream().filter(name::equalsIgnoreCase).toList();
    return alike.size() == 1 ? Optional.of(byName.get(alike.get(0))) : Optional.empty();
  }
}
