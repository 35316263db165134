package org.remscope.export;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import com.google.gson.stream.MalformedJsonException;
import java.io.BufferedWriter;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.remscope.analysis.Setting;
import org.remscope.analysis.Settings;
import org.remscope.base.AtomicFile;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;

/**
 * What run.json says: all that is needed to do a run again and to judge its results.
 *
 * @param version the release of REMscope that ran
 * @param files the other files that the run wrote, from the result folder
 */
public record RunRecord(
    String version,
    List<Input> inputs,
    Settings settings,
    List<String> choices,
    List<String> warnings,
    List<String> files) {
  public static final String FILE_NAME = "run.json";
  private static final int FORMAT = 1;
  private static final String PROGRAM = "REMscope";

  public RunRecord {
    inputs = List.copyOf(inputs);
    choices = List.copyOf(choices);
    warnings = List.copyOf(warnings);
    files = List.copyOf(files);
  }

  /**
   * A file that was read. Its folder is left out, as that often names the patient.
   *
   * @param role recording or scoring
   */
  public record Input(String role, String name, long bytes) {
    public static Input of(String role, Path file) {
      try {
        return new Input(role, FileNames.name(file), Files.size(file));
      } catch (IOException e) {
        throw InputException.reading(file, e);
      }
    }
  }

  void write(Path target) {
    AtomicFile.write(
        target,
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
          JsonWriter json = new JsonWriter(writer);
          json.setIndent("  ");
          json.beginObject().name("format").value(FORMAT).name("program").value(PROGRAM);
          json.name("version").value(version).name("inputs").beginArray();
          for (Input input : inputs) {
            json.beginObject().name("role").value(input.role()).name("name").value(input.name());
            json.name("bytes").value(input.bytes()).endObject();
          }
          json.endArray().name("settings").beginObject();
          for (Setting setting : Setting.values()) {
            if (setting.isFlag()) {
              json.name(setting.key()).value(settings.isOn(setting));
            } else {
              json.name(setting.key()).value(settings.textInEffect(setting));
            }
          }
          json.endObject();
          writeTexts(json.name("choices"), choices);
          writeTexts(json.name("warnings"), warnings);
          writeTexts(json.name("files"), files);
          json.endObject();
          writer.append('\n').flush();
        });
  }

  private static void writeTexts(JsonWriter json, List<String> texts) throws IOException {
    json.beginArray();
    for (String text : texts) {
      json.value(text);
    }
    json.endArray();
  }

  /**
   * The record in a result folder; empty where there is none, or it is damaged or another
   * program's. Its settings name the window and background that were in effect, so compare them
   * through {@link Settings#textInEffect}.
   *
   * @throws InputException if a later release wrote it in a format that this one does not know
   */
  public static Optional<RunRecord> in(Path folder) {
    Path file = folder.resolve(FILE_NAME);
    if (!FileNames.isFile(file)) {
      return Optional.empty();
    }
    try (JsonReader json = new JsonReader(Files.newBufferedReader(file, StandardCharsets.UTF_8))) {
      return read(json, file);
    } catch (MalformedJsonException
        | EOFException
        | CharacterCodingException
        | IllegalStateException
        | NumberFormatException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw InputException.reading(file, e);
    }
  }

  private static Optional<RunRecord> read(JsonReader json, Path file) throws IOException {
    int format = 0;
    String program = "";
    String version = "";
    List<Input> inputs = new ArrayList<>();
    Settings settings = Settings.defaults();
    List<String> choices = List.of();
    List<String> warnings = List.of();
    List<String> files = List.of();
    json.beginObject();
    while (json.hasNext()) {
      switch (json.nextName()) {
        case "format" -> format = json.nextInt();
        case "program" -> program = json.nextString();
        case "version" -> version = json.nextString();
        case "inputs" -> readInputs(json, inputs);
        case "settings" -> settings = readSettings(json);
        case "choices" -> choices = readTexts(json);
        case "warnings" -> warnings = readTexts(json);
        case "files" -> files = readTexts(json);
        default -> json.skipValue();
      }
      if (format > FORMAT && program.equals(PROGRAM)) {
        throw InputException.in(
            file,
            "a later release of REMscope wrote these results. Update REMscope, or use another folder.");
      }
    }
    return program.equals(PROGRAM)
        ? Optional.of(new RunRecord(version, inputs, settings, choices, warnings, files))
        : Optional.empty();
  }

  private static void readInputs(JsonReader json, List<Input> inputs) throws IOException {
    json.beginArray();
    while (json.hasNext()) {
      String role = "";
      String name = "";
      long bytes = 0;
      json.beginObject();
      while (json.hasNext()) {
        switch (json.nextName()) {
          case "role" -> role = json.nextString();
          case "name" -> name = json.nextString();
          case "bytes" -> bytes = json.nextLong();
          default -> json.skipValue();
        }
      }
      json.endObject();
      inputs.add(new Input(role, name, bytes));
    }
    json.endArray();
  }

  private static Settings readSettings(JsonReader json) throws IOException {
    Settings settings = Settings.defaults();
    json.beginObject();
    while (json.hasNext()) {
      String key = json.nextName();
      String text =
          json.peek() == JsonToken.BOOLEAN
              ? Boolean.toString(json.nextBoolean())
              : json.nextString();
      for (Setting setting : Setting.values()) {
        if (setting.key().equals(key) && !text.equals(setting.defaultText())) {
          try {
            settings = settings.with(setting, text);
          } catch (InputException e) {
            throw new MalformedJsonException(e);
          }
        }
      }
    }
    json.endObject();
    return settings;
  }

  private static List<String> readTexts(JsonReader json) throws IOException {
    List<String> texts = new ArrayList<>();
    json.beginArray();
    while (json.hasNext()) {
      texts.add(json.nextString());
    }
    json.endArray();
    return texts;
  }
}
