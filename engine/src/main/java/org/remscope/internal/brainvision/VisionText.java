package org.remscope.internal.brainvision;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.remscope.base.InputException;
import org.remscope.base.TextEncoding;
import org.remscope.recording.internal.FileText;
import org.remscope.recording.internal.PositionalFile;

/** The sections and keys of a header or a marker file. Their case does not matter. */
final class VisionText {
  private static final int MOST_BYTES = 64 << 20;

  private final Map<String, List<Line>> sections = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** One key, in lower case, and its value. */
  record Line(String key, String value) {
    /** The comma-separated field, or "" if there are fewer. A comma inside one is written \1. */
    String field(int index) {
      String[] fields = value.split(",", -1);
      return index < fields.length ? fields[index].replace("\\1", ",").trim() : "";
    }
  }

  VisionText(Path file) {
    String section = "";
    for (String untrimmed : decode(file).split("[\r\n]+", -1)) {
      String line = untrimmed.replace("\ufeff", "").trim();
      int equals = line.indexOf('=');
      if (line.startsWith("[") && line.endsWith("]")) {
        section = line.substring(1, line.length() - 1).trim();
      } else if (equals > 0 && !line.startsWith(";")) {
        sections
            .computeIfAbsent(section, name -> new ArrayList<>())
            .add(
                new Line(
                    line.substring(0, equals).trim().toLowerCase(Locale.ROOT),
                    line.substring(equals + 1).trim()));
      }
    }
  }

  List<Line> lines(String section) {
    return sections.getOrDefault(section, List.of());
  }

  /** The value, or the fallback if it is missing or empty. */
  String value(String section, String key, String fallback) {
    return lines(section).stream()
        .filter(line -> line.key().equalsIgnoreCase(key) && !line.value().isEmpty())
        .map(Line::value)
        .findFirst()
        .orElse(fallback);
  }

  /** Goes by the bytes, as editors and converters leave a Codepage line that is no longer true. */
  private static String decode(Path file) {
    byte[] bytes = PositionalFile.head(file, MOST_BYTES);
    if (bytes.length == MOST_BYTES) {
      throw InputException.in(
          file,
          "it has 64 MB or more, which is too much for a BrainVision header or marker file. Export it again with fewer markers.");
    }
    return TextEncoding.wide(bytes)
        .map(charset -> new String(bytes, charset))
        .or(() -> FileText.utf8(bytes, 0, bytes.length))
        .orElseGet(() -> new String(bytes, Charset.forName("windows-1252")));
  }
}
