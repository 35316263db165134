package org.remscope.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.remscope.base.FileNames;
import org.remscope.base.Table;
import org.remscope.base.internal.Internal;
import org.remscope.cycles.SleepCycles;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.message.Remarks;
import org.remscope.internal.step.Corrections;
import org.remscope.internal.step.Night;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.CustomSubStage;
import org.remscope.microstructure.Shares;
import org.remscope.microstructure.Trend;
import org.remscope.recording.Trace;
import org.remscope.scoring.internal.Edits;

/**
 * The whole analysis of one night. It keeps events and figures, not samples.
 *
 * @param scored empty where there were only spans and no scoring
 * @param tables every table that the night has, by the name of its CSV file
 */
public record NightResult(
    Path recording,
    Settings settings,
    Trace eog,
    List<Trace> eeg,
    Optional<CyclesResult> scored,
    List<Bout> bouts,
    List<Trend> trends,
    List<CustomSubStage> customSubStages,
    Remarks remarks,
    List<Table> tables,
    Corrections corrections) {

  public NightResult {
    eeg = List.copyOf(eeg);
    bouts = List.copyOf(bouts);
    trends = List.copyOf(trends);
    customSubStages = List.copyOf(customSubStages);
    tables =
        tables.isEmpty()
            ? Steps.tables(
                night(recording, settings, eog, eeg, scored, bouts, trends, customSubStages))
            : List.copyOf(tables);
  }

  /** With the tables that follow from these values alone. */
  public NightResult(
      Path recording,
      Settings settings,
      Trace eog,
      List<Trace> eeg,
      Optional<CyclesResult> scored,
      List<Bout> bouts,
      List<Trend> trends,
      List<CustomSubStage> customSubStages,
      List<String> choices,
      List<String> warnings) {
    this(
        recording,
        settings,
        eog,
        eeg,
        scored,
        bouts,
        trends,
        customSubStages,
        Remarks.of(choices, warnings),
        List.of(),
        new Corrections(Edits.NONE, scored.map(CyclesResult::scoring)));
  }

  /** Of a night whose steps have run or been restored, and that holds its tables. */
  public static NightResult of(Night night, Optional<CyclesResult> scored, Remarks remarks) {
    return new NightResult(
        night.source(),
        new Settings(night.settings()),
        night.eog(),
        night.eeg(),
        scored,
        night.bouts(),
        night.all(Trend.class),
        night.all(CustomSubStage.class),
        remarks,
        night.all(Table.class),
        night.corrections());
  }

  /** As the steps see it, for their layers and sentences. */
  public Night night() {
    return night(recording, settings, eog, eeg, scored, bouts, trends, customSubStages)
        .keep(Table.class, tables)
        .keep(Corrections.class, List.of(corrections));
  }

  private static Night night(
      Path recording,
      Settings settings,
      Trace eog,
      List<Trace> eeg,
      Optional<CyclesResult> scored,
      List<Bout> bouts,
      List<Trend> trends,
      List<CustomSubStage> custom) {
    return Analysis.start(recording, scored, settings)
        .keepTraces(eog, eeg)
        .keep(Bout.class, bouts)
        .keep(Trend.class, trends)
        .keep(CustomSubStage.class, custom);
  }

  /** The same result with other settings, which may differ only in what is written. */
  @Internal
  public NightResult forOutput(Settings other) {
    return new NightResult(
        recording,
        other,
        eog,
        eeg,
        scored.map(cycles -> cycles.forOutput(other)),
        bouts,
        trends,
        customSubStages,
        remarks,
        tables,
        corrections);
  }

  /** The table with the name of this CSV file, such as bouts, if the night has it. */
  public Optional<Table> table(String name) {
    return Table.named(name, tables);
  }

  /** Every choice that was made for the user, the scoring's too, a sentence each. */
  public List<String> choices() {
    return Remarks.texts(remarks.choices());
  }

  /** Likewise, with the recording's repairs. */
  public List<String> warnings() {
    return Remarks.texts(remarks.warnings());
  }

  /** The recording's name without its extension. */
  public String name() {
    return FileNames.stem(recording);
  }

  public Optional<SleepCycles> cycles() {
    return scored.map(CyclesResult::cycles);
  }

  /** The time that has sub-stages. */
  public double analyzedSeconds() {
    return Bout.analyzedSeconds(bouts);
  }

  /** The night's shares, each bout weighted by its length; empty if no bout could be analyzed. */
  public Optional<Shares> shares() {
    return Shares.of(bouts);
  }
}
