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

  private final Markup svg = new Markup();
  private final List<Rectangle2D> clips = new ArrayList<>();
  private Rectangle2D openClip = SurfaceGraphics.EVERYWHERE;
  private String openStyle = "";

  public SvgSurface(Dimension size) {
    svg.add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!--Drawn by REMscope-->\n")
        .add("<svg xmlns=\"http://www.w3.org/2000/svg\"")
        .add(" xmlns:xlink=\"http://www.w3.org/1999/xlink\"")
        .add(" width=\"" + size.width + "\" height=\"" + size.height + "\"")
        .add(" viewBox=\"0 0 " + size.width + " " + size.height + "\"")
        .add(" stroke-miterlimit=\"10\" text-rendering=\"geometricPrecision\">\n<g>\n");
  }

  /** The stream stays open. */
  public void writeTo(OutputStream out) throws IOException {
    svg.writeTo(out);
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
    Markup style = new Markup().add(" fill=\"none\"");
    style.add(paint("stroke", brush.colour()));
    style.attribute("stroke-width", stroke.getLineWidth() * brush.scale());
    style.add(" stroke-linecap=\"").add(CAPS[stroke.getEndCap()]);
    style.add("\" stroke-linejoin=\"").add(JOINS[stroke.getLineJoin()]).add('"');
    float[] dashes = stroke.getDashArray();
    if (dashes != null) {
      style.add(" stroke-dasharray=\"");
      for (int i = 0; i < dashes.length; i++) {
        style.add(i == 0 ? "" : ",").number(dashes[i] * brush.scale());
      }
      style.add('"').attribute("stroke-dashoffset", stroke.getDashPhase() * brush.scale());
    }
    group(style.toString(), brush);
    path(shape, brush);
  }

  @Override
  public void text(String text, float x, float y, Font font, Brush brush) {
    Markup style = new Markup().add(paint("fill", brush.colour()));
    style.add(" font-family=\"sans-serif\"").attribute("font-size", font.getSize2D());
    style.add(font.isBold() ? " font-weight=\"bold\"" : "");
    style.add(font.isItalic() ? " font-style=\"italic\"" : "");
    group(style.toString(), brush);
    open("text", x, y, brush.transform());
    svg.add(" xml:space=\"preserve\">");
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      // XML forbids the control characters that a file's labels may hold.
      if (characters[i] < ' ' || characters[i] >= 0xFFFE) {
        characters[i] = ' ';
      }
    }
    svg.add(new String(characters).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
    svg.add("</text>\n");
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
    svg.attribute("width", place.width);
    svg.attribute("height", place.height);
    svg.add(" preserveAspectRatio=\"none\" xlink:href=\"data:image/png;base64,")
        .add(Base64.getEncoder().encodeToString(png.toByteArray()))
        .add("\"/>\n");
  }

  private void group(String style, Brush brush) {
    Rectangle2D clip = brush.clip();
    if (style.equals(openStyle) && clip.equals(openClip)) {
      return;
    }
    openStyle = style;
    openClip = clip;
    svg.add("</g>\n");
    if (clip.equals(SurfaceGraphics.EVERYWHERE)) {
      svg.add("<g");
    } else {
      if (!clips.contains(clip)) {
        svg.add("<clipPath id=\"clip").number(clips.size()).add("\">");
        open("rect", clip.getX(), clip.getY(), new AffineTransform());
        svg.attribute("width", Math.max(0, clip.getWidth()));
        svg.attribute("height", Math.max(0, clip.getHeight()));
        svg.add("/></clipPath>\n");
        clips.add(clip);
      }
      svg.add("<g clip-path=\"url(#clip").number(clips.indexOf(clip)).add(")\"");
    }
    svg.add(style).add(">\n");
  }

  private void open(String element, double x, double y, AffineTransform transform) {
    svg.add('<').add(element);
    svg.attribute("x", x);
    svg.attribute("y", y);
    if (!transform.isIdentity()) {
      double[] matrix = new double[6];
      transform.getMatrix(matrix);
      for (int i = 0; i < matrix.length; i++) {
        svg.add(i == 0 ? " transform=\"matrix(" : " ").add(Float.toString((float) matrix[i] + 0f));
      }
      svg.add(")\"");
    }
  }

  private void path(Shape shape, Brush brush) {
    PathIterator steps = shape.getPathIterator(brush.transform());
    boolean evenOdd = steps.getWindingRule() == PathIterator.WIND_EVEN_ODD;
    svg.add(evenOdd ? "<path fill-rule=\"evenodd\" d=\"" : "<path d=\"");
    double[] coordinates = new double[6];
    for (; !steps.isDone(); steps.next()) {
      step(steps.currentSegment(coordinates), coordinates);
    }
    svg.add("\"/>\n");
  }

  private void step(int kind, double[] coordinates) {
    svg.add(COMMANDS.charAt(kind));
    for (int i = 0; i < COORDINATES[kind]; i++) {
      svg.number(coordinates[i]).add(' ');
    }
  }

  private static String paint(String role, Color colour) {
    Markup style = new Markup().add(" ").add(role).add("=\"#");
    style.add(Integer.toHexString(colour.getRGB() | 0xFF000000).substring(2)).add('"');
    if (colour.getAlpha() < 255) {
      style.attribute(role + "-opacity", colour.getAlpha() / 255.0);
    }
    return style.toString();
  }
}
