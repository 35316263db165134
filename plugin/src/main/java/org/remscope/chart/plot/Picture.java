package org.remscope.chart.plot;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.remscope.chart.file.PixelSurface;
import org.remscope.chart.file.SurfaceGraphics;
import org.remscope.chart.file.SvgSurface;

/** Something that is drawn for a paper. One of 1000 pixels across is printed 169 mm wide. */
public interface Picture {
  /** How many dots of a file a pixel has, in each direction. */
  int DOTS_PER_PIXEL = 2;

  /** The size at which it is saved, in figure pixels. */
  Dimension size();

  /** Draws all of it at that size. */
  void paint(Graphics2D graphics);

  /** Writes it at 300 dots an inch. The stream stays open. */
  default void writePng(OutputStream out) throws IOException {
    try (PixelSurface png = new PixelSurface(size(), DOTS_PER_PIXEL)) {
      paint(new SurfaceGraphics(List.of(png), DOTS_PER_PIXEL));
      png.writeTo(out);
    }
  }

  /** Writes it as a vector drawing with editable text. The stream stays open. */
  default void writeSvg(OutputStream out) throws IOException {
    SvgSurface svg = new SvgSurface(size());
    paint(new SurfaceGraphics(List.of(svg), DOTS_PER_PIXEL));
    svg.writeTo(out);
  }

  /** Writes both files, and paints only once. */
  default void write(OutputStream pngOut, OutputStream svgOut) throws IOException {
    Dimension size = size();
    SvgSurface svg = new SvgSurface(size);
    try (PixelSurface png = new PixelSurface(size, DOTS_PER_PIXEL)) {
      paint(new SurfaceGraphics(List.of(png, svg), DOTS_PER_PIXEL));
      png.writeTo(pngOut);
    }
    svg.writeTo(svgOut);
  }
}
