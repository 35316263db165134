package org.remscope.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.remscope.analysis.NightResult;
import org.remscope.chart.plot.Blocks;
import org.remscope.chart.plot.Palette;
import org.remscope.chart.plot.Style;
import org.remscope.internal.artefacts.Artefact;
import org.remscope.recording.Span;
import org.remscope.recording.internal.SpanSet;

/**
 * The time that the viewer and the figures mark as doubtful.
 *
 * @param counted the artefacts that were found, but not left out
 */
public record ArtefactTime(SpanSet excluded, SpanSet counted) {
  public static final ArtefactTime NONE = new ArtefactTime(SpanSet.EMPTY, SpanSet.EMPTY);
  private static final String EXCLUDED_KEY = "Left out";
  public static final String COUNTED_KEY = "Artefact, not left out";

  public static ArtefactTime of(NightResult night) {
    SpanSet excluded =
        new SpanSet(
            night.bouts().stream().flatMap(bout -> bout.excluded().spans().stream()).toList());
    SpanSet all = new SpanSet(Artefact.of(night.night()).stream().map(Artefact::span).toList());
    return new ArtefactTime(excluded, all.minus(excluded));
  }

  public boolean isEmpty() {
    return excluded.isEmpty() && counted.isEmpty();
  }

  ArtefactTime within(Span span) {
    return new ArtefactTime(excluded.within(span), counted.within(span));
  }

  /** Bands between these values of a vertical scale. */
  List<Blocks.Block> blocks(double low, double high, Color ofCounted) {
    List<Blocks.Block> blocks = new ArrayList<>();
    double middle = (low + high) / 2;
    counted
        .spans()
        .forEach(span -> blocks.add(Blocks.Block.on(middle, high - low, span, ofCounted, "")));
    excluded
        .spans()
        .forEach(
            span -> blocks.add(Blocks.Block.on(middle, high - low, span, Palette.EXCLUDED, "")));
    return blocks;
  }

  List<LegendItem> keys(Color ofCounted) {
    List<LegendItem> keys = new ArrayList<>();
    if (!excluded.isEmpty()) {
      keys.add(Style.hatchKey(EXCLUDED_KEY));
    }
    if (!counted.isEmpty()) {
      keys.add(Style.areaKey(COUNTED_KEY, ofCounted));
    }
    return keys;
  }
}
