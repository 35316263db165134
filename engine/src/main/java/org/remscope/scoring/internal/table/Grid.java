package org.remscope.scoring.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.remscope.internal.text.Words;
import org.remscope.scoring.internal.ScoringLimits;

/** The rows of a text file, a sheet or a JSON list, without blank rows and trailing blank cells. */
public final class Grid {
  private static final int MOST_ROWS = ScoringLimits.MOST_SECONDS + 1000;
  private static final int MOST_COMMENTS = 200;
  private static final int MOST_TITLES = 20;
  private static final int MOST_POOLED = 4096;

  /** Later steps need about as much again as the rows. */
  private final long mostBytes = Runtime.getRuntime().maxMemory() / 3;

  private final Path file;
  private final List<String[]> rows = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();
  private final BitSet afterBlank = new BitSet();
  private final Map<String, String[]> pool = new HashMap<>();
  private int[] lines = new int[1024];
  private long bytes;
  private boolean spaced;

  public Grid(Path file) {
    this.file = file;
  }

  public void add(int line, List<String> cells) {
    int width = cells.size();
    while (width > 0 && isFiller(cells.get(width - 1))) {
      width--;
    }
    if (width == 0) {
      afterBlank.set(rows.size());
      return;
    }
    if (rows.size() < MOST_TITLES && Preamble.isSetting(cells.subList(0, width), spaced)) {
      addComment(String.join(" ", cells));
      return;
    }
    String[] row = width == 1 ? pooled(cells.get(0)) : new String[width];
    if (width > 1) {
      for (int i = 0; i < width; i++) {
        row[i] = pooled(cells.get(i))[0];
      }
      bytes += 24 + 4L * width;
    }
    if (rows.size() == MOST_ROWS) {
      throw ScoringLimits.tooLong(file);
    }
    if (bytes > mostBytes) {
      throw ScoringLimits.outOfMemory(file);
    }
    if (rows.size() == lines.length) {
      lines = Arrays.copyOf(lines, Math.min(MOST_ROWS, lines.length * 2));
    }
    lines[rows.size()] = line;
    rows.add(row);
  }

  public void addComment(String text) {
    if (comments.size() < MOST_COMMENTS && text.length() < 1000) {
      comments.add(text);
    }
  }

  public void markSpaced() {
    spaced = true;
  }

  /** Whether spaces separate the cells, so that an empty cell leaves no trace. */
  boolean isSpaced() {
    return spaced;
  }

  public List<String> comments() {
    return comments;
  }

  public int size() {
    return rows.size();
  }

  public int width(int row) {
    return rows.get(row).length;
  }

  public List<String> cells(int row) {
    return Arrays.asList(rows.get(row));
  }

  /** The cell, which is empty beyond the end of its row. */
  public String cell(int row, int column) {
    String[] cells = rows.get(row);
    return column >= 0 && column < cells.length ? cells[column] : "";
  }

  /** The row's line in the file, from 1. */
  public int line(int row) {
    return lines[row];
  }

  boolean followsBlank(int row) {
    return afterBlank.get(row);
  }

  /** Repeated cells are kept once, so that a month of seconds fits a small heap. */
  private String[] pooled(String cell) {
    String[] single = pool.get(cell);
    if (single == null) {
      if (pool.size() == MOST_POOLED) {
        pool.clear();
      }
      String text = Words.trim(Words.narrow(cell));
      boolean quoted = text.length() > 2 && text.startsWith("'") && text.endsWith("'");
      // Spreadsheets, and REMscope, put an apostrophe before a cell to keep it text.
      int from = text.startsWith("'") || text.startsWith("=") ? 1 : 0;
      single = new String[] {text.substring(from, text.length() - (quoted ? 1 : 0))};
      pool.put(cell, single);
      bytes += 64 + cell.length();
    }
    return single;
  }

  /** Blank, a rule such as "-----", or the bracket around a pasted list. */
  private static boolean isFiller(String cell) {
    String text = Words.trim(cell);
    for (int i = 0; i < text.length(); i++) {
      if ("-=_*+:|`~[] ".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return text.isEmpty() || text.length() > 2 || text.equals("[") || text.equals("]");
  }
}
