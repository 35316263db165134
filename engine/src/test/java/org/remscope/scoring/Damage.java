package org.remscope.scoring;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Cuts and changes a file as accidents do, and as they rarely do. */
final class Damage {
  private static final List<String> PIECES =
      List.of(
          "\n",
          ",",
          ";",
          "\t",
          " ",
          "\"",
          "#",
          "-",
          ".",
          ":",
          "0",
          "9",
          "99999999",
          "1e15",
          "-1",
          "1e-9",
          "NaN",
          "[",
          "]",
          "{",
          "}",
          "<",
          "&",
          "\0",
          "W",
          "REM",
          "?",
          "Lights off",
          "onset",
          "duration",
          "stage",
          "end",
          "epoch",
          "23:59:59",
          "31/12/9999 ",
          " PM",
          "Mk1=",
          "'",
          "=",
          "\n\n",
          "()");

  private Damage() {}

  static byte[] of(byte[] original, Random random) {
    String text = new String(original, StandardCharsets.ISO_8859_1);
    for (int changes = 1 + random.nextInt(4); changes > 0 && !text.isEmpty(); changes--) {
      int from = random.nextInt(text.length());
      int to = Math.min(text.length(), from + 1 + random.nextInt(random.nextBoolean() ? 3 : 60));
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      String before = text.substring(0, from);
      text =
          switch (random.nextInt(8)) {
            case 0 -> before;
            case 1 -> before + text.substring(to);
            case 2 ->
                before
                    + text.substring(from, to).repeat(1 + random.nextInt(20))
                    + text.substring(from);
            case 3 -> before + piece + text.substring(to);
            case 4 -> before + piece + text.substring(from);
            case 5 ->
                text.length() > 20_000 ? before : text.replace(text.substring(from, to), piece);
            default -> before + (char) random.nextInt(256) + text.substring(from + 1);
          };
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Damages one part of an archive and packs it again, so that the damage reaches its reader. */
  static byte[] inside(byte[] archive, Random random) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Path file = Files.write(Files.createTempFile("remscope", ".zip"), archive);
    try (java.util.zip.ZipFile in = new java.util.zip.ZipFile(file.toFile());
        java.util.zip.ZipOutputStream out = new java.util.zip.ZipOutputStream(bytes)) {
      int chosen = random.nextInt(in.size());
      for (java.util.zip.ZipEntry entry : Collections.list(in.entries())) {
        byte[] part = in.getInputStream(entry).readAllBytes();
        out.putNextEntry(new java.util.zip.ZipEntry(entry.getName()));
        out.write(chosen-- == 0 ? of(part, random) : part);
      }
    } finally {
      Files.delete(file);
    }
    return bytes.toByteArray();
  }
}
