package org.remscope.chart;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.data.xy.XYDataset;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.AtomicFile;
import org.remscope.base.Progress;
import org.remscope.base.Table;
import org.remscope.chart.plot.Blocks;
import org.remscope.chart.plot.Panel;
import org.remscope.cycles.CycleDetection;
import org.remscope.export.Figures;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.BoutCurves;
import org.remscope.microstructure.BoutCurves.BandCurves;
import org.remscope.microstructure.Event;
import org.remscope.microstructure.Note;
import org.remscope.microstructure.Shares;
import org.remscope.microstructure.SubStage;
import org.remscope.microstructure.SubStageRun;
import org.remscope.microstructure.Trend;
import org.remscope.microstructure.Variation;
import org.remscope.recording.Channel;
import org.remscope.recording.Span;
import org.remscope.recording.Trace;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.Stage;
import org.remscope.study.Percentages;
import org.remscope.study.Study;
import org.remscope.study.StudyNight;

/** Results that are written out by hand, so that a test knows what a figure must show. */
public final class Examples {
  public static final Trace EOG = Trace.of(channel("<b>EOG"));

  private Examples() {}

  public static Channel channel(String label) {
    return new Channel(0, label, Channel.MICROVOLTS, 100, -1e9, 1e9, Optional.empty());
  }

  /** From runs of 30 s epochs, such as "W*4 N2*40 R*10". */
  public static CyclesResult scored(String runs, Settings settings) {
    List<Stage> stages = new ArrayList<>();
    for (String run : runs.split(" ", -1)) {
      String[] parts = run.split("\\*", -1);
      stages.addAll(Collections.nCopies(Integer.parseInt(parts[1]), Stage.valueOf(parts[0])));
    }
    Hypnogram hypnogram = Hypnogram.of(stages, 30);
    Scoring scoring =
        new Scoring(Path.of("a&b.txt"), hypnogram, List.of("Read <i>column</i> 2."), List.of());
    return new CyclesResult(scoring, CycleDetection.detect(hypnogram, settings.cycles()), settings);
  }

  /** 100 s: 50 s without an event, 20 s of SEM, 10 s of both, 20 s of REM. */
  public static Bout bout(int number, double start) {
    Variation variation = new Variation(4, OptionalDouble.of(0.2));
    return new Bout(
        number,
        OptionalInt.of(1),
        new Span(start, start + 100),
        Optional.of(new Shares(5000, 2000, 2000, 1000)),
        List.of(
            new SubStageRun(new Span(start, start + 50), SubStage.NONE),
            new SubStageRun(new Span(start + 50, start + 70), SubStage.SEM),
            new SubStageRun(new Span(start + 70, start + 80), SubStage.BOTH),
            new SubStageRun(new Span(start + 80, start + 100), SubStage.REM)),
        List.of(
            new Event(EOG.label(), Band.SEM, new Span(start + 50, start + 80), 2),
            new Event(EOG.label(), Band.REM, new Span(start + 70, start + 100), 3)),
        Optional.of(variation),
        Optional.of(variation),
        List.of(),
        OptionalDouble.empty(),
        List.of());
  }

  public static Bout flatBout(int number, double start) {
    return new Bout(
        number,
        OptionalInt.empty(),
        new Span(start, start + 30),
        Optional.empty(),
        List.of(),
        List.of(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        OptionalDouble.empty(),
        List.of(Note.FLAT));
  }

  /** A sine of 10 µV with one sample of 500 µV, 12.34 s after the start. */
  public static BoutCurves curves(Bout bout) {
    double[] sine = IntStream.range(0, 10_000).mapToDouble(i -> Math.sin(i / 50.0)).toArray();
    double[] eog = Arrays.stream(sine).map(value -> 10 * value).toArray();
    eog[1234] = 500;
    BandCurves band = new BandCurves(sine, sine, new double[] {2, 8, 4});
    return new BoutCurves(bout.span().startSeconds(), 100, eog, band, band);
  }

  public static NightResult night(
      Settings settings, Optional<CyclesResult> scored, List<Bout> bouts, List<Trend> trends) {
    return new NightResult(
        Path.of("night.edf"),
        settings,
        EOG,
        List.of(),
        scored,
        bouts,
        trends,
        List.of(),
        List.of(),
        List.of());
  }

  /** A night with these phasic shares in cycles 1, 2 ..., and their mean as its own. */
  public static StudyNight studyNight(
      String name, String group, Settings settings, List<String> warnings, double... phasic) {
    NavigableMap<Integer, Percentages> byCycle = new TreeMap<>();
    for (int i = 0; i < phasic.length; i++) {
      byCycle.put(i + 1, shares(phasic[i]));
    }
    Table summary =
        Table.of("summary", List.of(name))
            .seconds("analyzed_s", row -> 600.0 * phasic.length)
            .build();
    Table bouts =
        Table.of("bouts", List.copyOf(byCycle.keySet()))
            .text("note", cycle -> cycle == 6 ? "short; clipped" : "")
            .build();
    Optional<Percentages> shares =
        Arrays.stream(phasic).average().stream().mapToObj(Examples::shares).findFirst();
    return new StudyNight(
        name,
        name,
        group,
        summary,
        bouts,
        Optional.of(bouts),
        shares,
        byCycle,
        settings,
        List.of("Chose the EOG."),
        warnings,
        true);
  }

  public static StudyNight studyNight(String name, String group, double... phasic) {
    return studyNight(name, group, Settings.defaults(), List.of(), phasic);
  }

  public static Study study(List<StudyNight> nights) {
    return new Study("study", nights, List.of(), List.of());
  }

  /** The files by their paths. */
  public static Map<String, byte[]> written(Figures figures) {
    Map<String, byte[]> files = Collections.synchronizedMap(new TreeMap<>());
    figures.writeTo((path, content) -> files.put(path, bytes(content)), Progress.NONE);
    return files;
  }

  /** The report without the data of its images. */
  public static String page(Map<String, byte[]> files) {
    return new String(files.get("report.html"), StandardCharsets.UTF_8)
        .replaceAll("base64,[^\"]*", "");
  }

  public static byte[] bytes(AtomicFile.Content content) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** What lies behind a panel's curves, of one kind. */
  public static <T> List<T> behind(Panel panel, Class<T> kind) {
    Collection<?> all = ((AbstractXYItemRenderer) panel.plot().getRenderer()).getAnnotations();
    return all.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  public static List<Blocks.Block> blocks(Panel panel) {
    return behind(panel, Blocks.class).stream()
        .flatMap(blocks -> blocks.blocks().stream())
        .toList();
  }

  private static Percentages shares(double phasic) {
    return new Percentages(
        0.8 * (100 - phasic), 0.2 * (100 - phasic), 0.75 * phasic, 0.25 * phasic);
  }

  public static double[] xs(XYDataset curve) {
    return IntStream.range(0, curve.getItemCount(0))
        .mapToDouble(i -> curve.getXValue(0, i))
        .toArray();
  }

  public static double[] ys(XYDataset curve) {
    return IntStream.range(0, curve.getItemCount(0))
        .mapToDouble(i -> curve.getYValue(0, i))
        .toArray();
  }
}
