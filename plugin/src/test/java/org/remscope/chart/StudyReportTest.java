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
import org.remscope.chart.plot.Dots;
import org.remscope.chart.plot.Panel;
import org.remscope.chart.plot.SubjectLines;
import org.remscope.harness.Fonts;
import org.remscope.internal.statistics.Measure;
import org.remscope.internal.statistics.NightValues;
import org.remscope.internal.statistics.Subject;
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
    Panel phasic = new StudyCharts(new StudyMeans(study(NIGHTS))).byGroup().panels().get(0);
    IntervalXYDataset means = (IntervalXYDataset) phasic.plot().getDataset(1);

    assertThat(Examples.behind(phasic, Dots.class))
        .extracting(dots -> dots.points().stream().map(Point2D::getY).toList())
        .containsExactly(List.of(6.0, 8.0, 10.0, 12.0, 14.0), List.of(35.0));
    assertThat(Examples.ys(means)).containsExactly(10);
    assertThat(means.getEndYValue(0, 0)).isCloseTo(10 + 2.776445 * Math.sqrt(2), within(1e-5));
  }

  @Test
  void aCycleCountsOnlyTheNightsThatHaveIt() {
    StudyMeans means = new StudyMeans(study(NIGHTS));
    Measure phasic = means.measures().get(0);

    assertThat(means.byGroupAndCycle().get(0))
        .extracting(sample -> sample.side(phasic).values())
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
            "plots/study-change",
            "plots/study-cycles",
            "plots/study-groups",
            "plots/study-nights",
            "report.html");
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

  private static StudyNight ofSubject(String subject, String group, double... phasic) {
    StudyNight night = studyNight(subject + group, group, phasic);
    NightValues values = night.values();
    Measure delta = Measure.power("C4", "delta");
    return new StudyNight(
        night.name(),
        night.folder(),
        group,
        night.summary(),
        night.bouts(),
        night.cycles(),
        night.shares(),
        night.sharesByCycle(),
        night.settings(),
        List.of(),
        List.of(),
        true,
        night.joined(),
        new NightValues(
            new Subject(subject, true),
            group,
            values.whole(),
            values.cycles(),
            Map.of(delta, Math.log10(phasic[0])),
            Map.of(delta, 1.0)));
  }

  @Test
  void leadsWithTheComparisonsOfConditionsAndJoinsTheirSubjects() {
    Study study =
        study(
            List.of(
                ofSubject("x", "drug", 10),
                ofSubject("y", "drug", 20),
                ofSubject("z", "drug", 40),
                ofSubject("z", "sham", 43),
                ofSubject("x", "sham", 11),
                ofSubject("y", "sham", 22)));

    // The differences are 1, 2 and 3: t(0.975, 2) is 4.303, and p is 1 - sqrt(12 / 14).
    assertThat(Examples.page(Examples.written(Reports.study(study))))
        .containsSubsequence(
            "id=\"comparisons\"",
            "exploratory",
            "The unit is the subject",
            "Phasic share was 23.3 % in drug and 25.3 % in sham (3 subjects, paired). The difference is −2.0 percentage points (95\u00a0% interval −4.5 to 0.48; p = 0.074,",
            "Delta power of C4 was 20.9 µV² in phasic REM and 10.0 µV² in tonic REM",
            "The ratio is 2.09",
            "id=\"by-group\"",
            "Conditions with the same subjects were compared with paired t-tests.",
            "Holm")
        .doesNotContain("Welch", "NaN");
    Panel phasic = new StudyCharts(new StudyMeans(study)).byGroup().panels().get(0);
    assertThat(Examples.behind(phasic, SubjectLines.class).get(0).lines())
        .extracting(line -> line.getY2() - line.getY1())
        .containsExactly(1.0, 2.0, 3.0);
  }

  @Test
  void saysWhenNightsCountAsSubjectsAndWhyThereIsNoTest() {
    assertThat(Examples.page(Examples.written(Reports.study(study(NIGHTS)))))
        .containsSubsequence(
            "Each night counted as a subject.",
            "Between groups",
            "There is no test: that needs 3 subjects a side.");
  }
}
