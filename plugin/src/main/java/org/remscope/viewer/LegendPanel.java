package org.remscope.viewer;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.remscope.chart.ResultWords;
import org.remscope.chart.plot.Hatch;
import org.remscope.chart.plot.Palette;
import org.remscope.cycles.Period;
import org.remscope.internal.heart.HeartStep;
import org.remscope.microstructure.SubStage;
import org.remscope.scoring.Stage;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.page.Tooltips;
import org.remscope.viewer.track.BeatMarks;
import org.remscope.viewer.widget.Drawing;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;

/** What the colours mean. A track of one colour needs no entry: its label stands beside it. */
@SuppressWarnings("serial")
final class LegendPanel extends Drawing {
  private static final int HEIGHT = 18;
  private static final int SWATCH = 11;
  private static final int MARGIN = 8;

  /** A colour and its meaning; without a colour, the heading of those that follow. */
  private record Entry(Optional<Color> color, String text) {
    static Entry heading(String text) {
      return new Entry(Optional.empty(), text);
    }

    static Entry of(Color color, String text) {
      return new Entry(Optional.of(color), text);
    }
  }

  private final ViewerModel model;

  LegendPanel(ViewerModel model) {
    this.model = model;
    setName("legend");
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(0, entries(true).isEmpty() ? 0 : HEIGHT);
  }

  private List<Entry> entries(boolean inWords) {
    List<Entry> entries = new ArrayList<>();
    if (model.result().isPresent()) {
      entries.add(Entry.heading("Sub-stage"));
      for (SubStage subStage : ResultWords.subStages(model.result().get().settings())) {
        String words = subStage.number() + " " + Tooltips.meaning(subStage, model);
        entries.add(Entry.of(Palette.of(subStage), inWords ? words : subStage.label()));
      }
      entries.add(
          Entry.of(Palette.PHASIC, Tooltips.isThreeWay(model) ? "phasic (3)" : "phasic (3, 4)"));
    }
    if (!model.artefacts().excluded().isEmpty()) {
      entries.add(Entry.of(Palette.EXCLUDED, "left out"));
    }
    if (!model.artefacts().counted().isEmpty()) {
      entries.add(Entry.of(Palette.ARTEFACT, inWords ? "artefact, not left out" : "artefact"));
    }
    if (model
        .result()
        .flatMap(result -> result.table(HeartStep.BEATS.name()))
        .filter(beats -> !beats.rows().isEmpty())
        .isPresent()) {
      entries.add(Entry.of(Palette.ABNORMAL_INTERVAL, BeatMarks.ABNORMAL_KEY));
    }
    if (model.hypnogram().isPresent()) {
      entries.add(Entry.heading("Stage"));
      for (Stage stage : Stage.values()) {
        if (stage != Stage.UNSCORED || model.hypnogram().get().stages().contains(stage)) {
          entries.add(Entry.of(Palette.of(stage), stage.symbol()));
        }
      }
    }
    if (model.cycles().isPresent()) {
      entries.add(Entry.heading("Part of cycle"));
      Stream.of(Period.Part.values())
          .forEach(part -> entries.add(Entry.of(Palette.of(part), part.name())));
    }
    return entries;
  }

  @Override
  public void draw(Graphics2D g) {
    clear(g, Theme.PAPER);
    boolean inWords = entries(true).stream().mapToInt(entry -> width(g, entry)).sum() <= getWidth();
    int x = -MARGIN;
    for (Entry entry : entries(inWords)) {
      if (x + width(g, entry) > getWidth()) {
        break;
      }
      if (entry.color().isPresent()) {
        Hatch.fill(g, new Rectangle(x, (HEIGHT - SWATCH) / 2, SWATCH, SWATCH), entry.color().get());
      }
      g.setColor(entry.color().isPresent() ? Theme.INK : Theme.FAINT_INK);
      Texts.left(g, entry.text(), x + 2 * MARGIN, HEIGHT / 2.0);
      x += width(g, entry);
    }
  }

  private static int width(Graphics2D g, Entry entry) {
    return 3 * MARGIN + Texts.width(g, entry.text());
  }
}
