package org.remscope.edf;

import java.util.Optional;
import org.remscope.internal.text.Decimals;
import org.remscope.recording.internal.FileText;

/** Tells what a file is from its first bytes. */
final class FileKind {
  private FileKind() {}

  static boolean isEdf(byte[] head) {
    if (isBdf(head)) {
      return true;
    }
    if (head.length >= Header.BLOCK_BYTES) {
      double signals = number(head, 252, 256);
      if (signals >= 1 && number(head, 184, 192) == Header.BLOCK_BYTES * (signals + 1)) {
        return true;
      }
    }
    if (head.length < 8 || !FileText.latin1(head, 0, 8).trim().equals("0")) {
      return false;
    }
    // A text of padded numbers can start with "0" and seven spaces too.
    String text = FileText.latin1(head, 8, Math.min(head.length, Header.BLOCK_BYTES));
    boolean onlyNumbers = true;
    for (int i = 0; i < text.length(); i++) {
      onlyNumbers &= "0123456789+-.,;eE \t".indexOf(text.charAt(i)) >= 0;
    }
    return !text.contains("\n")
        && !text.contains("\r")
        && (!onlyNumbers || text.contains(" ".repeat(32)));
  }

  static boolean isBdf(byte[] head) {
    return head.length >= 8 && FileText.latin1(head, 1, 8).equalsIgnoreCase("BIOSEMI");
  }

  /** What a file is that can be neither EDF nor a text of samples, and what to do with it. */
  static Optional<String> otherThanText(byte[] head) {
    String text = FileText.latin1(head, 0, head.length);
    if (text.isEmpty()) {
      return Optional.of("it is empty. Copy or export it again.");
    }
    if (text.startsWith("\u001f\u008b") || text.startsWith("7z") || text.startsWith("Rar!")) {
      return Optional.of("it is a compressed archive. Unpack it first.");
    }
    if (text.startsWith("PK\u0003\u0004")) {
      return Optional.of(
          "it is a zip archive or a spreadsheet. Unpack it, or save the samples as text.");
    }
    if (text.startsWith("version https://git-lfs") || text.startsWith("/annex/objects")) {
      return Optional.of(
          "it only points to a file that was not downloaded. Download the file itself.");
    }
    if (text.startsWith("MATLAB ")) {
      return Optional.of("it is a MATLAB or EEGLAB file. Export it as EDF.");
    }
    if (text.contains("Vision Data Exchange")) {
      return Optional.of("it is a BrainVision file. Export the recording as EDF.");
    }
    return Optional.empty();
  }

  private static double number(byte[] head, int from, int to) {
    return Decimals.parse(FileText.latin1(head, from, to).trim());
  }
}
