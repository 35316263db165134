package org.remscope.viewer;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import org.remscope.recording.Span;
import org.remscope.recording.Trace;
import org.remscope.viewer.model.Navigator;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.page.DisplayChoices;
import org.remscope.viewer.page.RulerPanel;
import org.remscope.viewer.page.SignalPanel;
import org.remscope.viewer.page.TraceRow;
import org.remscope.viewer.widget.WheelSteps;

/** The mouse on the page: a drag selects, measures or moves the page, and the wheel zooms. */
final class PageMouse extends MouseAdapter {
  private static final int LEAST_DRAG = 4;
  private static final double WHEEL_PAGES = 0.1;

  private final ViewerModel model;
  private final DisplayChoices display;
  private final Navigator navigator;
  private final SignalPanel signals;
  private final Supplier<JPopupMenu> menu;
  private final WheelSteps wheel = new WheelSteps();
  private OptionalDouble pressedSeconds = OptionalDouble.empty();
  private Point pressed = new Point();
  private boolean measuring;
  private boolean dragging;

  PageMouse(
      ViewerModel model,
      DisplayChoices display,
      Navigator navigator,
      SignalPanel signals,
      Supplier<JPopupMenu> menu) {
    this.model = model;
    this.display = display;
    this.navigator = navigator;
    this.signals = signals;
    this.menu = menu;
  }

  void watch(JComponent panel) {
    panel.addMouseListener(this);
    panel.addMouseMotionListener(this);
    panel.addMouseWheelListener(this);
  }

  @Override
  public void mousePressed(MouseEvent event) {
    pressedSeconds = OptionalDouble.empty();
    dragging = false;
    if (showsMenu(event) || SwingUtilities.isRightMouseButton(event)) {
      return;
    }
    if (axis().covers(event.getX())) {
      pressed = event.getPoint();
      pressedSeconds = OptionalDouble.of(axis().secondsAt(pressed.x));
      measuring =
          event.getComponent() instanceof SignalPanel
              && (event.isShiftDown() || display.caliper().isArmed());
    } else {
      traceUnder(event).ifPresent(display::pick);
    }
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    dragging |=
        Math.abs(event.getX() - pressed.x) >= LEAST_DRAG
            || (measuring && Math.abs(event.getY() - pressed.y) >= LEAST_DRAG);
    if (pressedSeconds.isEmpty() || !dragging) {
      return;
    }
    TimeAxis axis = axis();
    double from = pressedSeconds.getAsDouble();
    if (event.getComponent() instanceof RulerPanel || SwingUtilities.isMiddleMouseButton(event)) {
      navigator.startAt(from - (event.getX() - axis.left()) * axis.secondsPerUnit());
    } else if (measuring) {
      display.caliper().measure(signals.rowsInView(), axis, pressed, event.getPoint());
      signals.repaint();
    } else {
      select(from, axis.secondsAt(event.getX()));
    }
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    if (!showsMenu(event) && pressedSeconds.isPresent() && !dragging) {
      double clicked = pressedSeconds.getAsDouble();
      if (event.isShiftDown() && model.selection().isPresent()) {
        Span old = model.selection().orElseThrow();
        select(clicked > old.startSeconds() ? old.startSeconds() : old.endSeconds(), clicked);
      } else {
        model.select(Optional.empty());
      }
    }
    pressedSeconds = OptionalDouble.empty();
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    if (event.isShiftDown()) {
      navigator.shift(WHEEL_PAGES * event.getPreciseWheelRotation());
      return;
    }
    wheel.step(event).ifPresent(step -> turn(event, step));
  }

  private void turn(MouseWheelEvent event, int step) {
    if (event.isControlDown() || event.isMetaDown()) {
      traceUnder(event)
          .ifPresent(trace -> display.amplify(trace, Math.pow(Commands.GAIN_STEP, -step)));
    } else if (axis().covers(event.getX())) {
      navigator.zoom(step < 0, axis().secondsAt(event.getX()));
    } else {
      signals.scroll(step);
    }
  }

  /** To the millisecond, so that the span reads well in a macro and replays to the same result. */
  private void select(double one, double other) {
    double start = Math.ceil(Math.min(one, other) * 1000) / 1000;
    double end = Math.floor(Math.max(one, other) * 1000) / 1000;
    model.select(Optional.of(new Span(start, end)));
  }

  private boolean showsMenu(MouseEvent event) {
    if (event.isPopupTrigger()) {
      menu.get().show(event.getComponent(), event.getX(), event.getY());
    }
    return event.isPopupTrigger();
  }

  private Optional<Trace> traceUnder(MouseEvent event) {
    if (!(event.getComponent() instanceof SignalPanel)) {
      return Optional.empty();
    }
    return signals.rowAt(event.getY()).orElse(null) instanceof TraceRow row
        ? Optional.of(row.source().trace())
        : Optional.empty();
  }

  private TimeAxis axis() {
    return TimeAxis.of(model.page(), signals);
  }
}
