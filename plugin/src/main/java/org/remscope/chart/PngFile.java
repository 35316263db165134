package org.remscope.chart;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A figure as a PNG file of 300 dots an inch, which makes the usual figure 169 mm wide. */
final class PngFile {
  static final int DOTS_PER_PIXEL = 2;

  private static final String DOTS_PER_METRE = "11811";
  private static final String METADATA = "javax_imageio_png_1.0";

  private PngFile() {}

  static void write(Figure figure, OutputStream out) throws IOException {
    BufferedImage image = image(figure);
    ImageWriter writer = writer();
    // Not ImageIO's own stream, which goes through a temporary file.
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
      metadata.mergeTree(METADATA, resolution());
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }

  private static BufferedImage image(Figure figure) {
    Dimension size = figure.size();
    BufferedImage image =
        new BufferedImage(
            size.width * DOTS_PER_PIXEL,
            size.height * DOTS_PER_PIXEL,
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.scale(DOTS_PER_PIXEL, DOTS_PER_PIXEL);
      figure.draw(graphics, size, DOTS_PER_PIXEL);
    } finally {
      graphics.dispose();
    }
    return image;
  }

  /** Java's own writer; Fiji brings others, which take other metadata. */
  private static ImageWriter writer() throws IOException {
    for (Iterator<ImageWriter> all = ImageIO.getImageWritersByFormatName("png"); all.hasNext(); ) {
      ImageWriter writer = all.next();
      if (METADATA.equals(writer.getOriginatingProvider().getNativeImageMetadataFormatName())) {
        return writer;
      }
    }
    throw new IOException("this Java has no PNG writer");
  }

  private static IIOMetadataNode resolution() {
    IIOMetadataNode size = new IIOMetadataNode("pHYs");
    size.setAttribute("pixelsPerUnitXAxis", DOTS_PER_METRE);
    size.setAttribute("pixelsPerUnitYAxis", DOTS_PER_METRE);
    size.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(METADATA);
    root.appendChild(size);
    return root;
  }
}
