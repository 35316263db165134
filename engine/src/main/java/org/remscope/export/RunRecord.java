package org.remscope.export;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.remscope.analysis.Settings;
import org.remscope.base.AtomicFile;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.internal.Internal;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.settings.Option;
import org.remscope.scoring.Scoring;

/**
 * What run.json says: all that is needed to do a run again and to judge its results.
 *
 * @param version the release of REMscope that ran
 * @param files the other files that the run wrote, from the result folder
 * @param scoring as it was before any edit; results of the first release lack it
 * @param checks each table's checksum, by its file's name; the first release wrote none
 */
public record RunRecord(
    String version,
    List<Input> inputs,
    Settings settings,
    List<String> choices,
    List<String> warnings,
    List<String> files,
    Optional<Scoring> scoring,
    @Internal Map<String, String> checks) {
  public static final String FILE_NAME = "run.json";
  private static final int FORMAT = 1;
  private static final String PROGRAM = "REMscope";

  @Internal
  public RunRecord {
    inputs = List.copyOf(inputs);
    choices = List.copyOf(choices);
    warnings = List.copyOf(warnings);
    files = List.copyOf(files);
    checks = Collections.unmodifiableMap(new LinkedHashMap<>(checks));
  }

  public RunRecord(
      String version,
      List<Input> inputs,
      Settings settings,
      List<String> choices,
      List<String> warnings,
      List<String> files) {
    this(version, inputs, settings, choices, warnings, files, Optional.empty(), Map.of());
  }

  /**
   * A file that was read. Its folder is left out, as that often names the patient.
   *
   * @param role recording, scoring or recording_part
   */
  public record Input(String role, String name, long bytes) {
    public static Input of(String role, Path file) {
      try {
        // The scoring file of results that were opened again may be gone.
        return new Input(role, FileNames.name(file), Files.exists(file) ? Files.size(file) : 0);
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
          for (Option<?> option : Steps.options()) {
            if (option.isFlag()) {
              json.name(option.key()).value(settings.get(option).equals(true));
            } else {
              json.name(option.key()).value(settings.values().textInEffect(option));
            }
          }
          json.endObject();
          writeTexts(json.name("choices"), choices);
          writeTexts(json.name("warnings"), warnings);
          writeTexts(json.name("files"), files);
          json.name("checks").beginObject();
          for (Map.Entry<String, String> check : checks.entrySet()) {
            json.name(check.getKey()).value(check.getValue());
          }
          json.endObject();
          if (scoring.isPresent()) {
            StoredScoring.write(json.name("scoring"), scoring.get());
          }
          json.endObject();
          writer.append('\n').flush();
        });
  }

  static void writeTexts(JsonWriter json, List<String> texts) throws IOException {
    json.beginArray();
    for (String text : texts) {
      json.value(text);
    }
    json.endArray();
  }

  /**
   * The record in a result folder; empty where there is none, or it is damaged or another
   * program's. Its settings name the window and background that were in effect.
   *
   * @throws InputException if a later release wrote it in a format that this one does not know
   */
  public static Optional<RunRecord> in(Path folder) {
    Path file = folder.resolve(FILE_NAME);
    if (!FileNames.isFile(file)) {
      return Optional.empty();
    }
    try {
      return read(JsonParser.parseString(Files.readString(file)).getAsJsonObject(), file);
    } catch (JsonParseException
        | CharacterCodingException
        | IllegalStateException
        | UnsupportedOperationException
        | IllegalArgumentException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw InputException.reading(file, e);
    }
  }

  private static Optional<RunRecord> read(JsonObject json, Path file) {
    if (!member(json, "program").getAsString().equals(PROGRAM)) {
      return Optional.empty();
    }
    if (member(json, "format").getAsInt() > FORMAT) {
      throw InputException.in(
          file,
          "a later release of REMscope wrote these results. Update REMscope, or use another folder.");
    }
    List<Input> inputs = new ArrayList<>();
    for (JsonElement input : member(json, "inputs").getAsJsonArray()) {
      inputs.add(
          new Input(
              member(input, "role").getAsString(),
              member(input, "name").getAsString(),
              member(input, "bytes").getAsLong()));
    }
    Settings settings = Settings.defaults();
    JsonObject stored = member(json, "settings").getAsJsonObject();
    try {
      for (Option<?> option : Steps.options()) {
        settings =
            stored.has(option.key())
                ? settings.with(option, stored.get(option.key()).getAsString())
                : settings;
      }
    } catch (InputException e) {
      return Optional.empty();
    }
    Map<String, String> checks = new LinkedHashMap<>();
    if (json.has("checks")) {
      member(json, "checks")
          .getAsJsonObject()
          .asMap()
          .forEach((name, sum) -> checks.put(name, sum.getAsString()));
    }
    return Optional.of(
        new RunRecord(
            member(json, "version").getAsString(),
            inputs,
            settings,
            texts(json, "choices"),
            texts(json, "warnings"),
            texts(json, "files"),
            Optional.ofNullable(json.get("scoring"))
                .map(scoring -> StoredScoring.read(scoring.getAsJsonObject(), file)),
            checks));
  }

  /** One that is missing is JSON's null, which cannot be read as anything. */
  static JsonElement member(JsonElement json, String name) {
    return json.getAsJsonObject().asMap().getOrDefault(name, JsonNull.INSTANCE);
  }

  static List<String> texts(JsonObject json, String name) {
    return member(json, name).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }
}
