package org.remscope.cycles.internal;

import java.util.List;
import java.util.stream.Stream;
import org.remscope.cycles.CycleSettings;
import org.remscope.cycles.Split;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.Option.Group;
import org.remscope.internal.settings.OptionType;
import org.remscope.internal.settings.OptionValues;
import org.remscope.scoring.Stage;

/** The settings of the cycles and the NREM periods. */
public final class CycleOptions {
  public static final Option<Boolean> ORIGINAL =
      Option.flag(
          "original",
          Group.BOTH_METHODS,
          "Reproduce the original programs (faults included)",
          "Reproduce the Octave program and SleepCycles 1.1.4, faults included");
  public static final Option<Stage> SLEEP_START =
      Option.of(
              "sleep_start",
              Group.CYCLES,
              OptionType.oneOf(
                  List.of(
                      OptionType.Choice.of("N1", Stage.N1), OptionType.Choice.of("N2", Stage.N2))),
              "N1")
          .field("Sleep starts with", "")
          .help("Stage with which the first cycle can begin");
  public static final Option<Double> MIN_REM =
      Option.of("min_rem", Group.CYCLES, OptionType.notNegative("min"), "5")
          .field("Shortest REM part", "the night's first may be shorter")
          .help("Shortest REM part of a cycle after the first");
  public static final Option<Boolean> DROP_INCOMPLETE =
      Option.flag(
          "drop_incomplete",
          Group.CYCLES,
          "Drop an incomplete last part",
          "Drop a last part that the end of the night cuts short");
  public static final Option<Split> SPLIT =
      Option.of(
              "split",
              Group.CYCLES,
              OptionType.of("first|none|EPOCH,...", "", CycleOptions::split, CycleOptions::rule),
              "")
          .field("Split long NREM at", "first, none, or epochs such as 182,640")
          .help("Where to split NREM parts of over 120 min")
          .ofOneNight();
  public static final Option<Long> SEED =
      Option.of(
              "seed",
              Group.CYCLES,
              OptionType.of("N", "", CycleOptions::seed, Object::toString),
              "1")
          .field("Percentile seed", "")
          .help("Seed for sharing a part's spare epochs among its percentiles");
  public static final Option<Double> NREM_MIN =
      Option.of("nrem_min", Group.CYCLES, OptionType.notNegative("min"), "15")
          .field("Shortest NREM period", "of N2 and N3; found apart from the cycles")
          .help("Shortest NREM period: a run of N2 and N3, found apart from the cycles");
  public static final Option<Double> NREM_END =
      Option.of("nrem_end", Group.CYCLES, OptionType.positive("min"), "5")
          .field("Break that ends it", "of REM or wake")
          .help("REM or wake that ends such a period");

  public static final List<Option<?>> ALL =
      List.of(ORIGINAL, SLEEP_START, MIN_REM, DROP_INCOMPLETE, SPLIT, SEED, NREM_MIN, NREM_END);

  private CycleOptions() {}

  public static CycleSettings read(OptionValues values) {
    return new CycleSettings(
        values.get(SLEEP_START),
        values.get(MIN_REM),
        values.get(DROP_INCOMPLETE),
        values.get(SPLIT),
        values.get(SEED),
        values.get(NREM_MIN),
        values.get(NREM_END),
        values.get(ORIGINAL));
  }

  private static Split split(String text) {
    for (Split named : List.of(Split.UNDECIDED, Split.FIRST, Split.NONE)) {
      if (named.text().equalsIgnoreCase(text)) {
        return named;
      }
    }
    OptionType.require(
        text, text.matches("\\d{1,9}([,; ]+\\d{1,9})*"), "first, none, or epochs such as 182,640");
    return Split.at(Stream.of(text.split("[,; ]+", -1)).map(Integer::valueOf).toList());
  }

  /** Chosen epochs belong to their night, and so cannot differ from another's. */
  private static String rule(Split split) {
    return split.rule() == Split.Rule.AT ? "" : split.equals(Split.FIRST) ? "first" : "none";
  }

  private static long seed(String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw new OptionType.Expected("a whole number");
    }
  }
}
