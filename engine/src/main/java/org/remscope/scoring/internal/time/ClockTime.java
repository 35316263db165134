package org.remscope.scoring.internal.time;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.remscope.internal.text.Words;

/**
 * A time such as 22:18:17, 22.18.17 or 3/2/2021 10:18:17 PM.
 *
 * @param seconds from midnight; a day or more where it counts hours on
 * @param date the text that stands with the time, perhaps none
 * @param zoneSeconds how far its clock is ahead of UTC; NaN where it does not say
 */
public record ClockTime(
    double seconds, String date, boolean hasSeconds, boolean hasAmOrPm, double zoneSeconds) {
  private static final int LONGEST = 60;

  /** The patterns, compiled only when a cell could be a time. */
  private static final class Syntax {
    static final Pattern TIME =
        Pattern.compile(
            "(?:(.*?)[\\sT,_-]+)??(\\d{1,3})(?:([:.])(\\d\\d?)\\3(\\d\\d?)([.,:]\\d{1,20})?|:(\\d\\d))"
                + "\\s*(?:([ap])\\.?\\s?m\\.?)?\\s*(?:uhr|(z|utc|gmt|bst|mes?z|[cew]es?t|(?:[ecmp]|ae)[sd]t)?"
                + "(?:([+-])(\\d\\d?)(?::?(\\d\\d))?(?:\\[[\\w/]+])?)?)",
            Pattern.CASE_INSENSITIVE);
    static final Pattern DATE = Pattern.compile("(\\d{1,4})[./-](\\d\\d?)[./-](\\d{1,4})");

    /** In figures, perhaps after a weekday, or with the month's name. */
    static final Pattern ANY_DATE =
        Pattern.compile(
            "(?:\\p{L}{2,3}[.,]? )?\\d[\\d./ -]*|(?:\\p{L}+,? )?(?:\\d\\d?\\W{0,2}\\p{L}{3,10}|\\p{L}{3,10}\\W{1,2}\\d\\d?)\\W{1,2}\\d{2,4}");

    private Syntax() {}
  }

  public static Optional<ClockTime> parse(String cell) {
    boolean possible = cell.indexOf(':') > 0 || cell.indexOf('.') != cell.lastIndexOf('.');
    if (!possible || cell.length() > LONGEST) {
      return Optional.empty();
    }
    Matcher time = Syntax.TIME.matcher(cell.replace('\u00a0', ' ').replace('\u202f', ' '));
    if (!time.matches()) {
      return Optional.empty();
    }
    String date = time.group(1) == null ? "" : time.group(1);
    boolean hasSeconds = time.group(7) == null;
    int hours = Integer.parseInt(time.group(2));
    int minutes = Integer.parseInt(time.group(hasSeconds ? 4 : 7));
    double seconds = hasSeconds ? Integer.parseInt(time.group(5)) : 0;
    if (time.group(6) != null) {
      seconds += Double.parseDouble("0." + time.group(6).substring(1));
    }
    String half = time.group(8);
    if (half != null && hours <= 12) {
      hours = hours % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    boolean dateIsPlausible = date.isEmpty() || Syntax.ANY_DATE.matcher(date).matches();
    return minutes < 60 && seconds < 61 && dateIsPlausible
        ? Optional.of(
            new ClockTime(
                hours * 3600 + minutes * 60 + seconds, date, hasSeconds, half != null, zone(time)))
        : Optional.empty();
  }

  private static double zone(Matcher time) {
    if (time.group(10) != null) {
      int minutes = time.group(12) == null ? 0 : Integer.parseInt(time.group(12));
      int seconds = Integer.parseInt(time.group(11)) * 3600 + minutes * 60;
      if (time.group(10).equals("+")) {
        return seconds;
      }
      // Without a date, "01:00-01:30" is a span.
      return time.group(1) == null && time.group(9) == null ? Double.NaN : -seconds;
    }
    return 3600
        * switch (time.group(9) == null ? "" : Words.key(time.group(9))) {
          case "z", "utc", "gmt", "wet" -> 0;
          case "bst", "west", "cet", "mez" -> 1;
          case "cest", "mesz", "eet" -> 2;
          case "eest" -> 3;
          case "aest" -> 10;
          case "aedt" -> 11;
          case "edt" -> -4;
          case "est", "cdt" -> -5;
          case "cst", "mdt" -> -6;
          case "mst", "pdt" -> -7;
          case "pst" -> -8;
          default -> Double.NaN;
        };
  }

  /** The same moment on the clock of another time, where both name their zones. */
  ClockTime inZoneOf(ClockTime other) {
    double shift = other.zoneSeconds - zoneSeconds;
    return Double.isNaN(shift)
        ? this
        : new ClockTime(seconds + shift, date, hasSeconds, hasAmOrPm, other.zoneSeconds);
  }

  /** On that date, unless it has one. */
  public ClockTime orOn(String day) {
    return date.isEmpty() ? new ClockTime(seconds, day, hasSeconds, hasAmOrPm, zoneSeconds) : this;
  }

  public boolean isUtc() {
    return zoneSeconds == 0;
  }

  /** The day that a text names, where it can be read in the given order. */
  public static Optional<LocalDate> day(String text, boolean dayFirst) {
    Matcher date = Syntax.DATE.matcher(text);
    if (!date.find()) {
      return Optional.empty();
    }
    int first = Integer.parseInt(date.group(1));
    int second = Integer.parseInt(date.group(2));
    int third = Integer.parseInt(date.group(3));
    boolean yearFirst = date.group(1).length() == 4;
    int year = yearFirst ? first : third;
    if (year < 100) {
      year += year < 85 ? 2000 : 1900;
    }
    int month = yearFirst || dayFirst ? second : first;
    int day = yearFirst ? third : dayFirst ? first : second;
    boolean exists = month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day);
    return exists ? Optional.of(LocalDate.of(year, month, day)) : Optional.empty();
  }

  /** Every day that the date can mean: 01/02/2024 is two. */
  public List<LocalDate> days() {
    return Stream.of(day(date, true), day(date, false))
        .flatMap(Optional::stream)
        .distinct()
        .toList();
  }
}
