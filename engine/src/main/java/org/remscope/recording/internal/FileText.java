package org.remscope.recording.internal;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.base.Phrases;

/** Text as it is found in files, and as a strict reader wants it in a header. */
public final class FileText {
  private static final int LISTED_NAMES = 6;

  private FileText() {}

  public static boolean isAscii(byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      if (bytes[i] < 0) {
        return false;
      }
    }
    return true;
  }

  /** The text, if the bytes are valid UTF-8. */
  public static Optional<String> utf8(byte[] bytes, int from, int to) {
    if (isAscii(bytes, from, to)) {
      return Optional.of(latin1(bytes, from, to));
    }
    try {
      ByteBuffer buffer = ByteBuffer.wrap(bytes, from, to - from);
      return Optional.of(StandardCharsets.UTF_8.newDecoder().decode(buffer).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  public static String latin1(byte[] bytes, int from, int to) {
    return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
  }

  /** The nearest printable ASCII: accents go, µ becomes u, and what has no likeness becomes _. */
  public static String ascii(String text) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= ' ' && c <= '~') {
        plain.append(c);
      } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
        plain.append(likeness(c));
      }
    }
    return plain.toString();
  }

  private static String likeness(char c) {
    return switch (c) {
      case '\u00b5', '\u03bc' -> "u";
      case '°' -> "deg";
      case '\u03a9', '\u2126' -> "Ohm";
      case 'ß' -> "ss";
      case 'ø' -> "o";
      case 'Ø' -> "O";
      case 'æ' -> "ae";
      case 'Æ' -> "AE";
      case '–', '−' -> "-";
      default -> {
        char base = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKD).charAt(0);
        yield base >= ' ' && base <= '~' ? String.valueOf(base) : "_";
      }
    };
  }

  /** The parts between spaces. */
  public static List<String> words(String text) {
    return Stream.of(text.split(" "))
        .filter(word -> !word.isEmpty())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** For a message: the first few names, and how many more there are. */
  public static String listed(List<String> names) {
    List<String> shown = names.stream().limit(LISTED_NAMES).map(Phrases::quoted).toList();
    int more = names.size() - shown.size();
    return String.join(", ", shown) + (more > 0 ? " and " + more + " more" : "");
  }

  /** Labels by which every channel can be chosen: none empty, and no two alike. */
  public static List<String> distinctLabels(List<String> labels, List<String> warnings) {
    Set<String> taken = new HashSet<>(labels);
    Map<String, Integer> seen = new HashMap<>();
    List<String> distinct = new ArrayList<>();
    List<String> renamed = new ArrayList<>();
    for (String label : labels) {
      int number = seen.getOrDefault(label, 0) + 1;
      String name = label;
      if (label.isEmpty() || number > 1) {
        String stem = label.isEmpty() ? "Unnamed #" : label + " #";
        while (!taken.add(stem + number)) {
          number++;
        }
        name = stem + number;
        renamed.add(name);
      }
      seen.put(label, number);
      distinct.add(name);
    }
    if (!renamed.isEmpty()) {
      warnings.add(
          "Channels with a repeated or empty label were numbered: " + listed(renamed) + ".");
    }
    return distinct;
  }

  public static String latin1(byte[] bytes) {
    return latin1(bytes, 0, bytes.length);
  }
}
