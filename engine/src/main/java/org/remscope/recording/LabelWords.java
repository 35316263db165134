package org.remscope.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Takes a channel's label apart into words in lower case: "EOGl:A2" is eog, l and a2. */
final class LabelWords {
  /** The electrodes that others are measured against. */
  static final List<String> EARS = List.of("m1", "m2", "a1", "a2");

  /** Words that labels run together without a separator. */
  private static final List<String> JOINED =
      List.of(
          "eog",
          "eeg",
          "eye",
          "roc",
          "loc",
          "e1",
          "e2",
          "m1",
          "m2",
          "a1",
          "a2",
          "left",
          "right",
          "horizontal",
          "horiz",
          "hor",
          "vertical",
          "vert",
          "ref",
          "fpz",
          "cz",
          "li",
          "re",
          "dx",
          "sx",
          "l",
          "r",
          "h",
          "v",
          "d",
          "g");

  /** The rows of the 10-20 system and its 10-10 extension. */
  private static final List<String> ROWS =
      List.of("fp", "af", "fc", "ft", "cp", "tp", "po", "f", "c", "t", "p", "o");

  /** Words that a 1 or 2 may follow directly. */
  private static final List<String> NUMBERED = List.of("eog", "h", "v", "hor", "horiz", "vert");

  private static final int LONGEST_JOINED = 16;

  private LabelWords() {}

  static List<String> of(String label) {
    List<String> words = new ArrayList<>();
    String text = label.toLowerCase(Locale.ROOT);
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      // "#2" is the number of a repeated label, not a part of its name.
      if (i == text.length()
          || !(Character.isLetterOrDigit(text.charAt(i)) || text.charAt(i) == '#')) {
        String word = text.substring(start, i);
        if (word.length() > LONGEST_JOINED || !split(word, "", words)) {
          words.add(word);
        }
        start = i + 1;
      }
    }
    return words;
  }

  /** Adds the known words that make up the whole text, if there are such. */
  private static boolean split(String text, String before, List<String> words) {
    if (text.isEmpty()) {
      return true;
    }
    List<String> candidates = new ArrayList<>();
    int site = siteLength(text);
    if (site > 0) {
      candidates.add(text.substring(0, site));
    }
    if (NUMBERED.contains(before) && (text.charAt(0) == '1' || text.charAt(0) == '2')) {
      candidates.add(text.substring(0, 1));
    }
    candidates.addAll(JOINED);
    for (String word : candidates) {
      if (text.startsWith(word)) {
        words.add(word);
        if (split(text.substring(word.length()), word, words)) {
          return true;
        }
        words.remove(words.size() - 1);
      }
    }
    return false;
  }

  /** Whether the word is a place on the scalp, such as c3 or fpz. */
  static boolean isSite(String word) {
    return !word.isEmpty() && siteLength(word) == word.length();
  }

  private static int siteLength(String text) {
    for (String row : ROWS) {
      if (text.length() > row.length()
          && text.startsWith(row)
          && "z123456789".indexOf(text.charAt(row.length())) >= 0) {
        return row.length() + (text.startsWith("10", row.length()) ? 2 : 1);
      }
    }
    return 0;
  }

  /** Whether the channel tells how well an electrode sits, and is not its signal. */
  static boolean isImpedance(Channel channel, List<String> words) {
    String unit = channel.unit().toLowerCase(Locale.ROOT);
    boolean impedance = unit.contains("ohm") || unit.contains("ω");
    for (String word : words) {
      impedance |= word.contains("imp") || word.startsWith("qual") || word.endsWith("ohm");
    }
    return impedance;
  }
}
