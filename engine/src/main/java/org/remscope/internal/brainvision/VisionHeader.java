package org.remscope.internal.brainvision;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Phrases;
import org.remscope.internal.text.Decimals;
import org.remscope.recording.Channel;
import org.remscope.recording.internal.FileText;
import org.remscope.recording.internal.RecordingLimits;
import org.remscope.recording.internal.Voltage;

/** What a .vhdr file says. A kind of data that cannot be read is refused here. */
final class VisionHeader {
  private static final String COMMON = "Common Infos";
  private static final String BINARY = "Binary Infos";

  final Path path;
  final boolean floats;
  final boolean multiplexed;
  final ByteOrder order;
  final double rateHz;
  final int channelCount;
  private final VisionText text;

  /** A channel, and what one stored step is in its unit. */
  record Scaled(Channel channel, double factor) {}

  VisionHeader(Path path) {
    this.path = path;
    text = new VisionText(path);
    double count = Decimals.parse(text.value(COMMON, "NumberOfChannels", ""));
    if (!(count >= 1 && count <= RecordingLimits.SIGNALS && count % 1 == 0)) {
      throw damaged("NumberOfChannels is missing, or is not from 1 to 4,096");
    }
    channelCount = (int) count;
    choice(COMMON, "DataFormat", "samples written as text", "BINARY");
    choice(COMMON, "DataType", "frequency or complex data", "TIMEDOMAIN");
    choice(COMMON, "Averaged", "an average", "NO");
    choice(COMMON, "SegmentationType", "data cut into segments", "NOTSEGMENTED");
    for (String key : List.of("DataOffset", "ChannelOffset", "SegmentHeaderSize", "TrailerSize")) {
      choice(BINARY, key, "other bytes among its samples", "0");
    }
    multiplexed =
        choice(
                COMMON,
                "DataOrientation",
                "an unknown order of samples",
                "MULTIPLEXED",
                "VECTORIZED")
            == 0;
    floats =
        choice(BINARY, "BinaryFormat", "another type of number", "INT_16", "IEEE_FLOAT_32") == 1;
    // The key is meant for integers, and programs disagree on whether floats follow it.
    String[] orders = floats ? new String[] {"NO"} : new String[] {"NO", "YES"};
    order =
        choice(BINARY, "UseBigEndianOrder", "an unclear order of bytes", orders) == 0
            ? ByteOrder.LITTLE_ENDIAN
            : ByteOrder.BIG_ENDIAN;
    rateHz = rateHz(text);
    if (Double.isNaN(rateHz)) {
      throw damaged("SamplingInterval is missing, or is no usable number of microseconds");
    }
  }

  /** NaN if the header states none that can be used. */
  static double rateHz(VisionText text) {
    double rate = 1e6 / Decimals.parse(text.value(COMMON, "SamplingInterval", ""));
    if (!(rate > 0 && rate <= 1e7)) {
      return Double.NaN;
    }
    // 300 Hz has to be written rounded, as 3333.333 µs.
    return Math.abs(rate - Math.rint(rate)) < 2e-7 * rate ? Math.rint(rate) : rate;
  }

  int sampleBytes() {
    return floats ? Float.BYTES : Short.BYTES;
  }

  /** How many samples each channel should have; 0 if the header does not say. */
  double statedSamples() {
    double stated = Decimals.parse(text.value(COMMON, "DataPoints", "0"));
    return stated > 0 ? stated : 0;
  }

  List<Scaled> channels(List<String> warnings) {
    Map<String, VisionText.Line> byKey = new HashMap<>();
    for (VisionText.Line line : text.lines("Channel Infos")) {
      if (line.key().matches("ch\\d+")) {
        byKey.put(line.key().replaceFirst("ch0*", ""), line);
      }
    }
    List<VisionText.Line> lines =
        IntStream.rangeClosed(1, channelCount)
            .mapToObj(i -> byKey.get(Integer.toString(i)))
            .filter(Objects::nonNull)
            .toList();
    if (lines.size() != channelCount || byKey.size() != channelCount) {
      throw damaged(
          "its list of channels does not run from Ch1 to Ch"
              + channelCount
              + ", as NumberOfChannels says");
    }
    List<String> labels =
        FileText.distinctLabels(lines.stream().map(line -> line.field(0)).toList(), warnings);
    return IntStream.range(0, channelCount)
        .mapToObj(i -> channel(i, labels.get(i), lines.get(i), warnings))
        .toList();
  }

  private Scaled channel(int index, String label, VisionText.Line line, List<String> warnings) {
    String unit = line.field(3).isEmpty() ? Channel.MICROVOLTS : line.field(3);
    Optional<Voltage> voltage = Voltage.of(unit);
    double resolution = line.field(2).isEmpty() ? 1 : Decimals.parse(line.field(2));
    double factor = resolution * voltage.map(Voltage::microvolts).orElse(1.0);
    // A decimal comma splits the resolution, and its decimals land in the unit's place.
    boolean usable =
        factor != 0
            && Math.abs(factor) < RecordingLimits.LARGEST_VALUE
            && !unit.matches("\\d{2,}|[2-9]")
            && !(unit.matches("\\d") && Voltage.of(line.field(4)).isPresent());
    Optional<String> fault =
        usable ? Optional.empty() : Optional.of("its resolution is no usable number");
    fault.ifPresent(
        cause ->
            warnings.add(
                "Channel " + Phrases.quoted(label) + ": " + cause + ", so it cannot be used."));
    boolean limited = usable && !floats;
    double one = limited ? Short.MIN_VALUE * factor : Double.NEGATIVE_INFINITY;
    double other = limited ? Short.MAX_VALUE * factor : Double.POSITIVE_INFINITY;
    return new Scaled(
        new Channel(
            index,
            label,
            voltage.isPresent() ? Channel.MICROVOLTS : unit,
            rateHz,
            Math.min(one, other),
            Math.max(one, other),
            fault),
        factor);
  }

  Path dataFile(List<String> warnings) {
    String name = named("DataFile", "$b.eeg");
    return find(name, warnings)
        .orElseThrow(
            () ->
                InputException.in(
                    path,
                    "its data file "
                        + name
                        + " is missing. Put it in the same folder as this header."));
  }

  Optional<Path> markerFile(List<String> warnings) {
    String name = named("MarkerFile", "$b.vmrk");
    Optional<Path> file = find(name, warnings);
    if (file.isEmpty()) {
      warnings.add(
          "The marker file "
              + name
              + " is missing, so the start time and any markers and pauses are unknown.");
    }
    return file;
  }

  /** Without the folders of the recording computer; $b stands for the header's own name. */
  private String named(String key, String fallback) {
    return text.value(COMMON, key, fallback)
        .replaceFirst(".*[/\\\\]", "")
        .replace("$b", FileNames.stem(path));
  }

  private Optional<Path> find(String name, List<String> warnings) {
    int dot = name.lastIndexOf('.') < 0 ? name.length() : name.lastIndexOf('.');
    String ownName = FileNames.stem(path) + name.substring(dot);
    Optional<Path> named = beside(path, name);
    Optional<Path> own = beside(path, ownName);
    if (own.isEmpty() || ownName.equalsIgnoreCase(name)) {
      return named;
    }
    // A renamed copy must not be read from the original, which has a header of its own.
    boolean renamed = named.isEmpty() || beside(path, name.substring(0, dot) + ".vhdr").isPresent();
    warnings.add(
        renamed
            ? "The header names "
                + name
                + ", but the files seem to have been renamed; "
                + ownName
                + " was read."
            : "The header names "
                + name
                + ", which was read, although there is also "
                + ownName
                + ".");
    return renamed ? own : named;
  }

  /** The file of this name in the same folder, whatever its case, as on Windows. */
  static Optional<Path> beside(Path file, String name) {
    String[] names = file.toAbsolutePath().getParent().toFile().list();
    return Stream.of(names == null ? new String[0] : names)
        .filter(name::equalsIgnoreCase)
        .min(Comparator.comparing(found -> !found.equals(name)))
        .map(file::resolveSibling);
  }

  /** Which of the allowed values the key has. The first is its default. */
  private int choice(String section, String key, String otherwise, String... allowed) {
    String value = text.value(section, key, allowed[0]);
    int index = List.of(allowed).indexOf(value.toUpperCase(Locale.ROOT));
    if (index < 0) {
      throw InputException.in(
          path,
          "it has "
              + otherwise
              + " ("
              + key
              + " is "
              + Phrases.quoted(value)
              + "), which is not supported. Export the continuous recording in binary form, as INT_16 or IEEE_FLOAT_32, or as EDF.");
    }
    return index;
  }

  private InputException damaged(String cause) {
    return InputException.in(
        path,
        "this BrainVision header is damaged: " + cause + ". Copy or export the recording again.");
  }
}
