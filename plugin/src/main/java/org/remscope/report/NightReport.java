package org.remscope.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.base.FileNames;
import org.remscope.base.Numbers;
import org.remscope.base.Table;
import org.remscope.chart.Charts;
import org.remscope.chart.ResultWords;
import org.remscope.internal.measures.SubStageText;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.BoutCurves;
import org.remscope.recording.Recording;
import org.remscope.report.Html.Tile;

/** The report on one night, and its figures. */
final class NightReport {
  /** Each bout adds about 300 kB to the page, so only the longest are in it. */
  static final int MOST_BOUTS_SHOWN = 12;

  /** Five curves of doubles, and the transforms that make them. */
  private static final long BYTES_PER_SAMPLE = 56;

  private final Recording recording;
  private final NightResult night;
  private final Plots plots;
  private final Html page;
  private final ArtefactSection artefacts;
  private final PhysiologySection physiology;

  NightReport(Recording recording, NightResult night, Plots plots) {
    this.recording = recording;
    this.night = night;
    this.plots = plots;
    artefacts = new ArtefactSection(night);
    physiology = new PhysiologySection(night);
    page =
        new Html(
            night.name(),
            "Microstructure of "
                + ResultWords.analyzed(night.settings())
                + " · "
                + MethodsSection.program());
  }

  Html page() {
    addTiles();
    page.note(inputs());
    CyclesReport.addWarnings(page, night.warnings());
    if (night.scored().isPresent()) {
      CyclesReport.addNight(page, plots, Charts.night(night));
    }
    addSubStages();
    physiology.addTo(page, plots);
    artefacts.addTo(page);

    night.scored().ifPresent(scored -> CyclesReport.addTables(page, scored));
    CyclesReport.addChoices(page, night.choices());
    MethodsSection.addTo(page, night.night());
    addBouts();
    return page;
  }

  private String inputs() {
    String scoring =
        night.scored().map(scored -> "Scoring: " + CyclesReport.scoring(scored) + ". ").orElse("");
    String format = recording.format() + ", " + Numbers.elapsed(recording.durationSeconds());
    String eog = night.eog().label() + " at " + Numbers.plain(night.eog().rateHz()) + " Hz";
    return "Recording: %s (%s). EOG: %s. %sTimes count from the start of the recording."
        .formatted(FileNames.name(night.recording()), format, eog, scoring);
  }

  private void addTiles() {
    List<Tile> tiles = new ArrayList<>(night.cycles().map(CyclesReport::tiles).orElse(List.of()));
    tiles.add(new Tile(Integer.toString(night.bouts().size()), "Bouts"));
    night
        .shares()
        .ifPresent(
            shares -> tiles.add(new Tile(ResultWords.percent(shares.phasicPercent()), "Phasic")));
    tiles.addAll(artefacts.tiles());
    tiles.addAll(physiology.tiles());
    page.tiles(tiles);
  }

  private void addSubStages() {
    page.section("Sub-stages");
    if (night.bouts().isEmpty()) {
      page.paragraph(
          "The night has no bout of "
              + ResultWords.analyzed(night.settings())
              + ", so it has no sub-stages.");
      return;
    }
    SubStageTables tables = new SubStageTables(night);
    if (night.shares().isPresent()) {
      plots.show(Charts.shares(night), page, SubStageText.explained(night.settings().values()));
      page.subheading(night.scored().isPresent() ? "By cycle" : "All bouts");
      page.table(tables.byCycle());
      page.note(
          "Each bout is weighted by its "
              + ResultWords.weight(night)
              + (night.scored().isPresent()
                  ? ", and belongs to the cycle of its first epoch."
                  : "."));
    } else {
      page.paragraph("No bout could be analyzed; the notes say why.");
    }
    page.subheading("By bout");
    page.table(tables.byBout());
    night.bouts().stream()
        .flatMap(bout -> bout.notes().stream())
        .distinct()
        .sorted()
        .forEach(
            note ->
                page.note("A bout is noted “" + note.text() + "” if " + note.explanation() + "."));
    if (night.shares().isPresent()) {
      page.folded("Events and amplitude variations by bout", () -> page.table(tables.variations()));
    }
    Table power = tables.eegPower();
    if (!power.rows().isEmpty()) {
      page.folded("EEG power by sub-stage, over all bouts", () -> page.table(power));
    }
  }

  private void addBouts() {
    List<Bout> analyzed = night.bouts().stream().filter(bout -> bout.shares().isPresent()).toList();
    if (analyzed.isEmpty()) {
      return;
    }
    Set<Integer> shown =
        analyzed.stream()
            .sorted(Comparator.comparingDouble(bout -> -bout.span().durationSeconds()))
            .limit(MOST_BOUTS_SHOWN)
            .map(Bout::number)
            .collect(Collectors.toSet());
    page.section("Figures of the bouts");
    page.paragraph(
        (shown.size() < analyzed.size()
                ? "These are the "
                    + shown.size()
                    + " longest of "
                    + analyzed.size()
                    + " analyzed bouts. "
                : "")
            + "The folder plots holds the figures of every analyzed bout, as PNG and SVG.");
    analyzed.forEach(bout -> addFigures(bout, shown.contains(bout.number())));
  }

  private void addFigures(Bout bout, boolean shown) {
    long samples = (long) (bout.span().durationSeconds() * night.eog().rateHz());
    plots.add(
        BYTES_PER_SAMPLE * samples,
        () -> {
          BoutCurves curves = Analysis.curves(recording, night, bout);
          return List.of(Charts.bout(night, bout, curves), Charts.spectra(night, bout, curves));
        },
        shown ? Optional.of(page) : Optional.empty());
  }
}
