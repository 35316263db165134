package org.remscope.chart.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.remscope.chart.Examples;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class SvgSurfaceTest {
  private final SvgSurface surface = new SvgSurface(new Dimension(100, 50));
  private final Graphics2D graphics = new SurfaceGraphics(List.of(surface), 2);

  @Test
  void aLineKeepsItsPlaceStyleAndClip() throws Exception {
    graphics.translate(10, 0);
    graphics.clipRect(0, 5, 20, 30);
    graphics.setColor(new Color(0, 0x72, 0xB2, 51));
    graphics.setStroke(
        new BasicStroke(
            1.1f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {6, 2.5f}, 0));
    graphics.draw(new Line2D.Double(-10.054, 0.999, 2.5, -0.001));

    Element path = first("path");
    Element group = (Element) path.getParentNode();
    assertThat(path.getAttribute("d").trim()).isEqualTo("M-0.05 1 L12.5 0");
    assertThat(
            Stream.of(
                    "fill",
                    "stroke",
                    "stroke-opacity",
                    "stroke-width",
                    "stroke-dasharray",
                    "clip-path")
                .map(group::getAttribute))
        .containsExactly(
            "none",
            "#0072b2",
            "0.2",
            "1.1",
            "6,2.5",
            "url(#" + first("clipPath").getAttribute("id") + ")");
    assertThat(Stream.of("x", "y", "width", "height").map(first("rect")::getAttribute))
        .containsExactly("10", "5", "20", "30");
  }

  @Test
  void turnedTextStaysText() throws Exception {
    graphics.translate(7, 40);
    graphics.rotate(-Math.PI / 2);
    graphics.drawString("a<b & \u0001µV", 1, 2);

    assertThat(first("text").getTextContent()).isEqualTo("a<b &  µV");
    assertThat(first("text").getAttribute("transform"))
        .isEqualTo("matrix(0.0 -1.0 1.0 0.0 7.0 40.0)");
  }

  private Element first(String name) throws Exception {
    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(Examples.bytes(surface::writeTo)));
    return (Element) document.getElementsByTagName(name).item(0);
  }

  @Property(tries = 300, seed = "3")
  void aNumberIsWrittenToAHundredth(@ForAll int hundredths) {
    assertThat(new Markup().number(hundredths / 100.0).toString())
        .isEqualTo(BigDecimal.valueOf(hundredths, 2).stripTrailingZeros().toPlainString());
  }
}
