package org.remscope.internal.artefacts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.remscope.base.Numbers;
import org.remscope.base.Phrases;
import org.remscope.base.Progress;
import org.remscope.base.TableBuilder;
import org.remscope.base.Unit;
import org.remscope.cycles.internal.CycleOptions;
import org.remscope.internal.message.Message;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.Paragraph;
import org.remscope.internal.step.SpanLayer;
import org.remscope.internal.step.Step;
import org.remscope.internal.step.TableKind;
import org.remscope.internal.step.Tables;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.EyeMovements;
import org.remscope.microstructure.Note;
import org.remscope.microstructure.Shares;
import org.remscope.microstructure.internal.SubStageOptions;
import org.remscope.recording.Recording;
import org.remscope.recording.internal.SpanSet;

/** Says what the artefacts cost: the phasic share without them, notes and warnings. */
public final class ArtefactCostStep implements Step {
  private static final double MOST_SHARE = 0.05;
  private static final double MOST_POINTS = 2;

  /** A bout's phasic and tonic samples with auto added; empty where it would have no figures. */
  private record Clean(Optional<Shares> shares) {}

  @Override
  public void run(Night night, Recording recording, Progress progress) {
    List<Inspection> inspections = night.all(Inspection.class);
    List<Optional<Shares>> clean =
        night.get(CycleOptions.ORIGINAL)
            ? Collections.nCopies(inspections.size(), Optional.empty())
            : EyeMovements.phasicShares(
                recording,
                night.eog(),
                night.bouts(),
                inspections.stream().map(Inspection::ifClean).toList(),
                SubStageOptions.read(night.settings()),
                progress);
    night.keep(Clean.class, clean.stream().map(Clean::new).toList());
    List<String> costs = new ArrayList<>();
    for (Bout bout : night.bouts()) {
      Inspection found = inspections.get(bout.number() - 1);
      double seconds = found.ifClean().minus(found.excluded()).seconds();
      double asIs = phasic(bout.shares());
      double without = phasic(clean.get(bout.number() - 1));
      found.notes().forEach(note -> night.note(bout, note));
      if (bout.shares().isPresent()
          && (seconds > MOST_SHARE * bout.span().durationSeconds()
              || Math.abs(without - asIs) > MOST_POINTS)) {
        night.note(bout, Note.ARTEFACTS);
        String other =
            night.get(CycleOptions.ORIGINAL)
                ? ""
                : Double.isNaN(without)
                    ? ", and too little is left without them"
                    : " and " + Numbers.fixed(without, 1) + " % without";
        costs.add(
            "Bout "
                + bout.number()
                + " has "
                + Phrases.duration(seconds)
                + " of artefacts: it is "
                + Numbers.fixed(asIs, 1)
                + " % phasic with them"
                + other
                + ". ");
      }
    }
    if (!costs.isEmpty()) {
      night.warn(
          String.join("", costs),
          "To leave them out, give ",
          ArtefactOptions.EXCLUDE.as("auto"),
          night.get(CycleOptions.ORIGINAL)
              ? Message.of(" in place of ", CycleOptions.ORIGINAL, ".")
              : ".");
    }
  }

  private static double phasic(Optional<Shares> shares) {
    return shares.isPresent() ? shares.get().phasicPercent() : Double.NaN;
  }

  @Override
  public void tabulate(Night night, Tables tables) {
    addColumns(night, tables.of(TableKind.BOUTS), List::of);
    addColumns(night, tables.of(TableKind.SUMMARY), Night::bouts)
        .number(
            "rescored_epochs",
            "Rescored epochs",
            Unit.COUNT,
            row -> night.scoring().filter(any -> night.hasSignal()),
            scoring -> night.corrections().rescoredEpochs(scoring.hypnogram()));
  }

  private static <T> TableBuilder<T> addColumns(
      Night night, TableBuilder<T> table, Function<T, List<Bout>> of) {
    Function<T, Optional<List<Bout>>> bouts =
        row -> night.found(Clean.class).map(any -> of.apply(row));
    SpanSet found = Artefact.time(night.all(Artefact.class), artefact -> artefact.kind().isFound());
    return table
        .number(
            "artefact_s",
            "Artefacts",
            Unit.SECONDS,
            bouts,
            some -> some.stream().mapToDouble(bout -> found.within(bout.span()).seconds()).sum())
        .number(
            "excluded_s",
            "Left out",
            Unit.SECONDS,
            bouts,
            some -> some.stream().mapToDouble(bout -> bout.excluded().seconds()).sum())
        .number(
            "clean_pct_phasic",
            "Phasic without artefacts",
            Unit.PERCENT,
            bouts,
            some ->
                phasic(
                    some.stream()
                        .flatMap(
                            bout -> night.all(Clean.class).get(bout.number() - 1).shares().stream())
                        .reduce(Shares::plus)));
  }

  @Override
  public List<SpanLayer> layers() {
    return List.of(ArtefactLayer.LAYER);
  }

  @Override
  public void describe(Paragraph methods) {
    ArtefactText.describe(methods);
  }
}
