package org.remscope.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.NightResult;
import org.remscope.base.Progress;
import org.remscope.chart.DrawingCheck;
import org.remscope.export.Figures;
import org.remscope.recording.Recording;
import org.remscope.study.Study;

/**
 * The figures and the report.html of a result folder. Nothing is drawn until they are written, and
 * writing throws an {@link org.remscope.base.InputException} if this Java cannot draw.
 */
public final class Reports {
  public static final String PAGE = "report.html";

  private Reports() {}

  /** The recording must stay open until they are written, as the bouts' curves are read again. */
  public static Figures night(Recording recording, NightResult night) {
    return report((plots, progress) -> new NightReport(recording, night, plots).page());
  }

  public static Figures cycles(CyclesResult result) {
    return report((plots, progress) -> CyclesReport.page(result, plots));
  }

  public static Figures study(Study study) {
    return report((plots, progress) -> new StudyReport(study, plots).page(progress));
  }

  private static Figures report(BiFunction<Plots, Progress, Html> page) {
    return (target, progress) -> {
      DrawingCheck.require();
      Plots plots = new Plots(target);
      Html html = page.apply(plots, progress.part(0, 0.1));
      plots.save(progress.part(0.1, 1));
      target.write(PAGE, html::writeTo);
      progress.report(1);
    };
  }

  /** How many nights had each choice made for them, the commonest first. */
  public static List<Map.Entry<String, Integer>> choices(Study study) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    study.nights().stream()
        .flatMap(night -> night.choices().stream().distinct())
        .forEach(choice -> counts.merge(choice, 1, Integer::sum));
    return counts.entrySet().stream()
        .sorted(Comparator.comparingInt(choice -> -choice.getValue()))
        .toList();
  }
}
