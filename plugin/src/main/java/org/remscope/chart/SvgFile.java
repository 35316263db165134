package org.remscope.chart;

import java.awt.Dimension;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.DefaultErrorHandler;
import org.apache.batik.svggen.DefaultExtensionHandler;
import org.apache.batik.svggen.DefaultStyleHandler;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.apache.batik.svggen.SVGIDGenerator;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** A figure as an SVG file, with the same detail as its PNG. */
final class SvgFile {
  private static final String NAMESPACE = "http://www.w3.org/2000/svg";

  private SvgFile() {}

  static void write(Picture figure, OutputStream out) throws IOException {
    Dimension size = figure.size();
    SVGGraphics2D graphics = new SVGGraphics2D(new Context(newDocument()), false);
    graphics.setSVGCanvasSize(size);
    figure.paint(graphics);
    Element root = graphics.getRoot();
    root.setAttributeNS(null, "viewBox", "0 0 " + size.width + " " + size.height);
    // Gathered first: Batik writes a character at a time, and hides why a stream failed.
    StringWriter text = new StringWriter();
    graphics.stream(root, text, false, false);
    // XML forbids the control characters that a file's labels may hold.
    out.write(
        text.toString()
            .replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]", " ")
            .getBytes(StandardCharsets.UTF_8));
  }

  private static Document newDocument() throws IOException {
    try {
      return DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .getDOMImplementation()
          .createDocument(NAMESPACE, "svg", null);
    } catch (ParserConfigurationException e) {
      throw new IOException("this Java cannot build XML", e);
    }
  }

  /** Batik's defaults, but with a number format of its own: Batik shares one among all threads. */
  private static final class Context extends SVGGeneratorContext {
    Context(Document document) {
      super(document);
      setIDGenerator(new SVGIDGenerator());
      setExtensionHandler(new DefaultExtensionHandler());
      setImageHandler(
          new ImageHandlerBase64Encoder() {
            // Batik's own PNG writer is in a library that the jar leaves out.
            @Override
            public void encodeImage(RenderedImage image, OutputStream out)
                throws SVGGraphics2DIOException {
              try {
                ImageIO.write(image, "png", out);
              } catch (IOException e) {
                throw new SVGGraphics2DIOException(e);
              }
            }
          });
      setStyleHandler(new DefaultStyleHandler());
      setErrorHandler(new DefaultErrorHandler());
      setComment("Drawn by REMscope");
      decimalFormat = new DecimalFormat("#.##", DecimalFormatSymbols.getInstance(Locale.ROOT));
    }
  }
}
