package org.remscope.chart.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** XML as UTF-8. A figure has tens of thousands of numbers, so they go in without a String. */
final class Markup {
  private static final int LONGEST_NUMBER = 24;

  private byte[] bytes = new byte[256];
  private int length;

  Markup add(String markup) {
    byte[] more = markup.getBytes(StandardCharsets.UTF_8);
    reserve(more.length);
    System.arraycopy(more, 0, bytes, length, more.length);
    length += more.length;
    return this;
  }

  Markup add(char ascii) {
    reserve(1);
    bytes[length++] = (byte) ascii;
    return this;
  }

  Markup attribute(String name, double value) {
    return add(' ').add(name).add("=\"").number(value).add('"');
  }

  /** To a hundredth, the same in every locale. */
  Markup number(double value) {
    reserve(LONGEST_NUMBER);
    long rest = (long) (Math.abs(value) * 100 + 0.5);
    if (value < 0 && rest > 0) {
      bytes[length++] = '-';
    }
    int point = length + 1;
    for (long whole = rest / 1000; whole > 0; whole /= 10) {
      point++;
    }
    int decimals = rest % 10 > 0 ? 2 : rest % 100 > 0 ? 1 : 0;
    bytes[point] = '.';
    for (int i = point + 2; i >= length; i--) {
      if (i != point) {
        bytes[i] = (byte) ('0' + rest % 10);
        rest /= 10;
      }
    }
    length = decimals == 0 ? point : point + 1 + decimals;
    return this;
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(bytes, 0, length);
  }

  @Override
  public String toString() {
    return new String(bytes, 0, length, StandardCharsets.UTF_8);
  }

  private void reserve(int more) {
    if (length + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (length + more));
    }
  }
}
