package org.remscope.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.LegendItem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.Progress;
import org.remscope.base.Table;
import org.remscope.chart.plot.Blocks;
import org.remscope.chart.plot.Figure;
import org.remscope.chart.plot.Palette;
import org.remscope.chart.plot.Panel;
import org.remscope.edf.EdfWriter;
import org.remscope.edf.Recordings;
import org.remscope.harness.Fonts;
import org.remscope.microstructure.BoutCurves;
import org.remscope.recording.Recording;
import org.remscope.report.Reports;
import org.remscope.study.StudyNight;

/** Artefacts in the figures and the reports. */
class ArtefactFiguresTest {
  private static final int RATE_HZ = 64;

  @TempDir Path folder;

  @BeforeEach
  void needFonts() {
    Fonts.require();
  }

  @Test
  void timeThatIsLeftOutIsHatchedAndSetsNoScale() {
    try (Recording recording = spoiled(2500)) {
      NightResult night = analyzed(recording, "98-112");
      Figure figure = Charts.bout(night, night.bouts().get(0), curves(recording, night));
      for (Panel panel : figure.panels()) {
        assertThat(Examples.blocks(panel))
            .filteredOn(block -> block.colour().equals(Palette.EXCLUDED))
            .extracting(Blocks.Block::left, Blocks.Block::right)
            .containsExactly(tuple(98.0, 112.0));
        assertThat(panel.plot().getRangeAxis().getUpperBound()).isBetween(0.0, 100.0);
      }
      assertThat(figure.keys()).extracting(LegendItem::getLabel).contains("Left out");
      assertThat(new String(Examples.bytes(figure::writeSvg), StandardCharsets.UTF_8))
          .doesNotContain("NaN", "<image");
    }
  }

  @Test
  void whatIsLeftOutDoesNotEnterTheSpectra() {
    try (Recording spoiled = spoiled(2500);
        Recording clean = spoiled(0)) {
      assertThat(curves(spoiled, analyzed(spoiled, "98-112")).sem().spectrum())
          .containsExactly(curves(clean, analyzed(clean, "98-112")).sem().spectrum());
    }
  }

  @Test
  void theNightsReportGivesBothFiguresUntilTheArtefactIsLeftOut() {
    try (Recording recording = spoiled(2500)) {
      NightResult with = analyzed(recording, "");
      NightResult without = analyzed(recording, "auto");
      assertThat(Examples.page(Examples.written(Reports.night(recording, with))))
          .containsSubsequence(
              phasic(with) + "</b>Phasic",
              phasic(without) + "</b>Phasic without artefacts",
              "Left out: nothing",
              ">large<",
              ">no<");
      assertThat(Examples.page(Examples.written(Reports.night(recording, without))))
          .contains("</b>Left out", ">yes<", "weighted by its kept time")
          .doesNotContain("</b>Phasic without artefacts", "NaN");
    }
  }

  @Test
  void aStudyListsTheWorstNightFirstAlsoAmongNightsOfAnOlderRelease() {
    List<StudyNight> nights =
        List.of(
            Examples.studyNight("older", "", Settings.defaults(), List.of("It was cut off."), 5),
            noted("cut", "", 10, 300),
            noted("mild", "artefacts", 13, 0),
            noted("bad", "short; artefacts", 25, 0),
            noted("dead", "leads differ", 10, 0));
    assertThat(Examples.page(Examples.written(Reports.study(Examples.study(nights)))))
        .containsSubsequence(
            ">dead<",
            ">bad<",
            "10.0 % phasic with its artefacts, and 25.0 % without",
            ">mild<",
            ">cut<",
            "25.0 % of its bouts",
            ">older<",
            "id=\"all-nights\"");
  }

  private static StudyNight noted(String name, String note, double clean, double excluded) {
    StudyNight plain = Examples.studyNight(name, "", 10);
    return new StudyNight(
        name,
        name,
        "",
        Table.of("summary", List.of(name))
            .decimal("clean_pct_phasic", 1, row -> clean)
            .seconds("excluded_s", row -> excluded)
            .seconds("analyzed_s", row -> 900.0)
            .build(),
        Table.of("bouts", List.of(note)).text("note", row -> row).build(),
        plain.cycles(),
        plain.shares(),
        plain.sharesByCycle(),
        plain.settings(),
        List.of(),
        List.of(),
        true);
  }

  private static String phasic(NightResult night) {
    return ResultWords.percent(night.shares().orElseThrow().phasicPercent());
  }

  private static BoutCurves curves(Recording recording, NightResult night) {
    return Analysis.curves(recording, night, night.bouts().get(0));
  }

  private static NightResult analyzed(Recording recording, String exclude) {
    Settings settings =
        Settings.defaults().with("rem", "0-240").with("eog", "EOG").with("exclude", exclude);
    return Analysis.night(recording, Optional.empty(), settings, Progress.NONE);
  }

  /** Bursts of 50 µV at 2 Hz, and a slow swing of this size from 100 to 110 s. */
  private Recording spoiled(double swingUv) {
    Path file = folder.resolve(swingUv + ".edf");
    new EdfWriter(LocalDateTime.of(2020, 1, 1, 23, 0), "synthetic")
        .add(
            new EdfWriter.Signal(
                "EOG",
                "uV",
                RATE_HZ,
                3000,
                i -> {
                  double t = (double) i / RATE_HZ;
                  return (t % 40 < 4 ? 50 : 5) * Math.sin(4 * Math.PI * t)
                      + (t >= 100 && t < 110 ? swingUv * Math.sin(2 * Math.PI * t) : 0);
                }))
        .write(file, 240, Progress.NONE);
    return Recordings.open(file);
  }
}
