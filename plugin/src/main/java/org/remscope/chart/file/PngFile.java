package org.remscope.chart.file;

import java.awt.Dimension;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Dots as a PNG file of 300 dots an inch. ImageIO would take longer over the file than the drawing
 * takes, and make it larger.
 */
final class PngFile {

  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  private static final byte[] EIGHT_BIT_INDEXED = {8, 3, 0, 0, 0};
  private static final int DOTS_PER_METRE = 11_811;
  private static final byte METRE = 1;
  private static final int LESS_THE_ROW_ABOVE = 2;

  /** The last of zlib's fast levels. The next takes twice as long to save an eighth. */
  private static final int COMPRESSION = 3;

  private PngFile() {}

  /** The pixels are 0xRRGGBB, row after row. */
  static void write(int[] pixels, Dimension size, OutputStream out) throws IOException {
    ColourTable table = new ColourTable(pixels, size);
    out.write(SIGNATURE);
    chunk(
        out,
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(size.width)
            .putInt(size.height)
            .put(EIGHT_BIT_INDEXED)
            .array());
    chunk(
        out,
        "pHYs",
        ByteBuffer.allocate(9).putInt(DOTS_PER_METRE).putInt(DOTS_PER_METRE).put(METRE).array());
    chunk(out, "PLTE", table.rgb());
    chunk(out, "IDAT", compressed(table, size));
    chunk(out, "IEND", new byte[0]);
  }

  private static byte[] compressed(ColourTable table, Dimension size) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(COMPRESSION);
    try (OutputStream rows = new DeflaterOutputStream(bytes, deflater, 1 << 14)) {
      byte[] row = new byte[size.width];
      byte[] above = new byte[size.width];
      byte[] filtered = new byte[size.width + 1];
      filtered[0] = LESS_THE_ROW_ABOVE;
      for (int y = 0; y < size.height; y++) {
        table.index(y, row);
        subtract(row, above);
        System.arraycopy(above, 0, filtered, 1, size.width);
        System.arraycopy(row, 0, above, 0, size.width);
        rows.write(filtered);
      }
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  private static void chunk(OutputStream out, String type, byte[] data) throws IOException {
    ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
    chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, data.length + 4);
    out.write(chunk.putInt((int) checksum.getValue()).array());
  }

  /** Leaves the difference in the row above. */
  private static void subtract(byte[] row, byte[] above) {
    for (int x = 0; x < row.length; x++) {
      above[x] = (byte) (row[x] - above[x]);
    }
  }
}
