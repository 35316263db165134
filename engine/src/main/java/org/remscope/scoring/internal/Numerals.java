package org.remscope.scoring.internal;

/** Reads numbers with a decimal point or comma. */
public final class Numerals {
  private static final int LONGEST = 40;
  private static final double LARGEST = 1e16;

  private Numerals() {}

  /** The number, or NaN if the text is none. */
  public static double parse(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST || Character.isLetter(cell.charAt(0))) {
      return Double.NaN;
    }
    String text = withoutGrouping(cell).replace(',', '.').replace('−', '-').replace('–', '-');
    int start = afterSign(text, 0);
    int end = afterDigits(text, start);
    int digits = end - start;
    if (text.startsWith(".", end)) {
      int fraction = end + 1;
      end = afterDigits(text, fraction);
      digits += end - fraction;
    }
    if (text.startsWith("e", end) || text.startsWith("E", end)) {
      int exponent = afterSign(text, end + 1);
      end = Words.isDigitAt(text, exponent) ? afterDigits(text, exponent) : end;
    }
    double value = digits > 0 && end == text.length() ? Double.parseDouble(text) : Double.NaN;
    return Math.abs(value) < LARGEST ? value : Double.NaN;
  }

  public static boolean isNumber(String cell) {
    return !Double.isNaN(parse(cell));
  }

  /** Drops a thousands separator where it can be nothing else: 1,020.5 or 1.020,5 or 1 020. */
  private static String withoutGrouping(String text) {
    boolean both = text.indexOf(',') >= 0 && text.indexOf('.') >= 0;
    int first = afterDigits(text, afterSign(text, 0));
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

  private static int afterSign(String text, int from) {
    return text.startsWith("-", from) || text.startsWith("+", from) ? from + 1 : from;
  }

  private static int afterDigits(String text, int from) {
    int end = from;
    while (Words.isDigitAt(text, end)) {
      end++;
    }
    return end;
  }
}
