package org.remscope.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Setting;
import org.remscope.analysis.Settings;
import org.remscope.base.Progress;
import org.remscope.base.Table;
import org.remscope.edf.EdfWriter;
import org.remscope.edf.Recordings;
import org.remscope.internal.measures.Steps;
import org.remscope.recording.Recording;
import org.remscope.testing.MadeRecording;

class ResultFolderTest {
  @TempDir Path folder;
  private Path night;
  private Path out;

  @BeforeEach
  void writeNight() {
    night = folder.resolve("=night.edf");
    out = folder.resolve("out");
    new EdfWriter(LocalDateTime.of(2020, 1, 2, 23, 0), "")
        .add(new EdfWriter.Signal("@EOG, h", "uV", 50, 500, i -> MadeRecording.eyes(i / 50.0)))
        .write(night, 300, Progress.NONE);
  }

  private void run(Path source, String span, Figures figures, Setting... flags) {
    Settings settings = Settings.defaults().with(Setting.REM, span);
    for (Setting flag : flags) {
      settings = settings.with(flag, true);
    }
    try (Recording recording = Recordings.open(source)) {
      NightResult result = Analysis.night(recording, Optional.empty(), settings, Progress.NONE);
      ResultFolder.write(out, recording, result, figures, Progress.NONE);
    }
  }

  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(
            out.relativize(file).toString().replace('\\', '/'),
            Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  @Test
  void aSecondRunRemovesItsOwnStaleFilesAndNothingElse() throws IOException {
    Figures plot = (target, progress) -> target.write("plots/bout-01.png", file -> file.write(1));
    run(night, "0-300", plot, Setting.DATABASE, Setting.EXPORT_COPY);
    assertThat(contents()).containsKeys("events.sqlite", "annotated.edf", "plots/bout-01.png");
    Files.writeString(out.resolve("plots/mine.png"), "mine");
    Files.writeString(out.resolve("cycles.csv"), "mine too");
    Files.createDirectories(out.resolve(".remscope-1.part/plots"));
    run(night, "0-300", plot, Setting.NO_PLOTS);
    assertThat(contents())
        .containsOnlyKeys(
            "summary.csv",
            "bouts.csv",
            "substages.csv",
            "events.csv",
            "artefacts.csv",
            "eye_movements.csv",
            "by_substage.csv",
            "annotations.edf",
            "run.json",
            "plots/mine.png",
            "cycles.csv");
    assertThat(out.resolve(".remscope-1.part")).doesNotExist();
  }

  @Test
  void theSameInputGivesTheSameBytesInAnyLocale() throws IOException {
    run(night, "0-300", Figures.NONE);
    Map<String, String> first = contents();
    Locale before = Locale.getDefault();
    try {
      for (String language : List.of("de", "tr", "ar")) {
        Locale.setDefault(Locale.forLanguageTag(language));
        run(night, "0-300", Figures.NONE);
        assertThat(contents()).isEqualTo(first);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aWriteThatFailsLeavesTheEarlierResults() throws IOException {
    run(night, "0-300", Figures.NONE);
    Map<String, String> earlier = contents();
    Figures full =
        (target, progress) ->
            target.write(
                "report.html",
                file -> {
                  file.write(1);
                  throw new IOException("No space left on device");
                });
    assertThatThrownBy(() -> run(night, "0-100", full))
        .hasMessageContainingAll(out.resolve("report.html").toString(), "No space left");
    assertThat(contents()).isEqualTo(earlier);
  }

  @Test
  void anInputInTheFolderIsNeitherReplacedNorRemoved() throws IOException {
    run(night, "0-300", Figures.NONE, Setting.EXPORT_COPY);
    Path copy = out.resolve("annotated.edf");
    byte[] bytes = Files.readAllBytes(copy);
    assertThatThrownBy(() -> run(copy, "0-100", Figures.NONE, Setting.EXPORT_COPY))
        .hasMessageContaining("is an input");
    run(copy, "0-100", Figures.NONE);
    assertThat(copy).hasBinaryContent(bytes);
  }

  @Test
  void namesStayTextAndReadBack() throws IOException {
    run(night, "0-300", Figures.NONE);
    assertThat(Files.readAllLines(out.resolve("summary.csv")).get(1))
        .startsWith("'=night.edf,\"'@EOG, h\",,");
    Table summary = Csv.read(out.resolve("summary.csv"));
    assertThat(summary.column("eog")).containsExactly(new Table.Cell("@EOG, h"));
    assertThat(summary.column("analyzed_s").get(0).number()).hasValue(300);
  }

  @Test
  void runJsonHasEverySettingAndReadsBack() throws IOException {
    run(night, "0-300", Figures.NONE, Setting.ORIGINAL);
    JsonObject json =
        JsonParser.parseString(Files.readString(out.resolve("run.json"))).getAsJsonObject();
    assertThat(json.get("format").getAsInt()).isEqualTo(1);
    assertThat(json.getAsJsonObject("settings").size()).isEqualTo(Steps.options().size());
    assertThat(json.getAsJsonObject("settings").get("window").getAsString()).isEqualTo("2.5");
    RunRecord read = RunRecord.in(out).orElseThrow();
    assertThat(read.inputs().get(0).bytes()).isEqualTo(Files.size(night));
    assertThat(read.settings().isOn(Setting.ORIGINAL)).isTrue();
    assertThat(read.choices())
        .containsExactly(
            "EOG: @EOG, h, at 50 Hz.",
            "Muscle artefacts are not looked for, as that needs an EOG of over 90 Hz.");
  }

  @Test
  void resultsOfALaterReleaseAreNotReplaced() throws IOException {
    Files.createDirectories(out);
    Files.writeString(
        out.resolve("run.json"), "{\"format\": 2, \"program\": \"REMscope\", \"inputs\": 7}");
    assertThatThrownBy(() -> run(night, "0-300", Figures.NONE))
        .hasMessageContaining("later release");
  }
}
