package org.remscope.chart.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jfree.data.Range;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.remscope.analysis.Settings;
import org.remscope.chart.Charts;
import org.remscope.chart.Examples;
import org.remscope.harness.Fonts;
import org.remscope.microstructure.Bout;

class FigureViewTest {
  private Figure figure;
  private FigureView view;

  /** The plot of the SEM descriptor, in the right column. */
  private Rectangle2D plot;

  @BeforeEach
  void paintABout() {
    Fonts.require();
    Bout bout = Examples.bout(1, 0);
    figure =
        Charts.bout(
            Examples.night(Settings.defaults(), Optional.empty(), List.of(bout), List.of()),
            bout,
            Examples.curves(bout));
    view = new FigureView(figure);
    view.setSize(figure.size());
    BufferedImage screen =
        new BufferedImage(view.getWidth(), view.getHeight(), BufferedImage.TYPE_INT_RGB);
    view.paintComponent(screen.createGraphics());
    plot = figure.draw(screen.createGraphics(), figure.size(), 1).get(1).area();
  }

  @Test
  void aDragZoomsAndADoubleClickResets() {
    mouse(MouseEvent.MOUSE_PRESSED, 0.75, 1);
    mouse(MouseEvent.MOUSE_DRAGGED, 0.25, 1);
    mouse(MouseEvent.MOUSE_RELEASED, 0.25, 1);
    assertView(25, 75);

    view.pan(0.25);
    assertView(37.5, 87.5);

    mouse(MouseEvent.MOUSE_CLICKED, 0.5, 2);
    assertThat(figure.view()).isEqualTo(new Range(0, 100));
  }

  @Test
  void theWheelKeepsTheTimeUnderThePointer() {
    view.dispatchEvent(
        new MouseWheelEvent(
            view,
            MouseEvent.MOUSE_WHEEL,
            0,
            0,
            x(0.3),
            100,
            0,
            false,
            MouseWheelEvent.WHEEL_UNIT_SCROLL,
            1,
            -1));

    assertView(30 - 30 / FigureView.ZOOM_STEP, 30 + 70 / FigureView.ZOOM_STEP);
  }

  @Test
  void savingNeverTakesTheNameOfAnotherKindOfFile() {
    assertThat(FigureWindow.withExtension(Path.of("night.edf"), "png"))
        .hasFileName("night.edf.png");
    assertThat(FigureWindow.withExtension(Path.of("bout.PNG"), "png")).hasFileName("bout.PNG");
  }

  private void assertView(double lower, double upper) {
    assertThat(figure.view().getLowerBound()).isCloseTo(lower, within(0.3));
    assertThat(figure.view().getUpperBound()).isCloseTo(upper, within(0.3));
  }

  private void mouse(int kind, double fraction, int clicks) {
    view.dispatchEvent(
        new MouseEvent(
            view,
            kind,
            0,
            InputEvent.BUTTON1_DOWN_MASK,
            x(fraction),
            100,
            clicks,
            false,
            MouseEvent.BUTTON1));
  }

  private int x(double fraction) {
    return (int) Math.round(plot.getX() + fraction * plot.getWidth());
  }
}
