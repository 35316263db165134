package org.remscope.internal.measures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.base.Progress;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OutputOptions;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.Step;
import org.remscope.internal.step.TableKind;
import org.remscope.internal.step.Tables;
import org.remscope.microstructure.BoutSpans;
import org.remscope.microstructure.internal.SubStageOptions;
import org.remscope.recording.Channel;
import org.remscope.recording.ChannelChoice;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.Trace;
import org.remscope.recording.internal.InputOptions;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.ScoringFileOptions;

/** Chooses the traces and the spans to analyze, and says what is odd about them. */
final class InputStep implements Step {
  @Override
  public List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(ScoringFileOptions.ALL);
    options.addAll(
        List.of(InputOptions.RATE, InputOptions.EOG, InputOptions.EOG_REF, InputOptions.REM));
    return options;
  }

  @Override
  public void run(Night night, Recording recording, Progress progress) {
    restore(night, recording);
    Trace eog = night.eog();
    night.choose("EOG: " + eog.label() + ", at " + Numbers.plain(eog.rateHz()) + " Hz.");
    if (night.get(OutputOptions.EXPORT_COPY)) {
      // Reading them brings their warnings, which then reach the report too.
      recording.annotations();
    }
    recording.warnings().forEach(night::warn);
    ChannelChoice.eogWarnings(eog, night.get(InputOptions.EOG).isPresent()).forEach(night::warn);
    warnOfUnit(night, eog);
    for (Trace trace : night.eeg()) {
      warnOfUnit(night, trace);
      ChannelChoice.eegWarnings(trace).forEach(night::warn);
    }
    if (night.get(InputOptions.EEG).isEmpty() && !night.get(InputOptions.EEG_REF).isEmpty()) {
      night.warn(InputOptions.EEG_REF, " does nothing without ", InputOptions.EEG, ".");
    }
    if (!night.eeg().isEmpty()) {
      night.choose(
          "EEG: " + String.join(", ", night.eeg().stream().map(Trace::label).toList()) + ".");
    }
    night.keep(Span.class, spans(night, recording));
  }

  @Override
  public void restore(Night night, Recording recording) {
    // Stored results name their EOG, which a later release might not choose by itself.
    Optional<String> stored =
        night.rows(TableKind.SUMMARY).stream().map(row -> row.text("eog")).findFirst();
    Trace eog =
        stored.isPresent()
            ? ChannelChoice.eog(recording, stored, Optional.empty())
            : ChannelChoice.eog(
                recording, night.get(InputOptions.EOG), night.get(InputOptions.EOG_REF));
    List<String> labels = new ArrayList<>(night.get(InputOptions.EEG));
    if (!labels.isEmpty()
        && ChannelChoice.likelyEeg(recording).isEmpty()
        && labels.removeIf("all"::equalsIgnoreCase)) {
      night.warn(
          "No EEG channel was recognised for ",
          InputOptions.EEG.as("all"),
          ": no label starts with EEG or a 10-20 site. If there is EEG, name its channels with ",
          InputOptions.EEG,
          ".");
    }
    night.keepTraces(eog, ChannelChoice.eeg(recording, labels, night.get(InputOptions.EEG_REF)));
  }

  @Override
  public void tabulate(Night night, Tables tables) {
    tables
        .of(TableKind.SUMMARY)
        .text("recording", "Recording", row -> FileNames.name(night.source()))
        .text("eog", "EOG", row -> night.hasSignal() ? night.eog().label() : "");
  }

  private static void warnOfUnit(Night night, Trace trace) {
    for (Channel channel : trace.channels()) {
      if (!channel.unit().equals(Channel.MICROVOLTS)) {
        night.warn(
            channel.label(),
            channel.unit().isEmpty()
                ? " has no unit"
                : " is in '" + channel.unit() + "', not in volts",
            ". Its values are left as they are, so its powers and amplitudes may not be in µV.");
        return;
      }
    }
  }

  private static List<Span> spans(Night night, Recording recording) {
    double bridge = night.get(InputOptions.BRIDGE);
    if (!night.get(InputOptions.REM).isEmpty()) {
      return BoutSpans.given(recording, night.get(InputOptions.REM), bridge);
    }
    if (night.scoring().isEmpty()) {
      throw InputException.in(
          recording.path(),
          "there is no sleep scoring to say where REM is. Give one with ",
          InputOptions.SCORING,
          ", or give spans with ",
          InputOptions.REM,
          ".");
    }
    Hypnogram hypnogram = night.scoring().get().hypnogram();
    Stage stage = night.get(SubStageOptions.STAGE);
    List<Span> spans = BoutSpans.scored(recording, hypnogram, stage, bridge);
    if (spans.isEmpty()) {
      night.warn(
          FileNames.name(night.scoring().get().source()),
          " has no " + (stage == Stage.R ? "REM" : stage.symbol()) + " epochs",
          hypnogram.stages().contains(stage) ? " where the recording has signal" : "",
          ", so there are no bouts to analyze. If the night has some, check how the scoring was read (",
          ScoringFileOptions.CODES,
          ", ",
          ScoringFileOptions.OFFSET,
          "), or give spans with ",
          InputOptions.REM,
          ".");
    }
    return spans;
  }
}
