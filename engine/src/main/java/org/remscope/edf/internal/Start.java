package org.remscope.edf.internal;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.base.Phrases;
import org.remscope.recording.internal.FileText;

/** When a recording starts, by the local clock, as far as the file says. */
public record Start(Optional<LocalDate> date, Optional<LocalTime> time) {
  public static final String MARK = "Startdate";

  /** What the standard writes for an unknown date; two-digit years count from it. */
  private static final LocalDate FIRST_DATE = LocalDate.of(1985, 1, 1);

  private static final List<String> MONTHS =
      List.of("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC");

  public static Start parse(
      String dateField, String timeField, String recording, List<String> warnings) {
    Optional<LocalDate> date = shortDate(dateField);
    List<String> words = FileText.words(recording);
    Optional<LocalDate> full =
        words.size() > 1 && words.get(0).equalsIgnoreCase(MARK)
            ? fullDate(words.get(1))
            : Optional.empty();
    if (full.isPresent()
        && dateField.equalsIgnoreCase(dateField(full.get()).substring(0, 6) + "yy")) {
      // EDF+ prescribes these letters for a year after 2084.
      date = full;
    } else if (date.isEmpty()) {
      warnings.add(
          "The start date "
              + Phrases.quoted(dateField)
              + " is not a date; "
              + (full.isPresent()
                  ? "the one in the recording field was used."
                  : "the date is taken as unknown."));
      date = full;
    } else if (full.isPresent() && dateField(full.get()).equals(dateField(date.get()))) {
      date = full;
    } else if (full.isPresent()) {
      warnings.add(
          "The header gives two different start dates; the one in the date field was used.");
    }
    Optional<LocalTime> time = time(timeField);
    if (time.isEmpty()) {
      warnings.add(
          "The start time "
              + Phrases.quoted(timeField)
              + " is not a time of day; it is taken as unknown.");
    }
    boolean oddDate = shortDate(dateField).isPresent() && !dateField.equals(dateField(date.get()));
    if (oddDate || (time.isPresent() && !timeField.equals(timeField(time.get())))) {
      warnings.add(
          "The start date or time is not written as dd.mm.yy and hh.mm.ss; it was read in that order.");
    }
    return new Start(date, time);
  }

  public Start plus(long ticks) {
    if (ticks == 0 || time.isEmpty()) {
      return this;
    }
    LocalDateTime moved =
        LocalDateTime.of(date.orElse(FIRST_DATE), time.get())
            .plusSeconds(ticks / EdfTime.PER_SECOND)
            .plusNanos(ticks % EdfTime.PER_SECOND * EdfTime.NANOSECONDS);
    return new Start(
        date.isPresent() ? Optional.of(moved.toLocalDate()) : date,
        Optional.of(moved.toLocalTime()));
  }

  /** The part of a second that a header cannot hold; the first record's time stamp carries it. */
  public long fractionTicks() {
    return time.orElse(LocalTime.MIDNIGHT).toNanoOfDay() / EdfTime.NANOSECONDS % EdfTime.PER_SECOND;
  }

  String dateField() {
    return dateField(date.orElse(FIRST_DATE));
  }

  String timeField() {
    return timeField(time.orElse(LocalTime.MIDNIGHT));
  }

  /** As in the recording field: 02-MAR-2021, or X. */
  public String dateSubfield() {
    return date.isEmpty() || losesCentury() ? "X" : fullDateText(date.get());
  }

  /** EDFlib refuses a full year other than the one that the date field's two digits stand for. */
  public boolean losesCentury() {
    return date.isPresent() && !date.equals(shortDate(dateField()));
  }

  public static String fullDateText(LocalDate day) {
    return String.format(
        Locale.ROOT,
        "%02d-%s-%d",
        day.getDayOfMonth(),
        MONTHS.get(day.getMonthValue() - 1),
        day.getYear());
  }

  /** A date written as 02-MAR-2021. */
  public static Optional<LocalDate> fullDate(String text) {
    String[] parts = text.split("-", -1);
    List<Integer> numbers = numbers(text);
    if (parts.length != 3
        || numbers.size() != 2
        || numbers.get(1) < 1000
        || numbers.get(1) > 9999) {
      return Optional.empty();
    }
    return date(
        numbers.get(1), MONTHS.indexOf(parts[1].toUpperCase(Locale.ROOT)) + 1, numbers.get(0));
  }

  private static Optional<LocalDate> shortDate(String text) {
    List<Integer> parts = numbers(text);
    if (parts.size() != 3 || parts.get(2) > 99) {
      return Optional.empty();
    }
    int year = 1900 + parts.get(2);
    return date(year < FIRST_DATE.getYear() ? year + 100 : year, parts.get(1), parts.get(0));
  }

  private static Optional<LocalDate> date(int year, int month, int day) {
    if (month < 1 || month > 12 || day < 1 || day > LocalDate.of(year, month, 1).lengthOfMonth()) {
      return Optional.empty();
    }
    return Optional.of(LocalDate.of(year, month, day));
  }

  private static Optional<LocalTime> time(String text) {
    List<Integer> parts = numbers(text);
    boolean twelveHours = text.toUpperCase(Locale.ROOT).endsWith("M");
    if (parts.size() == 2 && !twelveHours) {
      parts.add(0);
    }
    boolean valid =
        !twelveHours
            && parts.size() == 3
            && parts.get(0) < 24
            && parts.get(1) < 60
            && parts.get(2) < 60;
    return valid
        ? Optional.of(LocalTime.of(parts.get(0), parts.get(1), parts.get(2)))
        : Optional.empty();
  }

  /** The runs of digits, whatever stands between them. */
  private static List<Integer> numbers(String text) {
    return Stream.of(text.split("\\D+"))
        .filter(digits -> !digits.isEmpty())
        .map(digits -> (int) Math.min(Double.parseDouble(digits), 1e6))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static String dateField(LocalDate day) {
    return DateTimeFormatter.ofPattern("dd.MM.uu", Locale.ROOT).format(day);
  }

  private static String timeField(LocalTime time) {
    return DateTimeFormatter.ofPattern("HH.mm.ss", Locale.ROOT).format(time);
  }
}
