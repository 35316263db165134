package org.remscope.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.assertj.core.data.Index;
import org.jfree.chart.LegendItem;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.ui.Layer;
import org.jfree.data.Range;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Setting;
import org.remscope.analysis.Settings;
import org.remscope.chart.plot.Blocks.Block;
import org.remscope.chart.plot.Figure;
import org.remscope.chart.plot.Flags;
import org.remscope.chart.plot.Palette;
import org.remscope.chart.plot.Panel;
import org.remscope.chart.plot.Ticks;
import org.remscope.harness.Fonts;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.SubStage;
import org.remscope.microstructure.Trend;
import org.remscope.recording.Trace;
import org.w3c.dom.Element;

class ChartsTest {
  private static final Settings DEFAULTS = Settings.defaults();
  private static final String TWO_CYCLES = "W*10 N2*40 R*20 N3*60 R*10";

  private final Bout bout = Examples.bout(3, 1500);

  @BeforeEach
  void needFonts() {
    Fonts.require();
  }

  @Test
  void aBoutHasSixPanelsOnTheRecordingsTimeAxis() {
    Figure figure = boutFigure(DEFAULTS);

    assertThat(figure.name()).isEqualTo("bout-03");
    assertThat(figure.panels())
        .extracting(Panel::title, panel -> panel.plot().getRangeAxis().getLabel())
        .containsExactly(
            tuple("A  EOG: <b>EOG", "Amplitude (µV)"),
            tuple("D  SEM descriptor, 1 event", "Descriptor (ratio)"),
            tuple("B  SEM component, 0.2–0.6 Hz", "Amplitude (µV)"),
            tuple("E  REM descriptor, 1 event", "Descriptor (ratio)"),
            tuple("C  REM component, 1–3 Hz", "Amplitude (µV)"),
            tuple("F  Sub-stage", "Sub-stage"));
    assertThat(figure.panels())
        .extracting(panel -> panel.plot().getDomainAxis().getRange())
        .containsOnly(new Range(1500, 1600));
    assertThat(Examples.blocks(figure.panels().get(1)))
        .extracting(Block::left, Block::right)
        .containsExactly(tuple(1550.0, 1580.0));
    assertThat(Examples.blocks(figure.panels().get(5)))
        .extracting(Block::left, block -> Math.round((block.low() + block.high()) / 2))
        .containsExactly(
            tuple(1500.0, 1L), tuple(1550.0, 2L), tuple(1570.0, 4L), tuple(1580.0, 3L));
  }

  @Test
  void thresholdsAndSubStagesFollowTheSettings() {
    Figure figure =
        boutFigure(DEFAULTS.with(Setting.THRESHOLDS, "0.5,4").with(Setting.THREE_WAY, true));
    Panel descriptor = figure.panels().get(3);
    Collection<?> markers = descriptor.plot().getRangeMarkers(Layer.FOREGROUND);

    assertThat(markers.stream().map(marker -> ((ValueMarker) marker).getValue()))
        .containsExactly(0.5, 4.0);
    assertThat(descriptor.plot().getRangeAxis().getUpperBound()).isGreaterThan(4);
    assertThat(figure.keys())
        .extracting(LegendItem::getLabel)
        .contains("Sub-stage 3 (REM ± SEM): 20.0 %")
        .noneMatch(label -> label.startsWith("Sub-stage 4"));
  }

  @Test
  void aSpikeSurvivesAndZoomingShowsEverySample() {
    Figure figure = boutFigure(DEFAULTS);
    XYDataset eog = figure.panels().get(0).plot().getDataset(1);
    Examples.bytes(figure::writeSvg);
    assertThat(Examples.ys(eog)).hasSizeLessThan(2000).contains(500);

    figure.zoom(1512, 1513);
    Examples.bytes(figure::writeSvg);
    assertThat(Examples.ys(eog)).hasSize(101).contains(500, Index.atIndex(34));
    assertThat(figure.panels())
        .extracting(panel -> panel.plot().getDomainAxis().getRange())
        .containsOnly(new Range(1512, 1513));
  }

  @Test
  void zoomStaysInsideTheBout() {
    Figure figure = boutFigure(DEFAULTS);
    figure.zoom(1595, 1605);
    assertThat(figure.view()).isEqualTo(new Range(1590, 1600));
    figure.zoom(0, 9000);
    assertThat(figure.view()).isEqualTo(new Range(1500, 1600));
  }

  @Test
  void spectraAreScaledToTheirMaximum() {
    Figure figure = Charts.spectra(unscored(DEFAULTS, bout), bout, Examples.curves(bout));
    Examples.bytes(figure::writeSvg);

    assertThat(figure.view()).isEqualTo(new Range(0, 1));
    assertThat(Examples.xs(figure.panels().get(0).plot().getDataset(1)))
        .containsExactly(new double[] {0.01, 0.02, 0.03}, within(1e-12));
    assertThat(Examples.ys(figure.panels().get(0).plot().getDataset(1)))
        .containsExactly(0.25, 1, 0.5);
  }

  @Test
  void theNightShowsCyclesTheirPartsAndNremPeriods() {
    Figure figure = Charts.night(Examples.scored(TWO_CYCLES, DEFAULTS));

    assertThat(Examples.ys(figure.panels().get(0).plot().getDataset(1)))
        .containsExactly(0, 0, 3, 3, 1, 1, 4, 4, 1, 1);
    assertThat(Examples.blocks(figure.panels().get(1)))
        .extracting(Block::label, Block::left, Block::right)
        .containsExactly(
            tuple("NREM", 300.0, 1500.0),
            tuple("REM", 1500.0, 2100.0),
            tuple("NREM", 2100.0, 3900.0),
            tuple("REM", 3900.0, 4200.0),
            tuple("1", 300.0, 2100.0),
            tuple("2", 2100.0, 4200.0),
            tuple("1", 300.0, 1500.0),
            tuple("2", 2100.0, 3900.0));
  }

  @Test
  void theNightNamesTheEpochOfASuggestedSplit() {
    Figure figure = Charts.night(Examples.scored("N3*100 N2*80 N3*100 R*10", DEFAULTS));

    assertThat(Examples.behind(figure.panels().get(1), Flags.class).get(0).places())
        .containsExactly(new Ticks.Tick(5400, "181"));
  }

  @Test
  void manyTrendsAreShownBehindTheirMedian() {
    List<Trend> trends =
        IntStream.rangeClosed(1, 18)
            .mapToObj(
                i ->
                    new Trend(
                        "T" + i,
                        "delta",
                        List.of(new Trend.Point(1, 15, i), new Trend.Point(3, 75, 2.0 * i))))
            .toList();
    Figure figure =
        Charts.night(
            Examples.night(
                DEFAULTS,
                Optional.of(Examples.scored(TWO_CYCLES, DEFAULTS)),
                List.of(bout),
                trends));
    Examples.bytes(figure::writeSvg);
    Panel delta = figure.panels().get(2);

    assertThat(delta.title()).isEqualTo("Delta trend");
    assertThat(Examples.ys(delta.plot().getDataset(19))).startsWith(9.5, Double.NaN, 19);
    assertThat(figure.keys()).extracting(LegendItem::getLabel).contains("Each of 18 EEG traces");
  }

  @Test
  void anArtefactMakesATrendsAxisLogarithmic() {
    List<Trend.Point> points =
        IntStream.rangeClosed(1, 4)
            .mapToObj(i -> new Trend.Point(i, 30 * i - 15, i == 2 ? 1000 : 10))
            .toList();
    Figure figure =
        Charts.night(
            Examples.night(
                DEFAULTS,
                Optional.of(Examples.scored(TWO_CYCLES, DEFAULTS)),
                List.of(),
                List.of(new Trend("C3", "sigma", points))));
    Examples.bytes(figure::writeSvg);
    Panel sigma = figure.panels().get(2);

    assertThat(sigma.title()).isEqualTo("Sigma trend, logarithmic axis");
    assertThat(Examples.ys(sigma.plot().getDataset(1))).startsWith(1, 3, 1, 1);
    assertThat(sigma.plot().getRangeAxis().getUpperBound()).isGreaterThan(3);
  }

  @Test
  void sharesAreStackedAndAFlatBoutIsMarked() {
    Figure figure =
        Charts.shares(unscored(DEFAULTS, Examples.bout(1, 0), Examples.flatBout(2, 200)));
    Panel shares = figure.panels().get(1);

    assertThat(Examples.blocks(shares)).hasSize(8);
    assertThat(Examples.blocks(shares).subList(0, 4))
        .extracting(Block::low, Block::high, Block::colour)
        .containsExactly(
            tuple(0.0, 10.0, Palette.of(SubStage.BOTH)),
                tuple(10.0, 30.0, Palette.of(SubStage.REM)),
            tuple(30.0, 50.0, Palette.of(SubStage.SEM)),
                tuple(50.0, 100.0, Palette.of(SubStage.NONE)));
    assertThat(Examples.behind(shares, Flags.class).get(0).places())
        .extracting(Ticks.Tick::value)
        .containsExactly(2.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"W*50", "UNSCORED*3", "N2*1", "N2*60", "R*20 UNSCORED*5 N2*40"})
  void oddNightsAreDrawn(String runs) throws Exception {
    NightResult night =
        Examples.night(
            DEFAULTS, Optional.of(Examples.scored(runs, DEFAULTS)), List.of(), List.of());

    assertThat(svg(Charts.night(night)).getTextContent()).contains("NREM period", "h:mm:ss");
    assertThat(svg(Charts.shares(night)).getTextContent()).contains("There is no bout");
  }

  @Test
  void theSvgIsWellFormedWhateverTheLabelAndLocale() throws Exception {
    Trace odd = Trace.of(Examples.channel("<b>&\u0001眼"));
    NightResult night =
        new NightResult(
            Path.of("n.edf"),
            DEFAULTS,
            odd,
            List.of(),
            Optional.empty(),
            List.of(bout),
            List.of(),
            List.of(),
            List.of(),
            List.of());
    Figure figure = Charts.bout(night, bout, Examples.curves(bout));
    byte[] usual = Examples.bytes(figure::writeSvg);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(Examples.bytes(figure::writeSvg)).isEqualTo(usual).hasSizeLessThan(300_000);
    } finally {
      Locale.setDefault(before);
    }
    assertThat(svg(figure).getTextContent()).contains("EOG: <b>& 眼", "Amplitude (µV)");
    assertThat(svg(figure).getAttribute("viewBox")).startsWith("0 0 1000 ");
  }

  @Test
  void thePngHoldsThePalettesColours() throws IOException {
    BufferedImage image =
        ImageIO.read(
            new ByteArrayInputStream(
                Examples.bytes(Charts.shares(unscored(DEFAULTS, Examples.bout(1, 0)))::writePng)));
    Set<Integer> colours =
        IntStream.range(0, image.getHeight())
            .mapToObj(y -> image.getRGB(image.getWidth() / 5, y))
            .collect(Collectors.toSet());

    assertThat(image.getWidth()).isEqualTo(2000);
    assertThat(colours)
        .containsAll(
            Stream.of(SubStage.values()).map(subStage -> Palette.of(subStage).getRGB()).toList());
  }

  private Figure boutFigure(Settings settings) {
    return Charts.bout(unscored(settings, bout), bout, Examples.curves(bout));
  }

  private static NightResult unscored(Settings settings, Bout... bouts) {
    return Examples.night(settings, Optional.empty(), List.of(bouts), List.of());
  }

  private static Element svg(Figure figure) throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    return factory
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(Examples.bytes(figure::writeSvg)))
        .getDocumentElement();
  }
}
