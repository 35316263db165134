package org.remscope.chart;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * At most 256 colours that stand for all those of an image. The commonest are kept exactly, and the
 * shades of smoothed edges go to one close by.
 */
final class ColourTable {
  private static final int MOST = 256;

  /** How far apart, in steps of red, green or blue, two colours may be and still count as one. */
  private static final int FIRST_TOLERANCE = 3;

  private final List<Integer> colours = new ArrayList<>();
  private final Map<Integer, Byte> indexes = new HashMap<>();

  /** The pixels are 0xRRGGBB, with anything in the top byte. */
  ColourTable(int[] pixels) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (int from = 0, to; from < pixels.length; from = to) {
      to = endOfRun(pixels, from, pixels.length);
      counts.merge(pixels[from], to - from, Integer::sum);
    }
    List<Integer> commonestFirst = new ArrayList<>(counts.keySet());
    commonestFirst.sort(
        Comparator.comparingInt((Integer colour) -> -counts.get(colour))
            .thenComparing(colour -> colour));
    int tolerance = FIRST_TOLERANCE;
    while (!choose(commonestFirst, tolerance)) {
      tolerance += 2;
    }
  }

  /** Red, green and blue of each colour in turn. */
  byte[] rgb() {
    ByteBuffer bytes = ByteBuffer.allocate(3 * colours.size());
    for (int colour : colours) {
      bytes.put((byte) (colour >> 16)).put((byte) (colour >> 8)).put((byte) colour);
    }
    return bytes.array();
  }

  /** Fills the row with the indexes of the pixels from this one on. */
  void index(int[] pixels, int first, byte[] row) {
    for (int from = first, to; from < first + row.length; from = to) {
      to = endOfRun(pixels, from, first + row.length);
      Arrays.fill(row, from - first, to - first, indexes.get(pixels[from]));
    }
  }

  /** Whether 256 colours are enough at this tolerance. */
  private boolean choose(List<Integer> commonestFirst, int tolerance) {
    colours.clear();
    for (int colour : commonestFirst) {
      int index = 0;
      while (index < colours.size() && distance(colour, colours.get(index)) > tolerance) {
        index++;
      }
      if (index == MOST) {
        return false;
      }
      if (index == colours.size()) {
        colours.add(colour);
      }
      indexes.put(colour, (byte) index);
    }
    return true;
  }

  private static int distance(int one, int other) {
    int largest = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      largest = Math.max(largest, Math.abs(((one >> shift) & 0xFF) - ((other >> shift) & 0xFF)));
    }
    return largest;
  }

  private static int endOfRun(int[] pixels, int from, int limit) {
    int to = from + 1;
    while (to < limit && pixels[to] == pixels[from]) {
      to++;
    }
    return to;
  }
}
