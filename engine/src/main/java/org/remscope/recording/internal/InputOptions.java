package org.remscope.recording.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.Option.Group;
import org.remscope.internal.settings.OptionType;
import org.remscope.recording.Span;

/** The settings that say which of a recording's signals and times are read. */
public final class InputOptions {
  public static final Option<Optional<Double>> RATE =
      Option.of("rate", Group.SIGNAL, OptionType.positive("Hz").optional(), "")
          .field("Sampling rate", "of a text file of samples")
          .help("Sampling rate of a text file of samples");
  public static final Option<Optional<String>> EOG =
      Option.of("eog", Group.SIGNAL, OptionType.text("LABEL"), "")
          .field("EOG channel", "blank: chosen for each night")
          .help("EOG channel; by default a bipolar one, else right minus left")
          .ofOneNight();
  public static final Option<Optional<String>> EOG_REF =
      Option.of("eog_ref", Group.SIGNAL, OptionType.text("LABEL"), "")
          .field("Subtract channel", "")
          .help("Channel that is subtracted from the EOG channel")
          .ofOneNight();
  public static final Option<List<String>> EEG =
      Option.of("eeg", Group.MICROSTRUCTURE, OptionType.list("LABEL,...|all"), "")
          .field("EEG channels", "blank: none; labels with commas, or all")
          .help(
              "EEG channels or differences (C4-M1) for band events, power by sub-stage and trends");
  public static final Option<List<String>> EEG_REF =
      Option.of("eeg_ref", Group.MICROSTRUCTURE, OptionType.list("LABEL,..."), "")
          .field("EEG reference", "blank: as recorded; M1,M2 for their mean")
          .help("Channels whose mean is subtracted from each EEG channel");
  public static final Option<List<Span>> REM =
      Option.of(
              "rem",
              Group.SIGNAL,
              OptionType.of("START-END,...", "", InputOptions::spans, Object::toString),
              "")
          .field("Spans", "blank: scored REM; or 600-900, 1:10:00-1:25:00")
          .help("Spans to analyze in place of scored REM, in seconds or h:mm:ss from the start")
          .ofOneNight();

  public static final Option<Optional<String>> SCORING =
      Option.ofCall(
          "scoring",
          "FILE",
          "Load Sleep Scoring",
          "Sleep scoring; by default the recording's own, or the file beside it");

  public static final Option<Double> BRIDGE =
      Option.of("bridge", Group.MICROSTRUCTURE, OptionType.notNegative("s"), "0")
          .field("Join bouts within", "0 joins none")
          .help("Join bouts that lie at most this far apart");

  private InputOptions() {}

  /** Spans between commas, as they are typed in any setting. */
  public static List<Span> spans(String text) {
    String expected =
        "START-END in seconds or h:mm:ss from the start of the recording, such as 600-900 or 0:10:00-0:15:00";
    List<Span> spans = new ArrayList<>();
    for (String item : OptionType.items(text)) {
      double[] ends = OptionType.pair(item, '-', expected);
      spans.add(
          OptionType.require(
              new Span(ends[0], ends[1]),
              ends[0] < ends[1],
              expected + ", the end after the start"));
    }
    return OptionType.require(spans, !spans.isEmpty() || text.isEmpty(), "at least one START-END");
  }
}
