package org.remscope.scoring.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.Option.Group;
import org.remscope.internal.settings.OptionType;
import org.remscope.internal.settings.OptionValues;
import org.remscope.recording.Span;
import org.remscope.recording.internal.InputOptions;
import org.remscope.scoring.ScoringOptions;

/** The settings that say how a scoring file is read. */
public final class ScoringFileOptions {
  public static final Option<Optional<String>> CODES =
      Option.of(
              "codes",
              Group.SCORING,
              OptionType.of("CODES", "", ScoringFileOptions::codes, text -> text).optional(),
              "")
          .field("Stage codes", "rem5, rem4, wake6, or 0=W,1=R,2=N1,...")
          .help("What numbers mean: rem5, rem4, wake6, or pairs such as 0=W,1=R,2=N1");
  public static final Option<Optional<String>> COLUMN =
      Option.of("column", Group.SCORING, OptionType.text("NAME|NUMBER"), "")
          .field("Stage column", "its name, or its number from 1")
          .help("Column that holds the stages");
  public static final Option<Optional<Double>> EPOCH =
      Option.of("epoch", Group.SCORING, OptionType.positive("s").optional(), "")
          .field("Epoch length", "where the file gives none; else 30")
          .help("Epoch length where the file gives none; else 30");
  public static final Option<Optional<Double>> OFFSET =
      Option.of("offset", Group.SCORING, OptionType.number("s").optional(), "")
          .field("Offset", "from the first sample to epoch 1")
          .help("Epoch 1 starts this long after the first sample")
          .ofOneNight();
  public static final Option<Optional<Span>> LIGHTS =
      Option.of(
              "lights",
              Group.SCORING,
              OptionType.of("OFF-ON", "", ScoringFileOptions::span, Object::toString).optional(),
              "")
          .field("Lights off-on", "from the start, such as 0:05:00-7:50:00")
          .help("Lights off and on, in seconds or h:mm:ss from the start")
          .ofOneNight();
  public static final Option<Optional<String>> SHEET =
      Option.of("sheet", Group.SCORING, OptionType.text("NAME|NUMBER"), "")
          .field("Workbook sheet", "its name, or its number from 1")
          .help("Sheet of a workbook that holds the stages");

  public static final List<Option<?>> ALL = List.of(CODES, COLUMN, SHEET, EPOCH, OFFSET, LIGHTS);

  private ScoringFileOptions() {}

  public static ScoringOptions read(OptionValues values) {
    return new ScoringOptions(
        values.get(CODES),
        values.get(COLUMN),
        seconds(values.get(EPOCH)),
        seconds(values.get(OFFSET)),
        values.get(LIGHTS),
        values.get(SHEET));
  }

  private static OptionalDouble seconds(Optional<Double> value) {
    return value.isPresent() ? OptionalDouble.of(value.get()) : OptionalDouble.empty();
  }

  /** Making the options refuses unreadable codes. */
  private static String codes(String text) {
    OptionalDouble none = OptionalDouble.empty();
    return new ScoringOptions(Optional.of(text), Optional.empty(), none, none, Optional.empty())
        .codes()
        .orElseThrow();
  }

  private static Span span(String text) {
    List<Span> spans = InputOptions.spans(text);
    return OptionType.require(spans.get(0), spans.size() == 1, "one span");
  }
}
