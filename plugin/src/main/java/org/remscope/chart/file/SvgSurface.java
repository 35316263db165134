package org.remscope.chart.file;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;

/** A picture as an SVG file with editable text. Neighbours of one style share a group. */
public final class SvgSurface implements Surface {
  // By the constants of PathIterator and BasicStroke.
  private static final String COMMANDS = "MLQCZ";
  private static final int[] COORDINATES = {2, 2, 4, 6, 0};
  private static final String[] CAPS = {"butt", "round", "square"};
  private static final String[] JOINS = {"miter", "round", "bevel"};

  private final StringBuilder svg = new StringBuilder(1 << 16);
  private final List<Rectangle2D> clips = new ArrayList<>();
  private Rectangle2D openClip = SurfaceGraphics.EVERYWHERE;
  private String openStyle = "";

  public SvgSurface(Dimension size) {
    svg.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!--Drawn by REMscope-->\n")
        .append("<svg xmlns=\"http://www.w3.org/2000/svg\"")
        .append(" xmlns:xlink=\"http://www.w3.org/1999/xlink\"")
        .append(" width=\"" + size.width + "\" height=\"" + size.height + "\"")
        .append(" viewBox=\"0 0 " + size.width + " " + size.height + "\"")
        .append(" stroke-miterlimit=\"10\" text-rendering=\"geometricPrecision\">\n<g>\n");
  }

  /** The stream stays open. */
  public void writeTo(OutputStream out) throws IOException {
    out.write(svg.toString().getBytes(StandardCharsets.UTF_8));
    out.write("</g>\n</svg>\n".getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public void fill(Shape shape, Brush brush) {
    if (!(shape instanceof Rectangle2D box && box.isEmpty())) {
      group(paint("fill", brush.colour()), brush);
      path(shape, brush);
    }
  }

  @Override
  public void stroke(Shape shape, BasicStroke stroke, Brush brush) {
    StringBuilder style = new StringBuilder(" fill=\"none\"");
    style.append(paint("stroke", brush.colour()));
    attribute(style, "stroke-width", stroke.getLineWidth() * brush.scale());
    style.append(" stroke-linecap=\"").append(CAPS[stroke.getEndCap()]);
    style.append("\" stroke-linejoin=\"").append(JOINS[stroke.getLineJoin()]).append('"');
    float[] dashes = stroke.getDashArray();
    if (dashes != null) {
      style.append(" stroke-dasharray=\"");
      for (int i = 0; i < dashes.length; i++) {
        number(style.append(i == 0 ? "" : ","), dashes[i] * brush.scale());
      }
      attribute(style.append('"'), "stroke-dashoffset", stroke.getDashPhase() * brush.scale());
    }
    group(style.toString(), brush);
    path(shape, brush);
  }

  @Override
  public void text(String text, float x, float y, Font font, Brush brush) {
    StringBuilder style = new StringBuilder(paint("fill", brush.colour()));
    attribute(style.append(" font-family=\"sans-serif\""), "font-size", font.getSize2D());
    style.append(font.isBold() ? " font-weight=\"bold\"" : "");
    style.append(font.isItalic() ? " font-style=\"italic\"" : "");
    group(style.toString(), brush);
    open("text", x, y, brush.transform());
    svg.append(" xml:space=\"preserve\">");
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      switch (character) {
        case '&' -> svg.append("&amp;");
        case '<' -> svg.append("&lt;");
        case '>' -> svg.append("&gt;");
        // XML forbids the control characters that a file's labels may hold.
        default -> svg.append(character < ' ' || character >= 0xFFFE ? ' ' : character);
      }
    }
    svg.append("</text>\n");
  }

  @Override
  public void image(BufferedImage image, Rectangle place, Brush brush) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    group("", brush);
    open("image", place.x, place.y, brush.transform());
    attribute(svg, "width", place.width);
    attribute(svg, "height", place.height);
    svg.append(" preserveAspectRatio=\"none\" xlink:href=\"data:image/png;base64,")
        .append(Base64.getEncoder().encodeToString(png.toByteArray()))
        .append("\"/>\n");
  }

  private void group(String style, Brush brush) {
    Rectangle2D clip = brush.clip();
    if (style.equals(openStyle) && clip.equals(openClip)) {
      return;
    }
    openStyle = style;
    openClip = clip;
    svg.append("</g>\n");
    if (clip.equals(SurfaceGraphics.EVERYWHERE)) {
      svg.append("<g");
    } else {
      if (!clips.contains(clip)) {
        svg.append("<clipPath id=\"clip").append(clips.size()).append("\">");
        open("rect", clip.getX(), clip.getY(), new AffineTransform());
        attribute(svg, "width", Math.max(0, clip.getWidth()));
        attribute(svg, "height", Math.max(0, clip.getHeight()));
        svg.append("/></clipPath>\n");
        clips.add(clip);
      }
      svg.append("<g clip-path=\"url(#clip").append(clips.indexOf(clip)).append(")\"");
    }
    svg.append(style).append(">\n");
  }

  private void open(String element, double x, double y, AffineTransform transform) {
    svg.append('<').append(element);
    attribute(svg, "x", x);
    attribute(svg, "y", y);
    if (!transform.isIdentity()) {
      double[] matrix = new double[6];
      transform.getMatrix(matrix);
      for (int i = 0; i < matrix.length; i++) {
        svg.append(i == 0 ? " transform=\"matrix(" : " ").append((float) matrix[i]);
      }
      svg.append(")\"");
    }
  }

  private void path(Shape shape, Brush brush) {
    PathIterator steps = shape.getPathIterator(brush.transform());
    boolean evenOdd = steps.getWindingRule() == PathIterator.WIND_EVEN_ODD;
    svg.append(evenOdd ? "<path fill-rule=\"evenodd\" d=\"" : "<path d=\"");
    double[] coordinates = new double[6];
    for (; !steps.isDone(); steps.next()) {
      step(steps.currentSegment(coordinates), coordinates);
    }
    svg.append("\"/>\n");
  }

  private void step(int kind, double[] coordinates) {
    svg.append(COMMANDS.charAt(kind));
    for (int i = 0; i < COORDINATES[kind]; i++) {
      number(svg, coordinates[i]);
      svg.append(' ');
    }
  }

  private static String paint(String role, Color colour) {
    StringBuilder style = new StringBuilder(" ").append(role).append("=\"#");
    style.append(Integer.toHexString(colour.getRGB() | 0xFF000000), 2, 8).append('"');
    if (colour.getAlpha() < 255) {
      attribute(style, role + "-opacity", colour.getAlpha() / 255.0);
    }
    return style.toString();
  }

  private static void attribute(StringBuilder to, String name, double value) {
    number(to.append(' ').append(name).append("=\""), value);
    to.append('"');
  }

  /** To a hundredth, the same in every locale. */
  private static void number(StringBuilder to, double value) {
    long hundredths = Math.round(Math.abs(value) * 100);
    if (value < 0 && hundredths > 0) {
      to.append('-');
    }
    to.append(hundredths / 100);
    int rest = (int) (hundredths % 100);
    if (rest > 0) {
      to.append('.').append((char) ('0' + rest / 10));
      if (rest % 10 > 0) {
        to.append((char) ('0' + rest % 10));
      }
    }
  }
}
