package org.remscope.report;

import java.util.ArrayList;
import java.util.List;
import org.remscope.analysis.NightResult;
import org.remscope.base.Numbers;
import org.remscope.base.Phrases;
import org.remscope.base.Table;
import org.remscope.chart.ArtefactTime;
import org.remscope.chart.ResultWords;
import org.remscope.internal.artefacts.Artefact;
import org.remscope.internal.artefacts.ArtefactOptions;
import org.remscope.internal.step.Row;
import org.remscope.internal.step.TableKind;

/** What a night's report says about its artefacts, and about the time that was left out. */
final class ArtefactSection {
  private final NightResult night;
  private final ArtefactTime time;
  private final List<Artefact> artefacts;

  ArtefactSection(NightResult night) {
    this.night = night;
    time = ArtefactTime.of(night);
    artefacts = Artefact.of(night.night());
  }

  /** To stand beside the phasic share. */
  List<Html.Tile> tiles() {
    List<Html.Tile> tiles = new ArrayList<>();
    if (!time.counted().isEmpty() && !Double.isNaN(ofNight("clean_pct_phasic"))) {
      tiles.add(
          new Html.Tile(
              ResultWords.percent(ofNight("clean_pct_phasic")), "Phasic without artefacts"));
    }
    if (!time.excluded().isEmpty()) {
      tiles.add(new Html.Tile(Phrases.duration(time.excluded().seconds()), "Left out"));
    }
    return tiles;
  }

  void addTo(Html page) {
    if (time.isEmpty() || artefacts.isEmpty()) {
      return;
    }
    page.section("Artefacts");
    page.paragraph(
        "Found in the bouts: %s. Left out: %s."
            .formatted(amount(ofNight("artefact_s")), amount(ofNight("excluded_s"))));
    if (!time.counted().isEmpty() && !night.settings().get(ArtefactOptions.EXCLUDE).isAuto()) {
      page.paragraph(
          "The shares in this report include "
              + Phrases.duration(time.counted().seconds())
              + " of artefacts. A large one raises its bout's background, which hides eye movements, and a flat stretch counts as tonic. To leave them out, tick “Leave artefacts out” in ImageJ, or give --exclude auto on the command line.");
    }
    page.table(byBout());
    page.folded("Each artefact", () -> page.table(each()));
  }

  private Table byBout() {
    List<Row> rows =
        night.night().rows(TableKind.BOUTS).stream()
            .filter(row -> row.number("artefact_s") > 0 || row.number("excluded_s") > 0)
            .toList();
    return Table.of("artefacts_by_bout", rows)
        .integer("Bout", row -> row.count("bout"))
        .decimal("Artefacts (s)", 0, row -> row.number("artefact_s"))
        .decimal("Left out (s)", 0, row -> row.number("excluded_s"))
        .decimal("Phasic (%)", 1, row -> row.number("pct_phasic"))
        .decimal("Phasic without artefacts (%)", 1, row -> row.number("clean_pct_phasic"))
        .text("Note", row -> row.text("note"))
        .build();
  }

  private Table each() {
    return Table.of("each_artefact", artefacts)
        .integer("Bout", Artefact::bout)
        .text("Start", artefact -> Numbers.elapsed(artefact.span().startSeconds()))
        .decimal("Length (s)", 1, artefact -> artefact.span().durationSeconds())
        .text("Kind", artefact -> artefact.kind().text())
        .text("Lead", Artefact::trace)
        .text("Left out", artefact -> artefact.isExcluded() ? "yes" : "no")
        .build();
  }

  private double ofNight(String column) {
    return night.night().rows(TableKind.SUMMARY).get(0).number(column);
  }

  private static String amount(double seconds) {
    return seconds > 0 ? Phrases.duration(seconds) : "nothing";
  }
}
