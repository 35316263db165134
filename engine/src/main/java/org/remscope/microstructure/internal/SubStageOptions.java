package org.remscope.microstructure.internal;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.remscope.base.Numbers;
import org.remscope.cycles.internal.CycleOptions;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OptionType;
import org.remscope.internal.settings.OptionValues;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.Method;
import org.remscope.microstructure.MicrostructureSettings;
import org.remscope.recording.internal.InputOptions;
import org.remscope.scoring.Stage;

/** The settings of the sub-stages. */
public final class SubStageOptions {
  private static final Option.Group GROUP = Option.Group.MICROSTRUCTURE;

  public static final Option<Method> METHOD =
      Option.of(
              "method",
              GROUP,
              OptionType.oneOf(
                  List.of(
                      new OptionType.Choice<>(
                          "package", Method.PACKAGE, "package: against the bout's mean"),
                      new OptionType.Choice<>(
                          "paper", Method.PAPER, "paper: against a moving background"))),
              "package")
          .field("Method", "")
          .help("Which published variant of the method");
  public static final Option<Band> SEM_BAND = band(Band.SEM, "0.2-0.6", "slow eye movements");
  public static final Option<Band> REM_BAND = band(Band.REM, "1-3", "rapid eye movements");
  public static final Option<Double> WINDOW =
      Option.of("window", GROUP, OptionType.positive("s"), "")
          .field("Amplitude window", "blank: 2.5 (package) or 2 (paper)")
          .help("Amplitude window; by default 2.5 (package) or 2 (paper)")
          .orElse(others -> Numbers.plain(others.get(METHOD).windowSeconds()));
  public static final Option<OptionalDouble> BACKGROUND =
      Option.of(
              "background",
              GROUP,
              OptionType.of(
                  "S|bout", "s", SubStageOptions::background, SubStageOptions::background),
              "")
          .field("Background", "or bout; blank: bout (package) or 64 (paper)")
          .help("Background window; by default bout (package) or 64 (paper)")
          .orElse(others -> background(others.get(METHOD).backgroundSeconds()));
  public static final Option<double[]> THRESHOLDS =
      Option.of(
              "thresholds",
              GROUP,
              OptionType.of(
                  "LOW,HIGH",
                  "low,high",
                  SubStageOptions::thresholds,
                  both -> Numbers.plain(both[0]) + "," + Numbers.plain(both[1])),
              "0,1")
          .field("Thresholds", "an event stays above the first, exceeds the second")
          .help("An event stays above LOW and exceeds HIGH");
  public static final Option<Stage> STAGE =
      Option.of(
              "stage",
              GROUP,
              OptionType.oneOf(
                  Stream.of("R", "N1", "N2", "N3", "W", "REM")
                      .map(
                          word ->
                              OptionType.Choice.of(
                                  word, word.equals("REM") ? Stage.R : Stage.valueOf(word)))
                      .toList()),
              "R")
          .field("Stage to analyze", "")
          .help("Stage whose bouts are analyzed");
  public static final Option<Boolean> THREE_WAY =
      Option.flag("three_way", GROUP, "Fold sub-stage 4 into 3", "Fold sub-stage 4 into 3");

  public static final List<Option<?>> ALL =
      List.of(
          METHOD,
          SEM_BAND,
          REM_BAND,
          WINDOW,
          BACKGROUND,
          THRESHOLDS,
          InputOptions.BRIDGE,
          STAGE,
          THREE_WAY);

  private SubStageOptions() {}

  public static MicrostructureSettings read(OptionValues values) {
    return new MicrostructureSettings(
        values.get(SEM_BAND),
        values.get(REM_BAND),
        values.get(WINDOW),
        values.get(BACKGROUND),
        values.get(THRESHOLDS)[0],
        values.get(THRESHOLDS)[1],
        values.get(THREE_WAY),
        values.get(CycleOptions.ORIGINAL));
  }

  private static Option<Band> band(String name, String usual, String what) {
    String expected = "two frequencies in Hz, the lower first, such as " + usual;
    Function<String, Band> reader =
        text -> {
          double[] ends = OptionType.pair(text, '-', expected);
          return OptionType.require(
              new Band(name, ends[0], ends[1]), ends[0] >= 0 && ends[0] < ends[1], expected);
        };
    return Option.of(
            name + "_band", GROUP, OptionType.of("LOW-HIGH", "Hz", reader, Band::range), usual)
        .field(name.toUpperCase(Locale.ROOT) + " band", what)
        .help("Band of " + what + ", in Hz");
  }

  private static OptionalDouble background(String text) {
    return text.equalsIgnoreCase("bout")
        ? OptionalDouble.empty()
        : OptionalDouble.of(WINDOW.type().reader().apply(text));
  }

  private static String background(OptionalDouble seconds) {
    return seconds.isPresent() ? Numbers.plain(seconds.getAsDouble()) : "bout";
  }

  private static double[] thresholds(String text) {
    String expected = "two numbers with decimal points, the lower first, such as 0,1";
    double[] both = OptionType.pair(text, ',', expected);
    return OptionType.require(
        both, both[0] <= both[1] && text.indexOf(',') == text.lastIndexOf(','), expected);
  }
}
