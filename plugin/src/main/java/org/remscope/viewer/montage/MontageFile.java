package org.remscope.viewer.montage;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.remscope.base.AtomicFile;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;

/** A montage as JSON. Members that a later release adds to this format are passed over. */
public final class MontageFile {
  public static final String EXTENSION = ".montage.json";

  private static final int FORMAT = 1;
  private static final String CONTENT = "REMscope montage";
  private static final int MOST_BYTES = 1 << 22;
  private static final int START_BYTES = 512;
  private static final String CHOOSE = " Choose a file that Save Montage wrote.";

  private MontageFile() {}

  public static void write(Montage montage, Path file) {
    AtomicFile.writeText(file, text(montage, "  ") + "\n");
  }

  /** Whether its name or its start says that it is a montage, be it whole or not. */
  public static boolean isMontage(Path file) {
    if (FileNames.name(file).toLowerCase(Locale.ROOT).endsWith(EXTENSION)) {
      return true;
    }
    try {
      return FileNames.isFile(file) && start(file, START_BYTES).contains('"' + CONTENT + '"');
    } catch (IOException unreadable) {
      return false;
    }
  }

  /**
   * The montage in this file.
   *
   * @throws InputException if it is none, is damaged, or has a later format
   */
  public static Montage read(Path file) {
    String text;
    try {
      text = start(file, MOST_BYTES);
    } catch (IOException e) {
      throw InputException.reading(file, e);
    }
    try {
      return parse(text);
    } catch (InputException e) {
      throw InputException.in(file, e.getMessage());
    }
  }

  private static String start(Path file, int count) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(count);
      // Notepad's "Unicode".
      boolean isWide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
      return new String(bytes, isWide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    }
  }

  /** On one line where the indent is empty. */
  static String text(Montage montage, String indent) {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setIndent(indent);
      json.beginObject().name("content").value(CONTENT).name("format").value(FORMAT);
      json.name("negative_up").value(montage.negativeUp());
      json.name("slow_wave_lines").value(montage.slowWaveLines()).name("signals").beginArray();
      for (MontageLine line : montage.lines()) {
        json.beginObject().name("channel").value(line.channel());
        if (!line.references().isEmpty()) {
          json.name("references").beginArray();
          for (String reference : line.references()) {
            json.value(reference);
          }
          json.endArray();
        }
        writeIfSet(json, "high_pass_hz", line.filters().highPassHz());
        writeIfSet(json, "low_pass_hz", line.filters().lowPassHz());
        writeIfSet(json, "notch_hz", line.filters().notchHz());
        writeIfSet(json, "scale", line.scale().orElse(0));
        json.endObject();
      }
      json.endArray().endObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void writeIfSet(JsonWriter json, String name, double value) throws IOException {
    if (value != 0) {
      json.name(name).jsonValue(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }
  }

  static Montage parse(String text) {
    if (!text.contains('"' + CONTENT + '"')) {
      throw new InputException("this is not a montage of REMscope's." + CHOOSE);
    }
    try {
      JsonObject json = JsonParser.parseString(text).getAsJsonObject();
      if (member(json, "format").getAsInt() > FORMAT) {
        throw new InputException(
            "a later release of REMscope wrote this montage. Update REMscope to use it.");
      }
      List<MontageLine> lines = new ArrayList<>();
      for (JsonElement signal : member(json, "signals").getAsJsonArray()) {
        lines.add(line(signal.getAsJsonObject()));
      }
      return new Montage(lines, isOn(json, "negative_up"), isOn(json, "slow_wave_lines"));
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException e) {
      throw new InputException("this montage is damaged or cut short." + CHOOSE);
    }
  }

  private static MontageLine line(JsonObject json) {
    String channel = member(json, "channel").getAsString();
    List<String> references = new ArrayList<>();
    if (json.has("references")) {
      json.get("references").getAsJsonArray().forEach(name -> references.add(name.getAsString()));
    }
    try {
      return new MontageLine(
          channel,
          references,
          new Passband(
              number(json, "high_pass_hz").orElse(0),
              number(json, "low_pass_hz").orElse(0),
              number(json, "notch_hz").orElse(0)),
          number(json, "scale"));
    } catch (InputException e) {
      throw new InputException("the settings of \"" + channel + "\" are wrong. " + e.getMessage());
    }
  }

  private static OptionalDouble number(JsonObject json, String name) {
    JsonElement value = member(json, name);
    return value.isJsonNull() ? OptionalDouble.empty() : OptionalDouble.of(value.getAsDouble());
  }

  private static boolean isOn(JsonObject json, String name) {
    if (json.has(name) && !json.get(name).getAsJsonPrimitive().isBoolean()) {
      throw new InputException("\"" + name + "\" must be true or false.");
    }
    return json.has(name) && json.get(name).getAsBoolean();
  }

  private static JsonElement member(JsonObject json, String name) {
    return json.has(name) ? json.get(name) : JsonNull.INSTANCE;
  }
}
