package org.remscope.internal.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes texts comparable whatever their case, accents, spaces and punctuation. */
public final class Words {
  private Words() {}

  /** The letters, digits and question marks, in lower case and without accents. */
  public static String key(String text) {
    return String.join("", split(text));
  }

  /** The runs of letters, digits and question marks, in lower case and without accents. */
  public static List<String> split(String text) {
    String plain = isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKD);
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    for (int i = 0; i <= plain.length(); i++) {
      char c = i < plain.length() ? plain.charAt(i) : ' ';
      if (Character.isLetterOrDigit(c) || c == '?') {
        word.append(c == 'ı' ? 'i' : Character.toLowerCase(c));
      } else if (Character.getType(c) != Character.NON_SPACING_MARK && word.length() > 0) {
        words.add(word.toString());
        word.setLength(0);
      }
    }
    return words;
  }

  /** A word list written as one text with spaces. */
  public static List<String> list(String words) {
    return Arrays.asList(words.split(" ", -1));
  }

  public static boolean containsAny(String key, List<String> parts) {
    for (String part : parts) {
      if (key.contains(part)) {
        return true;
      }
    }
    return false;
  }

  /** Without the spaces around it, those that spreadsheets and editors hide included. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** With ASCII for the full-width digits and letters of East Asian keyboards. */
  public static String narrow(String text) {
    return isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKC);
  }

  static boolean isSpace(char c) {
    return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B));
  }

  public static boolean isDigitAt(String text, int index) {
    return index >= 0 && index < text.length() && Decimals.isDigit(text.charAt(index));
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }
}
