package org.remscope.scoring.internal.table;

import static org.remscope.scoring.internal.ScoringFileOptions.CODES;
import static org.remscope.scoring.internal.ScoringFileOptions.EPOCH;
import static org.remscope.scoring.internal.ScoringFileOptions.OFFSET;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.remscope.internal.message.Message;
import org.remscope.internal.text.Decimals;
import org.remscope.internal.text.Words;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.codes.Vocabulary;
import org.remscope.scoring.internal.time.ClockTime;
import org.remscope.scoring.internal.time.Entry;
import org.remscope.scoring.internal.time.EpochLength;
import org.remscope.scoring.internal.time.Epochs;
import org.remscope.scoring.internal.time.TimeOrigin;

/** What the titles and comments above a table say about it. */
final class Preamble {
  private static final int LONGEST_LINE = 300;
  private static final int FEWEST_IN_LEGEND = 3;

  private final List<String> lines = new ArrayList<>();

  /** The patterns, compiled only for a file that has a preamble. */
  private static final class Syntax {
    static final String NUMBER = "(\\d{1,6}(?:[.,]\\d{1,9})?)";
    static final String UNIT =
        "(s|secs?|seconds?|sek|sekunden|secondes?|ms|msec|min|minutes?)(?!\\p{L})";
    static final String EPOCH = "[eé]po(?:che?n?|que|ca|k)";

    /** The name, a unit in it, the number and its unit. */
    static final Pattern LENGTH =
        compile(
            "("
                + EPOCH
                + "s?[ _-]?(?:length|len|l\\S{1,2}nge|duration|dur|dauer|size|sec(?:onds)?)"
                + "|(?:length|duration) of (?:an |one |the |each )?epochs?|^\\W*time_base"
                + "|dur\\S{1,3} (?:de l.|d.)\\S{0,2}poque|seconds per epoch)"
                + "(?:[ _]?(?:in )?[(\\[]?"
                + UNIT
                + "[)\\]]?)?[\\s:=,;\"]*"
                + NUMBER
                + "(?![.,:]?\\d)\\s*+(?:"
                + UNIT
                + "|(?!hz|sampl|points|pts|\\d))");

    /** The same, with names that mean the epoch's length only beside a unit. */
    static final Pattern LENGTH_WITH_UNIT =
        compile(
            "((?<!\\p{L})"
                + EPOCH
                + "|epochs of|(?:value|stage|row|score) (?:per|every|each)"
                + "|^\\W*(?:scoring |time )?(?:rate|window|resolution|interval|page|step)(?:[ _](?:length|size))?)"
                + "(?: ?[(\\[]"
                + UNIT
                + "[)\\]])?[\\s:=,;\"(]*"
                + NUMBER
                + "(?![.,:]?\\d)\\s*(?:"
                + UNIT
                + ")?");

    static final Pattern LENGTH_FIRST =
        compile(
            "(?<![\\d.,])"
                + NUMBER
                + "[ -]?(?:s|secs?|seconds?|sek|sekunden)(?:[ -]| per |/)(?:[eé]po|pages?|windows?)");
    static final Pattern OF_LENGTH =
        compile(
            "(?<![\\d.,:])\\d\\d?(?:[.,]\\d+)?[ -]?(?:s|secs?|seconds?|sek\\w*)\\b|(?<![\\d.,])(?:0[.,]\\d+|1)\\s*hz"
                + "|(?:"
                + EPOCH
                + "(?!s|n|.?n[bor]|.?count)|window|resolution|interval|time.?base)\\D{0,20}\\d"
                + "|^\\W*(?!.*(?:subj|pati|id\\b|age\\b|night|version|epochs))\\p{L}[\\p{L}_ ]{2,}=\\s*[\\d.,]+\\W*$");
    static final Pattern OF_START =
        compile(
            "(?:offset|shift|delay|versatz|first epoch|^\\W*start(?: ?time)?\\s*[:=])\\D{0,12}[0.,:]*[1-9]");
    static final Pattern OF_CODES =
        compile(
            "(?:legend|cod(?:e|es|ing)\\b).*\\d|\\d\\s*=\\s*\\p{L}|(?=.*\\b\\d\\b).*\\b(?:wake|wach|rem)\\b|^\\W*\\[hypnogram]");
    static final Pattern PAIR =
        compile(
            "^(?:.*:\\s)??\\W*?(?:(-?\\d)[\\s>(-]+(\\p{L}[\\p{L} ]*\\d?)|(\\p{L}[\\p{L} ]*\\d?)[\\s:(]+(-?\\d))\\W*$");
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
      lines.add(Words.trim(line.substring(0, Math.min(line.length(), LONGEST_LINE))));
    }
  }

  /** Whether a row is a name and its value, which would pass for a header or for data. */
  static boolean isSetting(List<String> cells, boolean spaced) {
    String name = Words.trim(cells.get(0));
    if (cells.size() > 5 || name.length() < "epoch".length() || name.length() > LONGEST_LINE) {
      return false;
    }
    boolean hasNumber = cells.size() > 1 && Words.isDigitAt(Words.trim(cells.get(1)), 0);
    return (name.startsWith("*") && Character.isLetter(name.charAt(1)))
        || (hasNumber && Words.key(name).equals("durationsec"))
        || ((hasNumber || (spaced && cells.size() > 1))
            && Character.isLetter(name.charAt(0))
            && new Preamble(List.of(String.join(" ", cells))).epochSeconds().isPresent());
  }

  Preamble with(List<String> more) {
    Preamble both = new Preamble(more);
    both.lines.addAll(lines);
    return both;
  }

  boolean isVisbrain() {
    return lines.stream()
        .anyMatch(
            line ->
                Words.key(line).startsWith("durationsec")
                    || (line.startsWith("*") && Words.key(line).startsWith("datafile")));
  }

  boolean has(String title) {
    return lines.stream().anyMatch(title::equalsIgnoreCase);
  }

  /** Names the lines that were not understood, and that speak of something that was assumed. */
  void warnOfUnread(Epochs epochs, boolean codesGuessed, Reading reading) {
    boolean startAssumed =
        reading.options().offsetSeconds().isEmpty()
            && (epochs.axis().kind() == TimeOrigin.Kind.LIST
                || epochs.axis().kind() == TimeOrigin.Kind.SECONDS);
    List<String> unread = new ArrayList<>();
    Set<Message.Subject> remedies = new TreeSet<>(Comparator.comparing(Message.Subject::key));
    for (String line : lines) {
      if (codesGuessed && Syntax.OF_CODES.matcher(line).find()) {
        remedies.add(CODES);
      } else if (startAssumed && Syntax.OF_START.matcher(line).find()) {
        remedies.add(OFFSET);
      } else if (epochs.lengthAssumed()
          && Syntax.OF_LENGTH.matcher(line).find()
          && !Syntax.OF_START.matcher(line).find()
          && !Vocabulary.label(line.split("=", 2)[0]).isEpochWord()) {
        remedies.add(EPOCH);
      } else {
        continue;
      }
      unread.add(line);
    }
    if (!unread.isEmpty()) {
      reading.warn(
          "above its stages it says %s, which REMscope does not understand. If that changes how they are read, pass %s.",
          Reading.quoteAll(unread),
          remedies.stream()
              .map(Message::of)
              .reduce((a, b) -> Message.of(a, " or ", b))
              .orElseThrow());
    }
  }

  boolean mentions(String key) {
    return lines.stream().anyMatch(line -> Words.key(line).contains(key));
  }

  OptionalDouble epochSeconds() {
    for (String line : lines) {
      double seconds = epochSeconds(line);
      if (seconds > 0 && seconds <= 2 * EpochLength.LONGEST) {
        return OptionalDouble.of(seconds);
      }
    }
    return OptionalDouble.empty();
  }

  private static double epochSeconds(String line) {
    for (Pattern pattern : List.of(Syntax.LENGTH, Syntax.LENGTH_WITH_UNIT)) {
      for (Matcher found = pattern.matcher(line); found.find(); ) {
        String unit = found.group(4) == null ? found.group(2) : found.group(4);
        double number = Decimals.ofCell(found.group(3));
        if (unit != null) {
          return number * Heading.of(unit).unitSeconds();
        }
        // "Epoch=20" is a length, but "Epoch 20" and "Epoch: 1" are one epoch's number.
        boolean isSet =
            found.group().matches("(?i)epoch\\s*[=:]\\s*(?:10|15|20|30|60)(?:[.,]0*)?\\s*");
        if ((pattern == Syntax.LENGTH && number >= 1) || (isSet && found.start() < 3)) {
          return number;
        }
      }
    }
    Matcher found = Syntax.LENGTH_FIRST.matcher(line);
    return found.find() ? Decimals.ofCell(found.group(1)) : Double.NaN;
  }

  /** NaN if it names none. */
  double samplingRateHz() {
    return found(Syntax.RATE)
        .map(rate -> Decimals.ofCell(rate.group(1)))
        .findFirst()
        .orElse(Double.NaN);
  }

  Optional<ClockTime> start() {
    return lines.isEmpty()
        ? Optional.empty()
        : found(Syntax.START)
            .flatMap(start -> ClockTime.parse(start.group(1)).stream())
            .findFirst();
  }

  /** Lines such as "Lights off: 22:41:00", as entries at their time of day. */
  List<Entry> lights() {
    List<Entry> marks = new ArrayList<>();
    for (Matcher mark : found(Syntax.MARK).toList()) {
      Label label = Vocabulary.label(mark.group(1));
      ClockTime.parse(mark.group(2))
          .filter(time -> label.isLights())
          .ifPresent(time -> marks.add(new Entry(time.seconds(), 0, label)));
    }
    return marks;
  }

  /** A legend such as "0: Wake, 1: N1, 2: N2", if there is one. */
  Map<String, Stage> legend() {
    if (lines.isEmpty()) {
      return Map.of();
    }
    Map<String, Stage> legend = legend(Syntax.CODE_FIRST, 1, 2);
    legend = legend.isEmpty() ? legend(Syntax.CODE_LAST, 2, 1) : legend;
    return legend.isEmpty() ? plainLegend() : legend;
  }

  /** "5 Wake, 4 REM" or "Wake 5" could be a tally, unless each of the stages has its own digit. */
  private Map<String, Stage> plainLegend() {
    Map<String, Stage> legend = new LinkedHashMap<>();
    for (String part : String.join(",", lines).split("[,;]", -1)) {
      Matcher pair = Syntax.PAIR.matcher(part);
      if (pair.find()) {
        boolean codeFirst = pair.group(1) != null;
        Label label = Vocabulary.label(pair.group(codeFirst ? 2 : 3).trim());
        if (label.isEpoch() && legend.put(pair.group(codeFirst ? 1 : 4), label.stage()) != null) {
          return Map.of();
        }
      }
    }
    return legend.values().containsAll(EnumSet.complementOf(EnumSet.of(Stage.UNSCORED)))
        ? legend
        : Map.of();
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

  private Stream<Matcher> found(Pattern pattern) {
    return lines.stream().map(pattern::matcher).filter(Matcher::find);
  }
}
