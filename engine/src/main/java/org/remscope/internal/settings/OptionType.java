package org.remscope.internal.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.remscope.base.Numbers;

/**
 * How the text of a setting is read. Decimal commas pass wherever a comma cannot be a separator.
 *
 * @param valueLabel what a value looks like in the help: LOW-HIGH; empty for a flag
 * @param reader throws {@link Expected} for a text that is no value
 * @param speller the one spelling by which nights are compared; empty where a night has no say
 * @param choices all values, for a setting that has only a few
 */
public record OptionType<T>(
    String valueLabel,
    String unit,
    Function<String, T> reader,
    Function<T, String> speller,
    List<Choice<T>> choices) {
  private static final double LARGEST = 1e9;

  public static final OptionType<Boolean> FLAG =
      of(
          "",
          "",
          oneOf(List.of(Choice.of("true", true), Choice.of("false", false))).reader(),
          on -> on ? "on" : "off");

  /** A value, the word that sets it, and how a dialog's list shows it. */
  public record Choice<T>(String word, T value, String text) {
    public static <T> Choice<T> of(String word, T value) {
      return new Choice<>(word, value, word);
    }
  }

  /** Says what should have been typed, as the words after "Give". */
  public static final class Expected extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Expected(String what) {
      super(what);
    }
  }

  public static <T> OptionType<T> of(
      String valueLabel, String unit, Function<String, T> reader, Function<T, String> speller) {
    return new OptionType<>(valueLabel, unit, reader, speller, List.of());
  }

  public static OptionType<Optional<String>> text(String valueLabel) {
    return of(valueLabel, "", text -> text, OptionType::folded).optional();
  }

  /** Texts between commas. */
  public static OptionType<List<String>> list(String valueLabel) {
    return of(valueLabel, "", OptionType::items, items -> folded(String.join(",", items)));
  }

  /** One of these words, whatever its case. */
  public static <T> OptionType<T> oneOf(List<Choice<T>> choices) {
    Map<String, T> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Map<T, String> words = new LinkedHashMap<>();
    for (Choice<T> choice : choices) {
      values.put(choice.word(), choice.value());
      words.putIfAbsent(choice.value(), choice.word());
    }
    List<Choice<T>> offered = new ArrayList<>(choices);
    offered.removeIf(choice -> !words.containsValue(choice.word()));
    return new OptionType<>(
        String.join("|", words.values()),
        "",
        text ->
            require(
                values.get(text),
                values.containsKey(text),
                "one of " + String.join(", ", words.values())),
        words::get,
        List.copyOf(offered));
  }

  public static OptionType<Double> number(String unit) {
    return bounded(unit, Double.NEGATIVE_INFINITY, "");
  }

  public static OptionType<Double> positive(String unit) {
    return bounded(unit, Double.MIN_VALUE, "a number above 0");
  }

  public static OptionType<Double> notNegative(String unit) {
    return bounded(unit, 0, "0 or more");
  }

  private static OptionType<Double> bounded(String unit, double least, String expected) {
    return of(
        unit.isEmpty() ? "N" : unit.replace('µ', 'u').toUpperCase(Locale.ROOT),
        unit,
        text -> require(number(text, "a number"), number(text, "a number") >= least, expected),
        Numbers::plain);
  }

  /** This type, or nothing for an empty text. */
  public OptionType<Optional<T>> optional() {
    return of(
        valueLabel,
        unit,
        text -> text.isEmpty() ? Optional.empty() : Optional.of(reader.apply(text)),
        value -> value.map(speller).orElse(folded("")));
  }

  public static <T> T require(T value, boolean isValid, String expected) {
    if (!isValid) {
      throw new Expected(expected);
    }
    return value;
  }

  public static List<String> items(String text) {
    return Stream.of(text.split(",", -1))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  public static double[] pair(String both, char separator, String expected) {
    // From 1, so that a leading minus stays a sign.
    int at = both.indexOf(separator, 1);
    require(at, at > 0, expected);
    return new double[] {
      number(both.substring(0, at), expected), number(both.substring(at + 1), expected)
    };
  }

  /** A number, or h:mm:ss as seconds. Two parts could be h:mm or m:ss, so they are refused. */
  public static double number(String text, String expected) {
    String plain = text.strip().replace(',', '.');
    try {
      double value =
          plain.contains(":") ? clockSeconds(plain, expected) : new BigDecimal(plain).doubleValue();
      return require(value, Math.abs(value) <= LARGEST, expected + " of an ordinary size");
    } catch (NumberFormatException e) {
      throw new Expected(expected);
    }
  }

  private static double clockSeconds(String clock, String expected) {
    require(clock, clock.matches("-?\\d{1,4}:[0-5]?\\d:[0-5]?\\d(\\.\\d+)?"), expected);
    double seconds = 0;
    for (String part : clock.replace("-", "").split(":", -1)) {
      seconds = 60 * seconds + Double.parseDouble(part);
    }
    return clock.startsWith("-") ? -seconds : seconds;
  }

  private static String folded(String text) {
    return text.isEmpty() ? "not given" : text.toLowerCase(Locale.ROOT);
  }
}
