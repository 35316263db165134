package org.remscope.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongToIntFunction;
import java.util.stream.Collectors;

/**
 * Lays out an EDF file byte by byte, right or wrong, with none of the engine's code. Each character
 * of a field or an annotation signal becomes one byte.
 */
public final class HandMadeEdf {
  public String version = "0";
  public String patient = "X X X X";
  public String recording = "Startdate 02-MAR-2021 X X X";
  public String date = "02.03.21";
  public String time = "22.30.00";
  public String reserved = "";
  public String duration = "1";
  public Optional<String> statedHeaderBytes = Optional.empty();
  public Optional<String> statedRecords = Optional.empty();
  public Optional<String> statedSignals = Optional.empty();
  public char padding = ' ';
  public int sampleBytes = 2;
  public int records;
  public int spareBytes;
  public final List<Signal> signals = new ArrayList<>();

  /** By default a digital step is 0.1 µV. */
  public static final class Signal {
    public String label;
    public String unit = "uV";
    public String physicalMin = "-3276.8";
    public String physicalMax = "3276.7";
    public String digitalMin = "-32768";
    public String digitalMax = "32767";
    public Optional<String> statedSamples = Optional.empty();
    public int samples;
    public LongToIntFunction digital;
    private Optional<IntFunction<String>> text = Optional.empty();

    public Signal(String label, int samples, LongToIntFunction digital) {
      this.label = label;
      this.samples = samples;
      this.digital = digital;
    }
  }

  public HandMadeEdf(int records) {
    this.records = records;
  }

  /** LOC and ROC at 16 Hz, whose digital values are {@link #left} and {@link #right}. */
  public static HandMadeEdf eyes(int seconds) {
    return new HandMadeEdf(seconds)
        .signal("LOC", 16, HandMadeEdf::left)
        .signal("ROC", 16, HandMadeEdf::right);
  }

  public static int left(long sample) {
    return (int) (sample * 37 % 2001) - 1000;
  }

  public static int right(long sample) {
    return (int) (sample * 101 % 3001) - 1500;
  }

  public HandMadeEdf signal(String label, int samples, LongToIntFunction digital) {
    signals.add(new Signal(label, samples, digital));
    return this;
  }

  /** Adds an annotation signal. In its text | stands for byte 20, ~ for 21 and $ for NUL. */
  public HandMadeEdf annotations(int samples, IntFunction<String> ofRecord) {
    Signal signal = new Signal("EDF Annotations", samples, i -> 0);
    signal.unit = "";
    signal.text = Optional.of(ofRecord);
    signals.add(signal);
    if (reserved.isEmpty()) {
      reserved = "EDF+C";
    }
    return this;
  }

  public HandMadeEdf with(Consumer<HandMadeEdf> change) {
    change.accept(this);
    return this;
  }

  public HandMadeEdf asBdf() {
    version = "\u00ffBIOSEMI";
    sampleBytes = 3;
    reserved = reserved.replace("EDF", "BDF");
    signals.forEach(signal -> signal.label = signal.label.replace("EDF Ann", "BDF Ann"));
    return this;
  }

  /** The characters whose bytes are this text in UTF-8. */
  public static String utf8(String text) {
    return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
  }

  public byte[] bytes() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(header().getBytes(StandardCharsets.ISO_8859_1));
    for (int record = 0; record < records; record++) {
      for (Signal signal : signals) {
        out.writeBytes(data(signal, record));
      }
    }
    out.writeBytes(new byte[spareBytes]);
    return out.toByteArray();
  }

  public Path write(Path file) {
    try {
      return Files.write(file, bytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private byte[] data(Signal signal, int record) {
    byte[] data = new byte[signal.samples * sampleBytes];
    if (signal.text.isPresent()) {
      String text =
          signal
              .text
              .get()
              .apply(record)
              .replace('|', '\24')
              .replace('~', '\25')
              .replace('$', '\0');
      System.arraycopy(text.getBytes(StandardCharsets.ISO_8859_1), 0, data, 0, text.length());
      return data;
    }
    for (int i = 0; i < signal.samples; i++) {
      int value = signal.digital.applyAsInt((long) record * signal.samples + i);
      for (int b = 0; b < sampleBytes; b++) {
        data[i * sampleBytes + b] = (byte) (value >> (8 * b));
      }
    }
    return data;
  }

  private String header() {
    return field(version, 8)
        + field(patient, 80)
        + field(recording, 80)
        + field(date, 8)
        + field(time, 8)
        + field(statedHeaderBytes.orElse("" + 256 * (signals.size() + 1)), 8)
        + field(reserved, 44)
        + field(statedRecords.orElse("" + records), 8)
        + field(duration, 8)
        + field(statedSignals.orElse("" + signals.size()), 4)
        + column(s -> s.label, 16)
        + column(s -> "", 80)
        + column(s -> s.unit, 8)
        + column(s -> s.physicalMin, 8)
        + column(s -> s.physicalMax, 8)
        + column(s -> s.digitalMin, 8)
        + column(s -> s.digitalMax, 8)
        + column(s -> "", 80)
        + column(s -> s.statedSamples.orElse("" + s.samples), 8)
        + column(s -> "", 32);
  }

  private String column(Function<Signal, String> value, int width) {
    return signals.stream().map(s -> field(value.apply(s), width)).collect(Collectors.joining());
  }

  private String field(String text, int width) {
    return text + String.valueOf(padding).repeat(width - text.length());
  }
}
