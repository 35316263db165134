package org.remscope.chart.file;

import java.awt.Dimension;
import java.util.Arrays;

/**
 * An image in at most 256 colours. The commonest are kept exactly, and the shades of smoothed edges
 * go to one close by. The image is read once, into runs of one shade.
 */
final class ColourTable {
  private static final int MOST = 256;

  /** How far apart, in steps of red, green or blue, two colours may be and still count as one. */
  private static final int FIRST_TOLERANCE = 3;

  // The image's shades, numbered from 1 as they are met. A HashMap here costs Java more time to
  // compile than the whole search takes.
  private int[] shades = new int[1 << 12];
  private int[] counts = new int[shades.length];
  private int[] numberInSlot = new int[2 * shades.length];
  private int shadeCount;

  /** For each run in turn, the number of its shade and the column at which it ends. */
  private int[] runs = new int[1 << 16];

  private final int[] rowStarts;
  private final int[] colours = new int[MOST];
  private int colourCount;
  private final byte[] indexOfShade;

  /** The pixels are 0xRRGGBB, with anything in the top byte. */
  ColourTable(int[] pixels, Dimension size) {
    rowStarts = new int[size.height + 1];

    for (int y = 0; y < size.height; y++) {
      makeRoom(rowStarts[y], size.width);
      rowStarts[y + 1] = readRow(pixels, y * size.width, size.width, rowStarts[y]);
    }
    long[] commonestFirst = new long[shadeCount];
    for (int number = 1; number <= shadeCount; number++) {
      commonestFirst[number - 1] = ((long) -counts[number] << 32) | number;
    }
    Arrays.sort(commonestFirst);
    indexOfShade = new byte[shadeCount + 1];
    int tolerance = FIRST_TOLERANCE;
    while (!choose(commonestFirst, tolerance)) {
      tolerance += 2;
    }
  }

  /** Red, green and blue of each colour in turn. */
  byte[] rgb() {
    byte[] bytes = new byte[3 * colourCount];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (colours[i / 3] >> (16 - 8 * (i % 3)));
    }
    return bytes;
  }

  /** Fills the row with the indexes of the colours at this height. */
  void index(int y, byte[] row) {
    for (int run = rowStarts[y], x = 0; run < rowStarts[y + 1]; run += 2) {
      Arrays.fill(row, x, runs[run + 1], indexOfShade[runs[run]]);
      x = runs[run + 1];
    }
  }

  /** Returns where the next row's runs go. */
  private int readRow(int[] pixels, int first, int width, int firstRun) {
    int run = firstRun;
    for (int from = first, to; from < first + width; from = to) {
      to = endOfRun(pixels, from, first + width);
      int slot = slot(pixels[from]);
      if (numberInSlot[slot] == 0) {
        numberInSlot[slot] = ++shadeCount;
        shades[shadeCount] = pixels[from];
      }
      counts[numberInSlot[slot]] += to - from;
      runs[run++] = numberInSlot[slot];
      runs[run++] = to - first;
    }
    return run;
  }

  /** The slot that holds this shade, or else the empty one in which it belongs. */
  private int slot(int shade) {
    int last = numberInSlot.length - 1;
    int slot = (shade * 0x9E3779B1) >>> Integer.numberOfLeadingZeros(last);
    while (numberInSlot[slot] != 0 && shades[numberInSlot[slot]] != shade) {
      slot = (slot + 1) & last;
    }
    return slot;
  }

  /** For a row in which every pixel has a new shade. */
  private void makeRoom(int firstRun, int width) {
    if (runs.length < firstRun + 2 * width) {
      runs = Arrays.copyOf(runs, 2 * (runs.length + width));
    }
    while (shades.length <= shadeCount + width) {
      shades = Arrays.copyOf(shades, 2 * shades.length);
      counts = Arrays.copyOf(counts, shades.length);
      numberInSlot = new int[2 * shades.length];
      for (int number = 1; number <= shadeCount; number++) {
        numberInSlot[slot(shades[number])] = number;
      }
    }
  }

  /** Whether 256 colours are enough at this tolerance. */
  private boolean choose(long[] commonestFirst, int tolerance) {
    colourCount = 0;
    for (long entry : commonestFirst) {
      int index = firstNear(shades[(int) entry], tolerance);
      if (index == MOST) {
        return false;
      }
      if (index == colourCount) {
        colours[colourCount++] = shades[(int) entry];
      }
      indexOfShade[(int) entry] = (byte) index;
    }
    return true;
  }

  private int firstNear(int shade, int tolerance) {
    for (int i = 0; i < colourCount; i++) {
      if (Math.abs((shade & 0xFF) - (colours[i] & 0xFF)) <= tolerance
          && Math.abs((shade & 0xFF00) - (colours[i] & 0xFF00)) <= tolerance << 8
          && Math.abs((shade & 0xFF0000) - (colours[i] & 0xFF0000)) <= tolerance << 16) {
        return i;
      }
    }
    return colourCount;
  }

  private static int endOfRun(int[] pixels, int from, int limit) {
    int shade = pixels[from];
    int to = from + 1;
    while (to < limit && pixels[to] == shade) {
      to++;
    }
    return to;
  }
}
