package org.remscope.export;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.remscope.analysis.Settings;
import org.remscope.internal.artefacts.ArtefactOptions;
import org.remscope.internal.message.Remarks;
import org.remscope.recording.Annotation;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.Stage;

/** The scoring before any edit, in run.json, so that a night can be edited further without it. */
final class StoredScoring {
  private static final String LIGHTS_OFF = "lights_off_s";
  private static final String LIGHTS_ON = "lights_on_s";

  private StoredScoring() {}

  /** With only the events that the settings leave out, as others may be notes on the patient. */
  static Scoring of(Scoring scoring, Settings settings) {
    List<String> words = settings.get(ArtefactOptions.ANNOTATIONS);
    List<Annotation> used = new ArrayList<>();
    for (Annotation event : scoring.events()) {
      if (words.stream().anyMatch(word -> ArtefactOptions.names(word, event))) {
        used.add(event);
      }
    }
    return new Scoring(scoring.source(), scoring.hypnogram(), scoring.remarks(), used);
  }

  static void write(JsonWriter json, Scoring scoring) throws IOException {
    Hypnogram hypnogram = scoring.hypnogram();
    json.beginObject().name("epoch_s").value(hypnogram.epochSeconds());
    json.name("offset_s").value(hypnogram.offsetSeconds());
    if (hypnogram.lightsOffSeconds().isPresent()) {
      json.name(LIGHTS_OFF).value(hypnogram.lightsOffSeconds().getAsDouble());
    }
    if (hypnogram.lightsOnSeconds().isPresent()) {
      json.name(LIGHTS_ON).value(hypnogram.lightsOnSeconds().getAsDouble());
    }
    StringJoiner stages = new StringJoiner(" ");
    for (Stage stage : hypnogram.stages()) {
      stages.add(stage.symbol());
    }
    json.name("stages").value(stages.toString()).name("events").beginArray();
    for (Annotation event : scoring.events()) {
      json.beginObject().name("start_s").value(event.onsetSeconds());
      json.name("duration_s").value(event.durationSeconds());
      json.name("text").value(event.text()).endObject();
    }
    json.endArray();
    RunRecord.writeTexts(json.name("choices"), scoring.choices());
    RunRecord.writeTexts(json.name("warnings"), scoring.warnings());
    json.endObject();
  }

  static Scoring read(JsonObject json, Path file) {
    Hypnogram hypnogram =
        new Hypnogram(
            Stream.of(RunRecord.member(json, "stages").getAsString().split(" ", -1))
                .map(Stage::ofSymbol)
                .toList(),
            number(json, "epoch_s"),
            number(json, "offset_s"),
            figure(json, LIGHTS_OFF),
            figure(json, LIGHTS_ON));
    List<Annotation> events = new ArrayList<>();
    for (JsonElement event : RunRecord.member(json, "events").getAsJsonArray()) {
      events.add(
          new Annotation(
              number(event, "start_s"),
              number(event, "duration_s"),
              RunRecord.member(event, "text").getAsString()));
    }
    return new Scoring(
        file,
        hypnogram,
        Remarks.of(RunRecord.texts(json, "choices"), RunRecord.texts(json, "warnings")),
        events);
  }

  private static double number(JsonElement json, String name) {
    return RunRecord.member(json, name).getAsDouble();
  }

  private static OptionalDouble figure(JsonObject json, String name) {
    return json.has(name) ? OptionalDouble.of(number(json, name)) : OptionalDouble.empty();
  }
}
