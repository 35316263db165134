package org.remscope.internal.text;

/**
 * Reads decimal numbers, with a point or a comma, and nothing else that Java would take for one.
 */
public final class Decimals {
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private static final int LONGEST_CELL = 40;
  private static final double LARGEST_IN_CELL = 1e16;

  private Decimals() {}

  /** A table's trimmed cell, which may also have a typeset minus or grouped thousands; else NaN. */
  public static double ofCell(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST_CELL || Character.isLetter(cell.charAt(0))) {
      return Double.NaN;
    }
    String text = withoutGrouping(cell).replace('−', '-').replace('–', '-');
    double value = text.indexOf(' ') < 0 ? parse(text) : Double.NaN;
    return Math.abs(value) < LARGEST_IN_CELL ? value : Double.NaN;
  }

  public static boolean isNumber(String cell) {
    return !Double.isNaN(ofCell(cell));
  }

  /** The value, or NaN if the text is no finite number. */
  public static double parse(CharSequence text) {
    int at = 0;
    int end = text.length();
    while (at < end && text.charAt(at) == ' ') {
      at++;
    }
    while (end > at && text.charAt(end - 1) == ' ') {
      end--;
    }
    boolean negative = at < end && text.charAt(at) == '-';
    at = afterSign(text, at, end);
    long units = 0;
    int digits = 0;
    int beforePoint = -1;
    for (; at < end; at++) {
      char c = text.charAt(at);
      if (isDigit(c)) {
        units = units * 10 + (c - '0');
        digits++;
      } else if ((c == '.' || c == ',') && beforePoint < 0) {
        beforePoint = digits;
      } else {
        break;
      }
    }
    if (digits == 0 || (at < end && !isExponent(text, at, end))) {
      return Double.NaN;
    }
    if (at == end && digits <= EXACT_DIGITS) {
      // Both numbers are exact doubles, so their quotient is correctly rounded.
      double value = units / POWERS_OF_TEN[beforePoint < 0 ? 0 : digits - beforePoint];
      return negative ? -value : value;
    }
    double value = Double.parseDouble(text.toString().replace(',', '.'));
    return Double.isInfinite(value) ? Double.NaN : value;
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Drops a thousands separator where it can be nothing else: 1,020.5 or 1.020,5 or 1 020. */
  private static String withoutGrouping(String text) {
    boolean both = text.indexOf(',') >= 0 && text.indexOf('.') >= 0;
    int first = afterDigits(text, afterSign(text, 0, text.length()));
    if (first == 0 || first > 4 || afterDigits(text, first + 1) != first + 4) {
      return text;
    }
    char mark = text.charAt(first);
    for (int at = first; at >= 0; at = text.indexOf(mark, at + 1)) {
      if (afterDigits(text, at + 1) != at + 4) {
        return text;
      }
    }
    boolean groups = Words.isSpace(mark) || mark == '\'' || mark == '’';
    return groups || (both && (mark == ',' || mark == '.'))
        ? text.replace(String.valueOf(mark), "")
        : text;
  }

  private static int afterDigits(CharSequence text, int from) {
    int end = from;
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isExponent(CharSequence text, int at, int end) {
    int first = afterSign(text, at + 1, end);
    return (text.charAt(at) == 'e' || text.charAt(at) == 'E')
        && first < end
        && afterDigits(text, first) == end;
  }

  private static int afterSign(CharSequence text, int at, int end) {
    return at < end && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }
}
