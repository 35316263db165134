package org.remscope.internal.artefacts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OptionType;
import org.remscope.internal.settings.OptionValues;
import org.remscope.recording.Annotation;
import org.remscope.recording.Span;
import org.remscope.recording.internal.InputOptions;

/** The settings for finding artefacts and leaving time out. */
public final class ArtefactOptions {
  private static final Option.Group GROUP = Option.Group.ARTEFACTS;

  public static final Option<Choice> EXCLUDE =
      Option.of(
              "exclude",
              GROUP,
              OptionType.of(
                  "auto,START-END,...",
                  "",
                  ArtefactOptions::choice,
                  choice -> choice.isAuto() ? "auto" : "not auto"),
              "")
          .field("Leave out", "auto: the artefacts found; and spans such as 600-620")
          .help(
              "Time to leave out: auto for the artefacts that were found, and spans in seconds or h:mm:ss");
  public static final Option<List<String>> ANNOTATIONS =
      Option.of("exclude_annotations", GROUP, OptionType.list("TEXT,..."), "")
          .field("Leave out annotations", "those that hold a word, such as arousal,movement")
          .help(
              "Leave out the events of the recording or the scoring file whose text holds one of these");
  public static final Option<Optional<String>> EDITS =
      Option.of("edits", Option.Group.SIGNAL, OptionType.text("FILE|none"), "")
          .field("Edits file", "blank: NAME_edits.csv beside the recording; or none")
          .help(
              "The user's exclusions and corrected stages; by default NAME_edits.csv beside the recording")
          .ofOneNight();
  static final Option<Double> LARGE =
      Option.of("artefact_large", GROUP, OptionType.positive("µV"), "600")
          .field("Large above", "in a lead; twice this in a bipolar channel")
          .help("A lead that swings or jumps further has an artefact");
  static final Option<Double> MUSCLE =
      Option.of("artefact_muscle", GROUP, OptionType.positive("µV"), "25")
          .field("Muscle above", "RMS of 20-45 Hz over 1 s")
          .help("Least RMS of 20-45 Hz in a muscle artefact");
  static final Option<Double> MUSCLE_RATIO =
      Option.of("artefact_muscle_ratio", GROUP, OptionType.positive(""), "8")
          .field("Muscle ratio above", "times the bout's usual RMS")
          .help("How many times its usual value that RMS must be too");
  static final Option<Double> FLAT =
      Option.of("artefact_flat", GROUP, OptionType.notNegative("µV"), "3")
          .field("Flat below", "from peak to peak in 2 s")
          .help("A lead that moves less in 2 s is flat");

  static final List<Option<?>> ALL =
      List.of(EXCLUDE, ANNOTATIONS, EDITS, LARGE, MUSCLE, MUSCLE_RATIO, FLAT);

  /** What the setting exclude asks for. */
  public record Choice(boolean isAuto, List<Span> spans) {}

  private ArtefactOptions() {}

  /** Whether a word of the setting exclude_annotations stands for this event. */
  public static boolean names(String word, Annotation event) {
    return event.text().toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT));
  }

  /** The file that the setting edits names. */
  public static Optional<String> namedEdits(OptionValues settings) {
    return settings.get(EDITS).filter(text -> !text.equalsIgnoreCase("none"));
  }

  private static Choice choice(String text) {
    List<String> items = new ArrayList<>(OptionType.items(text));
    items.removeIf("none"::equalsIgnoreCase);
    boolean isAuto = items.removeIf("auto"::equalsIgnoreCase);
    try {
      return new Choice(isAuto, InputOptions.spans(String.join(",", items)));
    } catch (OptionType.Expected e) {
      throw new OptionType.Expected("auto, or " + e.getMessage());
    }
  }
}
