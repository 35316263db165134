package org.remscope.chart;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * A figure as a PNG file of 300 dots an inch, which makes it 169 mm wide. ImageIO would take longer
 * over the file than the drawing takes, and make it larger.
 */
final class PngFile {
  static final int DOTS_PER_PIXEL = Picture.DOTS_PER_PIXEL;

  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  private static final byte[] EIGHT_BIT_INDEXED = {8, 3, 0, 0, 0};
  private static final int DOTS_PER_METRE = 11_811;
  private static final byte METRE = 1;
  private static final int NO_FILTER = 0;
  private static final int COMPRESSION = 4;

  private PngFile() {}

  static void write(Picture figure, OutputStream out) throws IOException {
    write(image(figure), out);
  }

  /** The image is of {@link BufferedImage#TYPE_INT_RGB}. */
  static void write(BufferedImage image, OutputStream out) throws IOException {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    ColourTable table = new ColourTable(pixels);
    out.write(SIGNATURE);
    chunk(
        out,
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(image.getWidth())
            .putInt(image.getHeight())
            .put(EIGHT_BIT_INDEXED)
            .array());
    chunk(
        out,
        "pHYs",
        ByteBuffer.allocate(9).putInt(DOTS_PER_METRE).putInt(DOTS_PER_METRE).put(METRE).array());
    chunk(out, "PLTE", table.rgb());
    chunk(out, "IDAT", compressed(pixels, image.getWidth(), table));
    chunk(out, "IEND", new byte[0]);
  }

  static BufferedImage image(Picture figure) {
    Dimension size = figure.size();
    BufferedImage image =
        new BufferedImage(
            size.width * DOTS_PER_PIXEL, size.height * DOTS_PER_PIXEL, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.scale(DOTS_PER_PIXEL, DOTS_PER_PIXEL);
      figure.paint(graphics);
    } finally {
      graphics.dispose();
    }
    return image;
  }

  private static byte[] compressed(int[] pixels, int width, ColourTable table) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(COMPRESSION);
    try (OutputStream rows = new DeflaterOutputStream(bytes, deflater, 1 << 14)) {
      byte[] row = new byte[width];
      for (int first = 0; first < pixels.length; first += width) {
        table.index(pixels, first, row);
        rows.write(NO_FILTER);
        rows.write(row);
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
}
