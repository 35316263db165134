package org.remscope.scoring;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the titles and comments above a table say about it. */
final class Preamble {
  private static final int LONGEST_LINE = 300;
  private static final int FEWEST_IN_LEGEND = 3;

  private final List<String> lines = new ArrayList<>();

  /** The patterns, compiled only for a file that has a preamble. */
  private static final class Syntax {
    static final String NUMBER = "(\\d{1,6}(?:[.,]\\d{1,9})?)";
    static final Pattern EPOCH =
        compile(
            "(?:^\\W*rate(?=\\W+[\\d.,]+\\s*s)|epo\\S{2,5}[ _]?(?:length|l\\S{1,2}nge|duration|dauer|size|sec(?:onds)?)"
                + "(?:[ _]?[(\\[]?s(?:ec|econds)?[)\\]]?)?|dur\\S{1,3} (?:de l.|d.)\\S{0,2}poque|value (?:per|every))[\\s:=]*"
                + NUMBER
                + "\\s*(?:s|secs?|seconds?|sek|sekunden|secondes)?(?![\\d.,]*\\s*(?:ms|min|hz|\\d))");
    static final Pattern EPOCH_FIRST =
        compile("(?<![\\d.,])" + NUMBER + "[ -]?(?:s|sec|second)[ -]epo");
    static final Pattern RATE = compile("sampling ?rate\\W*" + NUMBER + "\\s*hz");
    static final Pattern START =
        compile(
            "^\\W*(?:start ?time|startzeit|start|orig_time|recording start(?: time)?|heure de d.but)[\\s:=]+(.+)");
    static final Pattern MARK = Pattern.compile("^\\W*(\\D{3,30}?)(?: time)?[\\s:=]+(\\d.+)");
    static final Pattern CODE_FIRST =
        Pattern.compile(
            "(?<![\\w.:])(-?\\d\\d?)\\s*[:=]\\s*(\\p{L}[\\p{L} -]*(?:\\d(?!\\d*\\s*[:=]))?|\\?)");
    static final Pattern CODE_LAST =
        Pattern.compile("(\\p{L}[\\p{L}]*(?: ?\\d)?)\\s*=\\s*(-?\\d\\d?)(?![\\d.%])");

    private Syntax() {}

    private static Pattern compile(String regex) {
      return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }
  }

  Preamble(List<String> text) {
    for (String line : text) {
      for (int i = 0; i < Math.min(line.length(), LONGEST_LINE); i++) {
        if (Words.isDigitAt(line, i)
            || line.regionMatches(true, i, "RemLogic", 0, 8)
            || line.startsWith("Datafile", i)) {
          lines.add(Words.trim(line.substring(0, Math.min(line.length(), LONGEST_LINE))));
          break;
        }
      }
    }
  }

  boolean mentions(String key) {
    for (String line : lines) {
      if (Words.key(line).contains(key)) {
        return true;
      }
    }
    return false;
  }

  OptionalDouble epochSeconds() {
    if (lines.isEmpty()) {
      return OptionalDouble.empty();
    }
    double seconds = number(Syntax.EPOCH).orElse(number(Syntax.EPOCH_FIRST).orElse(0));
    return seconds >= 1 && seconds <= 2 * EpochLength.LONGEST
        ? OptionalDouble.of(seconds)
        : OptionalDouble.empty();
  }

  OptionalDouble samplingRateHz() {
    return number(Syntax.RATE);
  }

  Optional<ClockTime> start() {
    for (String line : lines) {
      Matcher start = Syntax.START.matcher(line);
      if (start.find() && ClockTime.parse(start.group(1)).isPresent()) {
        return ClockTime.parse(start.group(1));
      }
    }
    return Optional.empty();
  }

  /** Lines such as "Lights off: 22:41:00", as entries at their time of day. */
  List<Entry> lights() {
    List<Entry> marks = new ArrayList<>();
    for (String line : lines) {
      Matcher mark = Syntax.MARK.matcher(line);
      if (mark.find() && Vocabulary.label(mark.group(1)).isLights()) {
        Optional<ClockTime> time = ClockTime.parse(mark.group(2));
        if (time.isPresent()) {
          marks.add(new Entry(time.get().seconds(), 0, Vocabulary.label(mark.group(1))));
        }
      }
    }
    return marks;
  }

  /** A legend such as "0: Wake, 1: N1, 2: N2", if there is one. */
  Map<String, Stage> legend() {
    if (lines.isEmpty()) {
      return Map.of();
    }
    Map<String, Stage> legend = legend(Syntax.CODE_FIRST, 1, 2);
    return legend.isEmpty() ? legend(Syntax.CODE_LAST, 2, 1) : legend;
  }

  private Map<String, Stage> legend(Pattern pair, int code, int meaning) {
    Map<String, Stage> legend = new LinkedHashMap<>();
    Set<Stage> stages = EnumSet.noneOf(Stage.class);
    for (String line : lines) {
      Matcher found = pair.matcher(line);
      while (found.find()) {
        Label label = Vocabulary.label(found.group(meaning).trim());
        if (label.isEpoch() && label.kind() != Label.Kind.UNKNOWN_STAGE) {
          legend.put(found.group(code), label.stage());
          stages.add(label.stage());
        }
      }
    }
    return stages.size() >= FEWEST_IN_LEGEND ? legend : Map.of();
  }

  private OptionalDouble number(Pattern pattern) {
    for (String line : lines) {
      Matcher found = pattern.matcher(line);
      if (found.find()) {
        return OptionalDouble.of(Numerals.parse(found.group(1)));
      }
    }
    return OptionalDouble.empty();
  }
}
