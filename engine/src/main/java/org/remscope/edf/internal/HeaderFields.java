package org.remscope.edf.internal;

import java.util.List;
import java.util.Optional;
import org.remscope.internal.text.Decimals;
import org.remscope.recording.internal.FileText;

/** Reads the fixed-width fields of a header in order, and notes how they break the standard. */
final class HeaderFields {

  private final byte[] bytes;
  private int position;
  private boolean controls;
  private boolean utf8;
  private boolean latin1;
  private boolean commas;

  HeaderFields(byte[] bytes) {
    this.bytes = bytes;
  }

  void skip(int width) {
    position += width;
  }

  /** The next field without its padding. */
  String text(int width) {
    int from = position;
    position += width;
    while (from < position && bytes[from] == 0) {
      from++;
      controls = true;
    }
    // A writer in C ends the text with NUL, and what follows that is left-over memory.
    int to = from;
    while (to < position && bytes[to] != 0) {
      to++;
    }
    controls |= to < position;
    String text = decode(from, to);
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (Character.isISOControl(letters[i])) {
        letters[i] = ' ';
        controls = true;
      }
    }
    return new String(letters).trim();
  }

  /** The next field, with a decimal comma made a point. */
  String number(int width) {
    String text = text(width);
    if (text.indexOf(',') < 0 || Double.isNaN(Decimals.parse(text))) {
      return text;
    }
    commas = true;
    return text.replace(',', '.');
  }

  /** One field for each signal. */
  String[] column(int signals, int width, boolean numbers) {
    String[] column = new String[signals];
    for (int i = 0; i < signals; i++) {
      column[i] = numbers ? number(width) : text(width);
    }
    return column;
  }

  void report(List<String> warnings) {
    if (controls) {
      warnings.add(
          "The header has NUL or other control bytes in its fields; they were read as spaces.");
    }
    if (utf8 || latin1) {
      warnings.add(
          "The header has characters outside ASCII; they were read as "
              + (utf8 && latin1 ? "UTF-8 or Latin-1." : utf8 ? "UTF-8." : "Latin-1."));
    }
    if (commas) {
      warnings.add("The header has numbers with decimal commas; they were read as decimal points.");
    }
  }

  private String decode(int from, int to) {
    if (FileText.isAscii(bytes, from, to)) {
      return FileText.latin1(bytes, from, to);
    }
    Optional<String> text = FileText.utf8(bytes, from, to);
    if (text.isEmpty() && to == position) {
      text = cutUtf8(from, to);
    }
    utf8 |= text.isPresent();
    latin1 |= text.isEmpty();
    return text.orElse(FileText.latin1(bytes, from, to));
  }

  /** UTF-8 whose last character did not fit into the field. */
  private Optional<String> cutUtf8(int from, int to) {
    int last = to - 1;
    while (last > from && (bytes[last] & 0xc0) == 0x80) {
      last--;
    }
    return FileText.isAscii(bytes, from, last)
        ? Optional.empty()
        : FileText.utf8(bytes, from, last);
  }
}
