package org.remscope.base;

/**
 * The unit of a column of numbers.
 *
 * @param decimals how many the result files have; with none, the column holds whole numbers
 * @param shownDecimals how many people are shown
 */
public record Unit(String symbol, int decimals, int shownDecimals) {
  public static final Unit COUNT = new Unit("", 0, 0);
  public static final Unit RATIO = new Unit("", 6, 2);
  public static final Unit PERCENT = new Unit("%", 4, 1);
  public static final Unit SECONDS = new Unit("s", 6, 1);
  public static final Unit MINUTES = new Unit("min", 4, 1);
  public static final Unit HERTZ = new Unit("Hz", 6, 3);
  public static final Unit MICROVOLTS = new Unit("µV", 6, 1);
  public static final Unit POWER = new Unit("µV²", 6, 1);
}
