package org.remscope.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Setting;
import org.remscope.analysis.Settings;
import org.remscope.base.FileNames;
import org.remscope.base.Progress;
import org.remscope.edf.Recordings;
import org.remscope.internal.step.Row;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.Event;
import org.remscope.microstructure.SubStage;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.scoring.Scoring;

class DemoNightTest {
  @TempDir static Path folder;
  private static Path file;
  private static NightResult night;

  @BeforeAll
  static void analyze() {
    file = DemoNight.write(folder, Progress.NONE);
    Settings settings = Settings.defaults().with(Setting.EEG, "C4");
    try (Recording recording = Recordings.open(file)) {
      night =
          Analysis.night(
              recording,
              Analysis.scoring(recording, Optional.empty(), settings),
              settings,
              Progress.NONE);
    }
  }

  @Test
  void isAnOrdinaryNightThatNeedsNoDecision() {
    assertThat(night.warnings()).isEmpty();
    assertThat(night.eog().label()).isEqualTo("EOG E2-M2 minus EOG E1-M2");
    assertThat(night.cycles().orElseThrow().cycleCount()).isEqualTo(5);
    assertThat(night.cycles().orElseThrow().statistics().inBedMinutes()).hasValue(450);
    assertThat(night.bouts()).allMatch(bout -> bout.sigmaRatio().orElseThrow() < 0.8);
    for (SubStage subStage : SubStage.values()) {
      assertThat(night.shares().orElseThrow().percent(subStage)).isGreaterThan(3);
    }
  }

  @Test
  void theAnalysisFindsTheSlowEyeMovementsAndFewOthers() {
    assertFound(DemoNight.script().slowMovements(), Band.SEM);
  }

  @Test
  void theAnalysisFindsTheRapidEyeMovementsAndFewOthers() {
    assertFound(DemoNight.script().rapidMovements(), Band.REM);
  }

  private static void assertFound(List<Span> putIn, String band) {
    List<Span> found =
        night.bouts().stream()
            .flatMap(bout -> bout.events(band).stream())
            .map(Event::span)
            .toList();
    assertThat(putIn).hasSizeGreaterThan(80);
    assertThat(putIn)
        .as("movements whose middle lies in an event")
        .allMatch(span -> found.stream().anyMatch(event -> event.contains(middle(span))));
    assertThat(
            found.stream()
                .filter(event -> putIn.stream().noneMatch(span -> span.contains(middle(event)))))
        .as("events where nothing was put in")
        .hasSizeLessThan(found.size() / 20);
  }

  private static double middle(Span span) {
    return (span.startSeconds() + span.endSeconds()) / 2;
  }

  @Test
  void isTheSameEachTimeAndSaysThatItIsSynthetic(@TempDir Path other) throws IOException {
    assertThat(Files.mismatch(file, DemoNight.write(other, Progress.NONE))).isEqualTo(-1);
    assertThat(FileNames.name(file)).contains("synthetic");
    try (InputStream in = Files.newInputStream(file)) {
      assertThat(new String(in.readNBytes(256), StandardCharsets.US_ASCII)).contains("Synthetic");
    }
  }

  @Test
  void itsSpoiledTwinWarnsAndIsCuredByLeavingOut(@TempDir Path other) {
    try (Recording recording =
        Recordings.open(DemoNight.writeWithArtefacts(other, Progress.NONE))) {
      Settings settings = Settings.defaults().with("ecg", "auto");
      Optional<Scoring> scoring = Analysis.scoring(recording, Optional.empty(), settings);
      NightResult spoiled = Analysis.night(recording, scoring, settings, Progress.NONE);
      NightResult cured =
          Analysis.night(recording, scoring, settings.with("exclude", "auto"), Progress.NONE);
      assertThat(spoiled.bouts())
          .extracting(Bout::noteText)
          .containsExactly("artefacts", "", "", "", "artefacts", "", "");
      assertThat(spoiled.warnings()).singleElement().asString().contains("--exclude auto");
      assertThat(cured.warnings()).isEmpty();
      List<Row> states = Row.of(cured.table("by_substage").orElseThrow());
      Row tonic = states.get(states.size() - 3);
      Row phasic = states.get(states.size() - 2);
      assertThat(phasic.number("heart_rate_bpm") - tonic.number("heart_rate_bpm"))
          .isBetween(2.0, 6.0);
      assertThat(states.get(states.size() - 1).number("rem_density_per_min")).isBetween(4.0, 15.0);
      assertThat(firstPhasic(spoiled)).isLessThan(firstPhasic(night) - 5);
      assertThat(firstPhasic(cured)).isCloseTo(firstPhasic(night), within(2.0));
    }
  }

  private static double firstPhasic(NightResult result) {
    return result.bouts().get(0).shares().orElseThrow().phasicPercent();
  }
}
