package org.remscope.scoring.internal.formats;

import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.remscope.internal.text.Words;

/** Turns the lines that WFDB's rdann prints into a table of time, duration and label. */
final class WfdbRows {
  static final List<String> HEADER = List.of("time", "duration", "event");

  private static final int SHORTEST_LINE = 20;

  /** The patterns, compiled only for a file with long lines. */
  private static final class Syntax {
    /** A time of day, an elapsed time or seconds; the sample; type, subtype, channel, number. */
    static final Pattern LINE =
        Pattern.compile(
            "\\s*(?:\\[([\\d:.]+)\\s*(\\d+/\\d+/\\d+)?[ \\d]*]\\s+\\d+|(\\d+(?::\\d\\d){1,2}\\.\\d{3})\\s+\\d+"
                + "|(\\d+\\.\\d{3})\\s+\\d+\\.\\d{5}\\s+\\d+\\.\\d{7})\\s+[^\\s\\d]\\S?(?:\\s+-?\\d+){3}(?:\\s+(.*))?");

    /** Sleep-EDF's "Sleep_stage_1 duration: 120", CAP's "SLEEP-S1 30 S1", or MIT-BIH's "1 LA". */
    static final Pattern NOTE =
        Pattern.compile(
            "(.+?)\\s+duration:?\\s*([\\d.]+).*|((?i:sleep|mcap)-\\S+)\\s+([\\d.]+).*|([1-4WR]|MT?)\\s.*",
            Pattern.CASE_INSENSITIVE);

    private Syntax() {}
  }

  private WfdbRows() {}

  static boolean areMostOf(Collection<String> lines) {
    return 2 * lines.stream().filter(WfdbRows::isAnnotation).count() > lines.size();
  }

  /** The cells under {@link #HEADER}; none for a line that is no annotation. */
  static List<String> cells(String line) {
    Matcher row = Syntax.LINE.matcher(plain(line));
    if (!isAnnotation(line) || !row.matches()) {
      return List.of();
    }
    String time = row.group(4);
    if (row.group(1) != null) {
      time = (row.group(2) == null ? "" : row.group(2) + " ") + row.group(1);
    } else if (row.group(3) != null) {
      double seconds = 0;
      for (String part : row.group(3).split(":", -1)) {
        seconds = 60 * seconds + Double.parseDouble(part);
      }
      time = Double.toString(seconds);
    }
    String text = row.group(5) == null ? "" : row.group(5);
    Matcher note = Syntax.NOTE.matcher(text);
    if (!note.matches()) {
      return List.of(time, "", text);
    }
    int label = note.group(1) != null ? 1 : note.group(3) != null ? 3 : 5;
    return List.of(time, label == 5 ? "" : note.group(label + 1), note.group(label));
  }

  private static boolean isAnnotation(String line) {
    return line.length() >= SHORTEST_LINE
        && line.length() < 1000
        && Syntax.LINE.matcher(plain(line)).matches();
  }

  /** Without what a spreadsheet adds when it saves the line again. */
  private static String plain(String line) {
    String text = line.startsWith("\"") ? line.replaceAll("\"(\"?)", "$1") : line;
    return Words.trim(Words.narrow(text).replace(',', ' ').replace(';', ' '));
  }
}
