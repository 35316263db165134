package org.remscope.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.base.Progress;
import org.remscope.cycles.SleepCycles;
import org.remscope.database.EventDatabase;
import org.remscope.database.SubStageQuery;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.BoutSpans;
import org.remscope.microstructure.CustomSubStage;
import org.remscope.microstructure.EegResult;
import org.remscope.microstructure.EyeMovements;
import org.remscope.microstructure.MicrostructureSettings;
import org.remscope.microstructure.Note;
import org.remscope.microstructure.Trend;
import org.remscope.recording.Channel;
import org.remscope.recording.ChannelChoice;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.Trace;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;

/** The steps of one night's analysis, and what they have to tell the user. */
final class NightRun {
  private static final Duration QUERY_LIMIT = Duration.ofSeconds(60);
  private static final double USUAL_EPOCH_SECONDS = 30;

  private final Recording recording;
  private final Optional<CyclesResult> scored;
  private final Settings settings;
  private final List<String> choices = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  NightRun(Recording recording, Optional<CyclesResult> scored, Settings settings) {
    this.recording = recording;
    this.scored = scored;
    this.settings = settings;
  }

  NightResult run(Progress progress) {
    Trace eog = ChannelChoice.eog(recording, settings.eog(), settings.eogReference());
    List<Trace> eeg = eeg();
    describeInputs(eog, eeg);
    MicrostructureSettings method = settings.microstructure();
    Optional<SleepCycles> cycles =
        scored.isPresent() ? Optional.of(scored.get().cycles()) : Optional.empty();
    double eogShare = 1.0 / (1 + 5 * eeg.size());
    List<Span> spans = spans();
    List<Bout> bouts =
        EyeMovements.analyze(recording, eog, spans, cycles, method, progress.part(0, eogShare));
    List<Trend> trends = List.of();
    if (!eeg.isEmpty()) {
      EegResult found =
          EegResult.of(
              recording,
              eeg,
              spans,
              bouts,
              epochs(),
              settings.stage(),
              method,
              progress.part(eogShare, 1));
      bouts = found.bouts();
      trends = found.trends();
      warnings.addAll(found.warnings());
    }
    warnOfNotes(bouts);
    List<CustomSubStage> custom =
        settings.queries().isEmpty() ? List.of() : customSubStages(bouts, eeg, progress.part(1, 1));
    return new NightResult(
        recording.path(), settings, eog, eeg, scored, bouts, trends, custom, choices, warnings);
  }

  private List<Trace> eeg() {
    List<String> labels = new ArrayList<>(settings.eeg());
    if (!labels.isEmpty()
        && ChannelChoice.likelyEeg(recording).isEmpty()
        && labels.removeIf(label -> label.trim().equalsIgnoreCase("all"))) {
      warnings.add(
          "No EEG channel was recognised for --eeg all: no label starts with EEG or a 10-20 site. If there is EEG, name its channels with --eeg.");
    }
    return labels.isEmpty() ? List.of() : ChannelChoice.eeg(recording, labels);
  }

  private void describeInputs(Trace eog, List<Trace> eeg) {
    choices.add("EOG: " + eog.label() + ", at " + Numbers.plain(eog.rateHz()) + " Hz.");
    if (settings.isOn(Setting.EXPORT_COPY)) {
      // Reading them brings their warnings, which then reach the report too.
      recording.annotations();
    }
    warnings.addAll(recording.warnings());
    warnings.addAll(ChannelChoice.eogWarnings(eog, settings.eog().isPresent()));
    warnOfUnit(eog);
    List<String> labels = new ArrayList<>();
    for (Trace trace : eeg) {
      labels.add(trace.label());
      warnOfUnit(trace);
      warnings.addAll(ChannelChoice.turnedOver(trace));
    }
    if (!labels.isEmpty()) {
      choices.add("EEG: " + String.join(", ", labels) + ".");
    }
    if (scored.isPresent()) {
      choices.addAll(scored.get().choices());
      for (String warning : scored.get().warnings()) {
        if (!warnings.contains(warning)) {
          warnings.add(warning);
        }
      }
    }
  }

  private void warnOfUnit(Trace trace) {
    for (Channel channel : List.of(trace.channel(), trace.reference().orElse(trace.channel()))) {
      if (!channel.unit().equals(Channel.MICROVOLTS)) {
        warnings.add(
            channel.label()
                + (channel.unit().isEmpty()
                    ? " has no unit"
                    : " is in '" + channel.unit() + "', not in volts")
                + ". Its values are left as they are, so its powers and amplitudes may not be in µV.");
        return;
      }
    }
  }

  private List<Span> spans() {
    if (!settings.spans().isEmpty()) {
      return BoutSpans.given(recording, settings.spans(), settings.bridgeSeconds());
    }
    if (scored.isEmpty()) {
      throw InputException.in(
          recording.path(),
          "there is no sleep scoring to say where REM is. Give one with --scoring, or give spans with --rem.");
    }
    Hypnogram hypnogram = scored.get().scoring().hypnogram();
    Stage stage = settings.stage();
    List<Span> spans = BoutSpans.scored(recording, hypnogram, stage, settings.bridgeSeconds());
    if (spans.isEmpty()) {
      warnings.add(
          FileNames.name(scored.get().scoring().source())
              + " has no "
              + (stage == Stage.R ? "REM" : stage.symbol())
              + " epochs"
              + (hypnogram.stages().contains(stage) ? " where the recording has signal" : "")
              + ", so there are no bouts to analyze. If the night has some, check how the scoring was read (--codes, --offset), or give spans with --rem.");
    }
    return spans;
  }

  /** The scoring's epochs; without one, unscored epochs from the first sample on. */
  private Hypnogram epochs() {
    if (scored.isPresent()) {
      return scored.get().scoring().hypnogram();
    }
    double seconds = Math.max(1, settings.scoring().epochSeconds().orElse(USUAL_EPOCH_SECONDS));
    int count = (int) Math.ceil(recording.durationSeconds() / seconds);
    return Hypnogram.of(Collections.nCopies(count, Stage.UNSCORED), seconds);
  }

  private void warnOfNotes(List<Bout> bouts) {
    for (Note note : Note.values()) {
      List<String> numbers = new ArrayList<>();
      for (Bout bout : bouts) {
        if (bout.notes().contains(note)) {
          numbers.add(Integer.toString(bout.number()));
        }
      }
      // Most nights have a short bout, and a warning that always comes is not read.
      if (!numbers.isEmpty() && note != Note.SHORT) {
        warnings.add(
            (numbers.size() == 1 ? "Bout " : "Each of the bouts ")
                + String.join(", ", numbers)
                + " has the note '"
                + note.text()
                + "': "
                + note.explanation()
                + ".");
      }
    }
  }

  private List<CustomSubStage> customSubStages(
      List<Bout> bouts, List<Trace> eeg, Progress progress) {
    List<CustomSubStage> custom = new ArrayList<>();
    try (EventDatabase database =
        EventDatabase.of(
            recording.path(),
            bouts,
            BoutTables.bouts(bouts, List.of()),
            BoutTables.events(bouts))) {
      for (SubStageQuery query : settings.queries()) {
        custom.add(database.subStage(query, QUERY_LIMIT, progress));
        if (eeg.isEmpty()) {
          Band.EEG.stream()
              .filter(band -> query.sql().matches("(?is).*\\b" + band.name() + "\\b.*"))
              .findFirst()
              .ifPresent(
                  band ->
                      warnings.add(
                          "The sub-stage '"
                              + query.name()
                              + "' asks about "
                              + band.name()
                              + ", but no EEG was analyzed, so there are no such events. Choose channels with --eeg."));
        }
      }
    }
    return custom;
  }
}
