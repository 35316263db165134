package org.remscope.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.edf.Recordings;
import org.remscope.internal.formats.RecordingFormats;
import org.remscope.internal.message.Remarks;
import org.remscope.internal.settings.Option;
import org.remscope.recording.Annotation;
import org.remscope.recording.Channel;
import org.remscope.recording.ChannelChoice;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.Trace;
import org.remscope.recording.internal.InputOptions;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.Scorings;
import org.remscope.scoring.Stage;

/** {@code info FILE}. */
final class InfoCommand extends Subcommand {
  private static final int MOST_LISTED = 20;

  InfoCommand() {
    super("info", "Show what a recording or a scoring file holds, and how it is read");
  }

  @Override
  void declare(Syntax options) {
    options
        .input("FILE", "A recording or a scoring file")
        .setting(InputOptions.SCORING)
        .setting(InputOptions.RATE)
        .setting(InputOptions.EOG)
        .setting(InputOptions.EOG_REF)
        .settings(Option.Group.SCORING);
  }

  @Override
  int run(Call call, Terminal terminal) {
    Path file = call.input();
    Settings settings = call.settings();
    // A rate says that a text holds samples.
    if (RecordingFormats.isRecording(file)
        || (RecordingFormats.of(file).isEmpty() && settings.rateHz().isPresent())) {
      try (Recording recording = Recordings.open(file, settings.rateHz())) {
        describe(recording, terminal);
        describeChoices(recording, call, terminal);
      }
    } else {
      describe(Scorings.read(file, settings.scoring()), terminal);
    }
    return DONE;
  }

  private static void describe(Recording recording, Terminal terminal) {
    terminal.result("Recording: " + recording.path() + " (" + recording.format() + ")");
    terminal.result(
        "Start: "
            + recording.startDate().map(LocalDate::toString).orElse("no date")
            + ", "
            + recording
                .startTime()
                .map(DateTimeFormatter.ISO_LOCAL_TIME::format)
                .orElse("no time"));
    double seconds = recording.durationSeconds();
    terminal.result("Length: " + Numbers.plain(seconds) + " s (" + Numbers.elapsed(seconds) + ")");
    list("Gaps", recording.gaps(), Span::toString, terminal);
    terminal.result("Channels: " + recording.channels().size());
    TextTable channels = new TextTable(List.of("", "label", "rate (Hz)", "unit", "")).left(1, 3, 4);
    for (Channel channel : recording.channels()) {
      channels.add(
          List.of(
              "",
              channel.label(),
              Numbers.plain(channel.rateHz()),
              channel.unit(),
              channel.fault().map(fault -> "cannot be used: " + fault).orElse("")));
    }
    terminal.result(channels.toString());
    list("Annotations", recording.annotations(), InfoCommand::line, terminal);
    terminal.result(
        "Repairs: " + (recording.warnings().isEmpty() ? "none" : recording.warnings().size()));
    recording.warnings().forEach(repair -> terminal.result("  " + repair));
  }

  private static String line(Annotation annotation) {
    String duration =
        annotation.durationSeconds() > 0
            ? " for " + Numbers.plain(annotation.durationSeconds()) + " s"
            : "";
    String onset =
        new BigDecimal(Numbers.fixed(annotation.onsetSeconds(), 7))
            .stripTrailingZeros()
            .toPlainString();
    return onset + " s" + duration + ": " + annotation.text().replaceAll("\\p{Cntrl}", " ");
  }

  private static <T> void list(
      String title, List<T> items, Function<T, String> line, Terminal terminal) {
    terminal.result(title + ": " + (items.isEmpty() ? "none" : items.size()));
    items.stream().limit(MOST_LISTED).forEach(item -> terminal.result("  " + line.apply(item)));
    if (items.size() > MOST_LISTED) {
      terminal.result("  and " + (items.size() - MOST_LISTED) + " more");
    }
  }

  /** What analyze would choose. That it would fail is news here, and no error. */
  private static void describeChoices(Recording recording, Call call, Terminal terminal) {
    Settings settings = call.settings();
    try {
      Trace eog = ChannelChoice.eog(recording, settings.eog(), settings.eogReference());
      terminal.result("EOG: " + eog.label());
      terminal.notes(
          List.of(), Remarks.texts(ChannelChoice.eogWarnings(eog, settings.eog().isPresent())));
    } catch (InputException e) {
      terminal.result("EOG: none. " + e.getMessage());
    }
    try {
      describe(
          Analysis.scoring(recording, call.path(InputOptions.SCORING), settings).orElseThrow(),
          terminal);
    } catch (InputException e) {
      terminal.result("Scoring: none. " + e.getMessage());
    }
  }

  private static void describe(Scoring scoring, Terminal terminal) {
    Hypnogram hypnogram = scoring.hypnogram();
    terminal.result("Scoring: " + scoring.source());
    scoring.choices().forEach(choice -> terminal.result("  " + choice));
    terminal.result(
        "  "
            + hypnogram.epochs()
            + " epochs of "
            + Numbers.plain(hypnogram.epochSeconds())
            + " s ("
            + Numbers.elapsed(hypnogram.epochs() * hypnogram.epochSeconds())
            + "): "
            + Stream.of(Stage.values())
                .map(
                    stage ->
                        stage.symbol() + " " + Collections.frequency(hypnogram.stages(), stage))
                .collect(Collectors.joining(", ")));
    scoring.warnings().forEach(warning -> terminal.result("  Warning: " + warning));
  }
}
