package org.remscope.internal.measures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.remscope.base.Progress;
import org.remscope.base.TableBuilder;
import org.remscope.base.Unit;
import org.remscope.cycles.Period;
import org.remscope.internal.settings.Option;
import org.remscope.internal.step.InBout;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.Paragraph;
import org.remscope.internal.step.Row;
import org.remscope.internal.step.SpanLayer;
import org.remscope.internal.step.Step;
import org.remscope.internal.step.TableKind;
import org.remscope.internal.step.Tables;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.BandPower;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.Event;
import org.remscope.microstructure.EyeMovements;
import org.remscope.microstructure.Note;
import org.remscope.microstructure.Shares;
import org.remscope.microstructure.SubStage;
import org.remscope.microstructure.SubStageRun;
import org.remscope.microstructure.Variation;
import org.remscope.microstructure.internal.SubStageOptions;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;

/** The events of the EOG, and the sub-stages that they make. */
final class SubStageStep implements Step {
  @Override
  public List<Option<?>> options() {
    return SubStageOptions.ALL;
  }

  @Override
  public double effort(Night night) {
    return 1;
  }

  @Override
  public void run(Night night, Recording recording, Progress progress) {
    night.keep(
        Bout.class,
        EyeMovements.analyze(
            recording,
            night.eog(),
            night.all(Span.class),
            night.cycles(),
            SubStageOptions.read(night.settings()),
            night.excluded(),
            progress));
  }

  @Override
  public void tabulate(Night night, Tables tables) {
    double none = night.hasSignal() ? 0 : Double.NaN;
    TableBuilder<Night> summary =
        tables
            .of(TableKind.SUMMARY)
            .number("bouts", "Bouts", Unit.COUNT, row -> none + night.bouts().size())
            .number(
                "analyzed_s",
                "Analyzed",
                Unit.SECONDS,
                row -> none + Bout.analyzedSeconds(night.bouts()));
    addShares(summary, row -> Shares.of(night.bouts()), true);
    if (night.hasSignal()) {
      addShares(tables.of(CycleStep.CYCLES), period -> Shares.of(boutsIn(night, period)), false);
    }
    addBouts(tables.of(TableKind.BOUTS));
    Tables.span(InBout.numbered(tables.of(TableKind.RUNS)), row -> row.item().span())
        .number("substage", "Sub-stage", Unit.COUNT, row -> row.item().subStage().number());
    TableBuilder<InBout<Event>> events =
        InBout.numbered(tables.of(TableKind.EVENTS))
            .text("trace", "Trace", row -> row.item().trace())
            .text("band", "Band", row -> row.item().band());
    Tables.span(events, row -> row.item().span())
        .number("peak", "Peak", Unit.RATIO, row -> row.item().peak());
  }

  private static List<Bout> boutsIn(Night night, Period period) {
    return night.bouts().stream()
        .filter(
            bout ->
                EyeMovements.periodOf(night.cycles(), bout.span(), night.eog())
                    .equals(Optional.of(period)))
        .toList();
  }

  private static void addBouts(TableBuilder<Bout> table) {
    table
        .number("bout", "Bout", Unit.COUNT, Bout::number)
        .number(
            "cycle",
            "Cycle",
            Unit.COUNT,
            bout -> bout.cycle().isPresent() ? bout.cycle().getAsInt() : Double.NaN);
    Tables.span(table, Bout::span)
        .number("duration_s", "Length", Unit.SECONDS, bout -> bout.span().durationSeconds());
    addShares(table, Bout::shares, true);
    for (String band : List.of(Band.SEM, Band.REM)) {
      table.number(
          band + "_events",
          Band.title(band) + " events",
          Unit.COUNT,
          bout -> bout.shares().isPresent() ? bout.events(band).size() : Double.NaN);
    }
    for (String band : List.of(Band.SEM, Band.REM)) {
      Function<Bout, Optional<Variation>> variation =
          bout -> band.equals(Band.SEM) ? bout.semVariation() : bout.remVariation();
      table
          .number(
              band + "_mean_power_uv2",
              Band.title(band) + " mean power",
              Unit.POWER,
              variation,
              Variation::meanPowerUv2)
          .number(
              band + "_central_frequency_hz",
              Band.title(band) + " central frequency",
              Unit.HERTZ,
              variation,
              found -> found.centralFrequencyHz().orElse(Double.NaN));
    }
    table
        .figure("sigma_ratio", "Sigma ratio", Unit.RATIO, Bout::sigmaRatio)
        .text("note", "Note", Bout::noteText);
  }

  private static <T> void addShares(
      TableBuilder<T> table, Function<T, Optional<Shares>> shares, boolean withPhasic) {
    for (SubStage subStage : SubStage.values()) {
      table.number(
          "pct_" + subStage.number(),
          subStage.label(),
          Unit.PERCENT,
          shares,
          found -> found.percent(subStage));
    }
    if (withPhasic) {
      table.number("pct_phasic", "Phasic", Unit.PERCENT, shares, Shares::phasicPercent);
    }
  }

  @Override
  public List<SpanLayer> layers() {
    return List.of(SubStageLayers.SUB_STAGES, SubStageLayers.EVENTS);
  }

  @Override
  public void describe(Paragraph methods) {
    if (methods.hasSignal()) {
      SubStageText.describe(methods);
    }
  }

  @Override
  public void restore(Night night, Recording recording) {
    double rateHz = night.eog().rateHz();
    Map<Integer, List<SubStageRun>> runs =
        InBout.read(
            night.rows(TableKind.RUNS),
            row -> new SubStageRun(row.span(rateHz), SubStage.numbered(row.count("substage"))));
    Map<Integer, List<Event>> events =
        InBout.read(
            night.rows(TableKind.EVENTS),
            row -> new Event(row.text("trace"), row.text("band"), row.span(), row.number("peak")));
    Map<Integer, List<BandPower>> powers = InBout.read(night.rows(EegStep.POWER), EegStep::power);
    List<Bout> bouts = new ArrayList<>();
    for (Row row : night.rows(TableKind.BOUTS)) {
      int number = row.count("bout");
      List<SubStageRun> own = runs.getOrDefault(number, List.of());
      bouts.add(
          new Bout(
              number,
              row.text("cycle").isEmpty()
                  ? OptionalInt.empty()
                  : OptionalInt.of(row.count("cycle")),
              row.span(rateHz),
              own.isEmpty() ? Optional.empty() : Optional.of(Shares.ofRuns(own, rateHz)),
              own,
              events.getOrDefault(number, List.of()),
              variation(row, Band.SEM),
              variation(row, Band.REM),
              powers.getOrDefault(number, List.of()),
              row.figure("sigma_ratio"),
              Stream.of(Note.values())
                  .filter(note -> List.of(row.text("note").split("; ", -1)).contains(note.text()))
                  .toList(),
              night.excluded().within(row.span(rateHz))));
    }
    night.keep(Bout.class, bouts);
  }

  private static Optional<Variation> variation(Row row, String band) {
    return row.figure(band + "_mean_power_uv2").stream()
        .mapToObj(power -> new Variation(power, row.figure(band + "_central_frequency_hz")))
        .findFirst();
  }
}
