package org.remscope.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.remscope.base.InputException;
import org.remscope.cycles.Split;
import org.remscope.database.SubStageQuery;
import org.remscope.microstructure.Band;
import org.remscope.recording.Span;

/** Reads the text of one setting. Decimal commas pass wherever a comma cannot be a separator. */
final class SettingParser {
  private static final double LARGEST = 1e9;

  private final Setting setting;
  private final String text;

  SettingParser(Setting setting, String text) {
    this.setting = setting;
    this.text = text;
  }

  Optional<String> text() {
    return text.isEmpty() ? Optional.empty() : Optional.of(text);
  }

  boolean flag() {
    return oneOf("true", "false") == 0;
  }

  /** The place of the text among these words, whatever its case. */
  int oneOf(String... words) {
    for (int i = 0; i < words.length; i++) {
      if (words[i].equalsIgnoreCase(text)) {
        return i;
      }
    }
    throw invalid("one of " + String.join(", ", words));
  }

  OptionalDouble number() {
    return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(number(text, "a number"));
  }

  OptionalDouble positive() {
    OptionalDouble number = number();
    if (number.isPresent() && number.getAsDouble() <= 0) {
      throw invalid("a number above 0");
    }
    return number;
  }

  double notNegative() {
    double number = number(text, "a number");
    if (number < 0) {
      throw invalid("0 or more");
    }
    return number;
  }

  long wholeNumber() {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw invalid("a whole number");
    }
  }

  Band band(String name) {
    String expected = "two frequencies in Hz, the lower first, such as " + setting.defaultText();
    double[] ends = pair(text, '-', expected);
    if (ends[0] < 0 || ends[0] >= ends[1]) {
      throw invalid(expected);
    }
    return new Band(name, ends[0], ends[1]);
  }

  double[] thresholds() {
    String expected = "two numbers with decimal points, the lower first, such as 0,1";
    double[] both = pair(text, ',', expected);
    if (both[0] > both[1] || text.indexOf(',') != text.lastIndexOf(',')) {
      throw invalid(expected);
    }
    return both;
  }

  List<Span> spans() {
    List<Span> spans = new ArrayList<>();
    for (String item : items()) {
      String expected =
          "START-END in seconds or h:mm:ss from the start of the recording, such as 600-900 or 0:10:00-0:15:00";
      double[] ends = pair(item, '-', expected);
      if (ends[0] >= ends[1]) {
        throw invalid(expected + ", the end after the start");
      }
      spans.add(new Span(ends[0], ends[1]));
    }
    if (spans.isEmpty() && !text.isEmpty()) {
      throw invalid("at least one START-END");
    }
    return spans;
  }

  Optional<Span> span() {
    List<Span> spans = spans();
    if (spans.size() > 1) {
      throw invalid("one span");
    }
    return spans.isEmpty() ? Optional.empty() : Optional.of(spans.get(0));
  }

  Split split() {
    if (text.isEmpty()) {
      return Split.UNDECIDED;
    }
    if (text.equalsIgnoreCase("first")) {
      return Split.FIRST;
    }
    if (text.equalsIgnoreCase("none")) {
      return Split.NONE;
    }
    if (!text.matches("\\d{1,9}([,; ]+\\d{1,9})*")) {
      throw invalid("first, none, or epochs such as 182,640");
    }
    return Split.at(Stream.of(text.split("[,; ]+", -1)).map(Integer::valueOf).toList());
  }

  Set<Layer> layers() {
    Set<Layer> layers = EnumSet.noneOf(Layer.class);
    for (String item : items()) {
      try {
        layers.add(Layer.valueOf(item.toUpperCase(Locale.ROOT)));
      } catch (IllegalArgumentException e) {
        throw invalid("some of substages, cycles, nrem, stages, events, custom");
      }
    }
    return Collections.unmodifiableSet(layers);
  }

  /** Definitions end at a semicolon that is followed by the next NAME=. */
  List<SubStageQuery> queries() {
    if (text.isEmpty()) {
      return List.of();
    }
    Map<String, SubStageQuery> queries = new LinkedHashMap<>();
    for (String definition : text.split(";[;\\s]*(?=[^\\s=;']+\\s*=)", -1)) {
      Matcher parts =
          Pattern.compile("(?s)\\s*(\\p{L}[\\p{L}\\p{M}\\d_.+-]*)\\s*=\\s*([^=\\s;].*?)[;\\s]*")
              .matcher(definition);
      if (!parts.matches() || parts.group(1).equalsIgnoreCase("phasic")) {
        throw invalid(
            "NAME=CONDITION, such as 'slow=sem AND NOT rem'. NAME starts with a letter, goes on with letters, digits or any of _ - + . and is not phasic");
      }
      SubStageQuery query = new SubStageQuery(parts.group(1), parts.group(2));
      if (queries.put(query.name().toLowerCase(Locale.ROOT), query) != null) {
        throw invalid("each name once");
      }
    }
    return List.copyOf(queries.values());
  }

  /** The parts between commas. */
  List<String> items() {
    List<String> items = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      if (!item.isBlank()) {
        items.add(item.strip());
      }
    }
    return List.copyOf(items);
  }

  private double[] pair(String both, char separator, String expected) {
    // From 1, so that a leading minus stays a sign.
    int at = both.indexOf(separator, 1);
    if (at < 0) {
      throw invalid(expected);
    }
    return new double[] {
      number(both.substring(0, at), expected), number(both.substring(at + 1), expected)
    };
  }

  /** A number, or h:mm:ss as seconds. Two parts could be h:mm or m:ss, so they are refused. */
  private double number(String part, String expected) {
    String plain = part.strip().replace(',', '.');
    try {
      double value =
          plain.contains(":") ? clockSeconds(plain, expected) : new BigDecimal(plain).doubleValue();
      if (Math.abs(value) > LARGEST) {
        throw invalid(expected + " of an ordinary size");
      }
      return value;
    } catch (NumberFormatException e) {
      throw invalid(expected);
    }
  }

  private double clockSeconds(String clock, String expected) {
    if (!clock.matches("-?\\d{1,4}:[0-5]?\\d:[0-5]?\\d(\\.\\d+)?")) {
      throw invalid(expected);
    }
    String[] parts = clock.replace("-", "").split(":", -1);
    double seconds =
        3600.0 * Integer.parseInt(parts[0])
            + 60.0 * Integer.parseInt(parts[1])
            + Double.parseDouble(parts[2]);
    return clock.startsWith("-") ? -seconds : seconds;
  }

  private InputException invalid(String expected) {
    return new InputException(
        setting.option() + " cannot be '" + text + "'. Give " + expected + ".");
  }
}
