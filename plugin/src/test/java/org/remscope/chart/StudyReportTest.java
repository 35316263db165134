package org.remscope.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.remscope.chart.Examples.study;
import static org.remscope.chart.Examples.studyNight;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jfree.data.xy.IntervalXYDataset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.remscope.analysis.Setting;
import org.remscope.analysis.Settings;
import org.remscope.harness.Fonts;
import org.remscope.report.Reports;
import org.remscope.study.Study;
import org.remscope.study.StudyNight;

class StudyReportTest {
  /** The whole nights of group A have 6, 8, 10, 12 and 14 % phasic, from one to three cycles. */
  private static final List<StudyNight> NIGHTS =
      List.of(
          studyNight("a1", "A", 6),
          studyNight("a2", "A", 4, 12),
          studyNight("a3", "A", 10, 10, 10),
          studyNight("a4", "A", 12),
          studyNight("a5", "A", 14),
          studyNight("b1", "B", 30, 40));

  @BeforeEach
  void needFonts() {
    Fonts.require();
  }

  @Test
  void eachNightIsOnePointAndOneValueOfItsGroupsMean() {
    Panel phasic = new StudyCharts(new Comparison(study(NIGHTS))).byGroup().panels().get(0);
    IntervalXYDataset means = (IntervalXYDataset) phasic.plot().getDataset(1);

    assertThat(Examples.behind(phasic, Dots.class))
        .extracting(dots -> dots.points().stream().map(Point2D::getY).toList())
        .containsExactly(List.of(6.0, 8.0, 10.0, 12.0, 14.0), List.of(35.0));
    assertThat(CurveTest.ys(means)).containsExactly(10);
    assertThat(means.getEndYValue(0, 0)).isCloseTo(10 + 2.776445 * Math.sqrt(2), within(1e-5));
  }

  @Test
  void aCycleCountsOnlyTheNightsThatHaveIt() {
    Comparison comparison = new Comparison(study(NIGHTS));
    Comparison.Measure phasic = comparison.measures().get(0);

    assertThat(comparison.byGroupAndCycle().get(0))
        .extracting(sample -> sample.values(phasic))
        .containsExactly(new double[] {6, 4, 10, 12, 14}, new double[] {12, 10}, new double[] {10});
  }

  @Test
  void listsTheGravestNightsFirstAndShowsNamesAsText() {
    List<StudyNight> nights =
        List.of(
            studyNight("noted", "A", 1, 2, 3, 4, 5, 6),
            studyNight("<b>x #1", "<i>", Settings.defaults(), List.of("It was <cut> off."), 5),
            studyNight("empty", "A"),
            studyNight("=1+1", "A", 9));
    Map<String, byte[]> files =
        Examples.written(
            Reports.study(
                new Study(
                    "<s>",
                    nights,
                    List.of(new Study.Failure("broken", "No <EDF>.")),
                    List.of("A & B differ."))));

    assertThat(files.keySet().stream().map(path -> path.replaceAll("\\.(png|svg)$", "")).distinct())
        .containsExactly(
            "plots/study-cycles", "plots/study-groups", "plots/study-nights", "report.html");
    assertThat(Examples.page(files))
        .containsSubsequence(
            "A &amp; B differ.",
            ">broken<",
            "No &lt;EDF&gt;.",
            ">empty<",
            "It has no bout.",
            "href=\"./%3Cb%3Ex%20%231/report.html\">&lt;b&gt;x #1<",
            "It was &lt;cut&gt; off.",
            ">noted<",
            "Of 6 bouts: 1 clipped, 1 short.",
            "id=\"by-group\"",
            ">=1+1<")
        .doesNotContain("<b>x", "<i>", "<s>", "http", "<script", "different settings");
  }

  @Test
  void theMethodsSayWhereSettingsDiffer() {
    List<StudyNight> nights = new ArrayList<>(NIGHTS);
    nights.add(
        0,
        studyNight("paper", "A", Settings.defaults().with(Setting.METHOD, "paper"), List.of(), 5));
    nights.add(
        studyNight(
            "own",
            "A",
            Settings.defaults()
                .with(Setting.EOG, "E1")
                .with(Setting.WINDOW, "2,50")
                .with(Setting.SPLIT, "200"),
            List.of(),
            5));

    assertThat(Examples.page(Examples.written(Reports.study(study(nights)))))
        .contains(
            "holds for only 7 of the 8",
            "moving window of 2.5 s",
            "at least 15 min of N2 and N3",
            "In 1 night, NREM parts were split at epochs chosen by hand.");
  }

  @Test
  void aStudyOfOneNightHasNoInterval() {
    String page =
        Examples.page(
            Examples.written(Reports.study(study(List.of(studyNight("only", "", 12.34))))));

    assertThat(page).contains(">12.3<", "None: no night failed").doesNotContain("NaN", "By group");
  }

  @Test
  void aStudyOfFailuresHasAReportWithoutFigures() {
    Map<String, byte[]> files =
        Examples.written(
            Reports.study(
                new Study("s", List.of(), List.of(new Study.Failure("x", "Broken.")), List.of())));

    assertThat(files).containsOnlyKeys("report.html");
    assertThat(Examples.page(files)).contains("Failed: 1 night.", "Broken.");
  }

  @Test
  void aThousandNightsStaySmallAndFolded() {
    Random random = new Random(1);
    List<StudyNight> nights =
        IntStream.range(0, 1000)
            .mapToObj(
                i ->
                    studyNight(
                        "n" + i,
                        "G" + i % 3,
                        Settings.defaults(),
                        List.of("Warned."),
                        random.doubles(5, 5, 40).toArray()))
            .toList();
    Map<String, byte[]> files = Examples.written(Reports.study(study(nights)));

    assertThat(files.values()).allSatisfy(file -> assertThat(file.length).isLessThan(2_000_000));
    assertThat(Examples.page(files))
        .contains("<summary>988 more nights", "<summary>Table of all 1000 nights");
  }
}
