package org.remscope.scoring.internal.table;

import static org.remscope.scoring.internal.ScoringFileOptions.CODES;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.remscope.base.InputException;
import org.remscope.internal.message.Message;
import org.remscope.internal.text.Decimals;
import org.remscope.internal.text.Words;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.ScoringLimits;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.codes.Vocabulary;

/** The stages that a sidecar's "Levels" give the values of one column. */
record SidecarLevels(String column, Map<String, Stage> stages) {
  private static final int MOST_LEVELS = 1000;

  boolean describeStages() {
    return stages.values().stream().filter(stage -> stage != Stage.UNSCORED).distinct().count() > 1;
  }

  static List<SidecarLevels> read(Path sidecar) {
    List<SidecarLevels> columns = new ArrayList<>();
    try (JsonReader json = TextFile.json(sidecar)) {
      if (Files.size(sidecar) > ScoringLimits.MOST_BYTES) {
        throw ScoringLimits.tooLarge(sidecar, "");
      }
      if (json.peek() != JsonToken.BEGIN_OBJECT) {
        return columns;
      }
      json.beginObject();
      while (json.hasNext()) {
        String column = json.nextName();
        readMember(
            json,
            "levels",
            JsonToken.BEGIN_OBJECT,
            () -> columns.add(new SidecarLevels(column, levels(json))));
      }
      return columns;
    } catch (IOException | IllegalStateException e) {
      throw new InputException(
          Message.filled(
              "%s: this sidecar says what the stage codes mean, but it is not valid JSON. Correct it, or pass %s.",
              sidecar, CODES),
          e);
    }
  }

  @FunctionalInterface
  private interface Step {
    void run() throws IOException;
  }

  /** Passes over a value, but for the member of that name and type if the value is an object. */
  private static void readMember(JsonReader json, String key, JsonToken type, Step read)
      throws IOException {
    if (json.peek() != JsonToken.BEGIN_OBJECT) {
      json.skipValue();
      return;
    }
    json.beginObject();
    while (json.hasNext()) {
      if (Words.key(json.nextName()).equals(key) && json.peek() == type) {
        read.run();
      } else {
        json.skipValue();
      }
    }
    json.endObject();
  }

  private static Map<String, Stage> levels(JsonReader json) throws IOException {
    Map<String, Stage> stages = new LinkedHashMap<>();
    json.beginObject();
    while (json.hasNext()) {
      String value = json.nextName();
      Step read =
          () -> {
            String text = json.nextString();
            // Some sidecars have the pairs the other way round: "Wake": 0.
            boolean turned = Decimals.isNumber(text) && !Decimals.isNumber(value);
            Optional<Stage> stage = meaning(turned ? value : text);
            Label own = Vocabulary.label(value);
            if (stage.isPresent() && stages.size() < MOST_LEVELS) {
              stages.put(
                  turned ? text : value, !turned && own.isEpochWord() ? own.stage() : stage.get());
            }
          };
      if (json.peek() == JsonToken.STRING || json.peek() == JsonToken.NUMBER) {
        read.run();
      } else {
        readMember(json, "description", JsonToken.STRING, read);
      }
    }
    json.endObject();
    return stages;
  }

  /** A level is free text, such as "N3 (slow-wave sleep)"; its parts must agree. */
  private static Optional<Stage> meaning(String text) {
    Set<Stage> stages = EnumSet.noneOf(Stage.class);
    Label whole = Vocabulary.label(text.replaceAll("\\([^()]{0,80}\\)", ""));
    if (whole.isScored()) {
      return Optional.of(whole.stage());
    }
    for (String part : text.split("[(),;:/]| - | or ", 20)) {
      Label label = Vocabulary.label(part.trim());
      if (label.isEpochWord() && label.kind() != Label.Kind.UNKNOWN_STAGE) {
        stages.add(label.stage());
      }
    }
    return stages.size() == 1 ? stages.stream().findFirst() : Optional.empty();
  }
}
