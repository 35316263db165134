package org.remscope.chart;

import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.remscope.base.Phrases;
import org.remscope.chart.plot.Figure;
import org.remscope.chart.plot.Legend;
import org.remscope.chart.plot.Palette;
import org.remscope.chart.plot.Panel;
import org.remscope.chart.plot.Scale;
import org.remscope.chart.plot.Style;
import org.remscope.internal.statistics.Comparison;

/** The comparisons within nights, with each subject's two points joined. */
public final class PairCharts {
  private PairCharts() {}

  public static Figure cycles(StudyMeans means, List<Comparison> comparisons) {
    return figure(
        means, "study-change", "First and last cycle", List.of("First", "Last"), comparisons);
  }

  /** The heart as number 0, or the bands of one EEG trace. */
  public static Figure states(StudyMeans means, int number, List<Comparison> comparisons) {
    String trace = comparisons.get(0).measure().trace();
    return figure(
        means,
        number == 0 ? "study-heart" : "study-power-" + number,
        (number == 0 ? "The heart" : "Power of " + trace) + " in tonic and phasic REM",
        List.of("Tonic", "Phasic"),
        comparisons);
  }

  private static Figure figure(
      StudyMeans means,
      String name,
      String title,
      List<String> sides,
      List<Comparison> comparisons) {
    List<Panel> panels = new ArrayList<>();
    int subjects = comparisons.stream().mapToInt(each -> each.a().size()).max().orElse(0);
    for (Comparison each : comparisons) {
      panels.add(
          new StripPanel(each.measure(), subjects)
              .add(each.b(), 0, 0.3, Palette.MUTED)
              .add(each.a(), 1, 0.3, Palette.MUTED)
              .join(each.b().name(), each.a().name())
              .panel(means.title(each.measure()), Scale.named("", sides)));
    }
    List<Figure.Row> rows = new ArrayList<>();
    int perRow = panels.size() == 4 ? 2 : panels.size() > 6 ? 4 : 3;
    for (int i = 0; i < panels.size(); i += perRow) {
      rows.add(new Figure.Row(150, panels.subList(i, Math.min(panels.size(), i + perRow))));
    }
    List<LegendItem> keys =
        List.of(
            Style.shapeKey("One " + means.unit(), StripPanel.DOT, Palette.MUTED),
            StripPanel.linkKey(means.unit()),
            StripPanel.meanKey());
    return new Figure(
        new Figure.Heading(
            name, title, means.study().name() + " · " + Phrases.counted(subjects, means.unit())),
        Panel.MARGIN,
        rows,
        new Legend(List.of(keys)));
  }
}
