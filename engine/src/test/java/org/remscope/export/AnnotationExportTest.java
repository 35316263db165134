package org.remscope.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.Layer;
import org.remscope.analysis.Setting;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.edf.AnnotationFile;
import org.remscope.edf.Recordings;
import org.remscope.recording.Annotation;
import org.remscope.recording.Recording;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.ScoringOptions;
import org.remscope.scoring.Scorings;
import org.remscope.testing.HandMadeEdf;
import org.remscope.testing.Prerequisites;

class AnnotationExportTest {
  private static final Path SCORED = Prerequisites.project("test-recordings/scored.edf");
  private static final Settings EVERY_LAYER =
      Settings.defaults()
          .with(Setting.LAYERS, "substages,cycles,nrem,stages,events,custom")
          .with(Setting.SUBSTAGE, "slow=sem AND NOT rem")
          .with(Setting.EEG, "ROC");

  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  /** Wake for 1 min, N2 for 20, REM for 6, then one unscored epoch and N3 for 30 s. */
  private Path night() throws IOException {
    Files.writeString(
        folder.resolve("night.txt"),
        "W\n".repeat(2) + "N2\n".repeat(40) + "R\n".repeat(12) + "?\nN3\n");
    return new HandMadeEdf(56 * 30)
        .signal("LOC", 16, i -> HandMadeEdf.left(i) / 40)
        .signal(
            "ROC",
            16,
            i ->
                (int)
                    ((i / 16 % 60 < 6 ? 900 : 20) * Math.sin(i * (i / 16 % 120 < 60 ? 0.16 : 0.8))))
        .annotations(
            20,
            record -> "+" + record + ".5||$" + (record == 9 ? "+9.5|Cycle 1 of the pump|$" : ""))
        .write(folder.resolve("night.edf"));
  }

  private List<Annotation> copy(
      Path source, Optional<Path> scoring, Settings settings, String name) {
    try (Recording recording = Recordings.open(source)) {
      AnnotationExport export =
          AnnotationExport.of(
              recording,
              Analysis.night(
                  recording,
                  Analysis.scoring(recording, scoring, settings),
                  settings,
                  Progress.NONE));
      export.writeAnnotations(folder.resolve("annotations.edf"));
      warnings.addAll(export.writeCopy(folder.resolve(name), Progress.NONE));
    }
    return AnnotationFile.read(folder.resolve(name)).annotations();
  }

  @Test
  void theDefaultLayersHaveTheirTextsAndPlaces() throws IOException {
    List<Annotation> all = copy(night(), Optional.empty(), Settings.defaults(), "copy.edf");
    assertThat(all)
        .filteredOn(a -> !a.text().startsWith("REM sub-stage"))
        .containsExactly(
            new Annotation(0, 60, "Sleep stage W"),
            new Annotation(9, 0, "Cycle 1 of the pump"),
            new Annotation(60, 1200, "Cycle 1 NREM"),
            new Annotation(60, 1200, "NREM period 1"),
            new Annotation(60, 1200, "Sleep stage N2"),
            new Annotation(1260, 360, "Cycle 1 REM"),
            new Annotation(1260, 360, "Sleep stage R"),
            new Annotation(1620, 30, "Sleep stage ?"),
            new Annotation(1650, 30, "Sleep stage N3"));
    assertThat(all)
        .extracting(Annotation::text)
        .contains("REM sub-stage 1 (none)", "REM sub-stage 2 (SEM)", "REM sub-stage 3 (REM)")
        .allMatch(text -> text.length() < 32);
    assertThat(AnnotationFile.read(folder.resolve("annotations.edf")).annotations())
        .isEqualTo(all.stream().filter(a -> !a.text().contains("pump")).toList());
    assertThat(warnings).isEmpty();
  }

  @Test
  void exportingFromACopyReplacesEveryLayer() throws IOException {
    List<Annotation> first = copy(night(), Optional.empty(), EVERY_LAYER, "first.edf");
    assertThat(first)
        .extracting(Annotation::text)
        .contains(
            "SEM event (ROC minus LOC)",
            "REM event (ROC minus LOC)",
            "Delta event (ROC)",
            "slow (custom sub-stage)");
    assertThat(copy(folder.resolve("first.edf"), Optional.empty(), EVERY_LAYER, "second.edf"))
        .containsExactlyInAnyOrderElementsOf(first);
    assertThat(
            copy(
                folder.resolve("second.edf"),
                Optional.of(folder.resolve("night.txt")),
                Settings.defaults().with(Setting.LAYERS, "nrem"),
                "third.edf"))
        .filteredOn(a -> !a.text().startsWith("Sleep stage"))
        .extracting(Annotation::text)
        .containsExactly("Cycle 1 of the pump", "NREM period 1");
    assertThat(warnings).isEmpty();
  }

  @Test
  void theExportedStagesReadBackAsTheSameScoring() throws IOException {
    Path night = night();
    copy(night, Optional.empty(), EVERY_LAYER.with(Setting.OFFSET, "-45"), "copy.edf");
    try (Recording recording = Recordings.open(night)) {
      Hypnogram again =
          Scorings.read(folder.resolve("annotations.edf"), recording, ScoringOptions.AUTOMATIC)
              .hypnogram();
      assertThat(again.stages())
          .isEqualTo(
              Scorings.read(folder.resolve("night.txt"), ScoringOptions.AUTOMATIC)
                  .hypnogram()
                  .stages());
      assertThat(again.offsetSeconds()).isCloseTo(-45, within(1e-6));
    }
  }

  @Test
  void ownStagesAreKeptWithAWarningWhereTheyDiffer() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "N2\n".repeat(3) + "R\n".repeat(7));
    assertThat(copy(SCORED, Optional.of(other), Settings.defaults(), "copy.edf"))
        .filteredOn(a -> a.text().startsWith("Sleep"))
        .containsExactly(
            new Annotation(0, 60, "Sleep stage N2"), new Annotation(60, 240, "Sleep stage R"));
    assertThat(AnnotationFile.read(folder.resolve("annotations.edf")).annotations())
        .contains(new Annotation(90, 210, "Sleep stage R"));
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("differ from the scoring used, first at 60 s");
    copy(SCORED, Optional.empty(), Settings.defaults().with(Setting.OFFSET, "5"), "copy.edf");
    assertThat(warnings).hasSize(2);
  }

  @Test
  void subStagesOfAnotherStageAreNotCalledRem() {
    assertThat(
            copy(
                SCORED,
                Optional.empty(),
                Settings.defaults().with(Setting.STAGE, "N2"),
                "copy.edf"))
        .extracting(Annotation::text)
        .contains("N2 sub-stage 1 (none)")
        .noneMatch(text -> text.startsWith("REM sub"));
  }

  @Test
  void cyclesAloneExportAndNeverReplaceTheirScoring() throws IOException {
    try (Recording recording = Recordings.open(night())) {
      Path scoring = folder.resolve("night.txt");
      AnnotationExport export =
          AnnotationExport.of(
              recording,
              Analysis.cycles(
                  Scorings.read(scoring, recording, ScoringOptions.AUTOMATIC),
                  Settings.defaults()));
      export
          .withLayers(Set.of(Layer.CYCLES, Layer.SUBSTAGES))
          .writeAnnotations(folder.resolve("cycles.edf"));
      assertThat(AnnotationFile.read(folder.resolve("cycles.edf")).annotations())
          .extracting(Annotation::text)
          .containsExactly("Cycle 1 NREM", "Cycle 1 REM");
      assertThatThrownBy(() -> export.writeAnnotations(scoring))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("the scoring");
      assertThatThrownBy(() -> export.writeCopy(recording.path(), Progress.NONE))
          .hasMessageContaining("the recording itself");
    }
  }
}
