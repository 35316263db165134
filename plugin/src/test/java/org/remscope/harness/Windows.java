package org.remscope.harness;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds windows and their parts. For use inside a {@link Probe}. */
public final class Windows {
  private Windows() {}

  public static List<Window> showing() {
    return Stream.of(Window.getWindows()).filter(Window::isShowing).toList();
  }

  public static String title(Window window) {
    if (window instanceof Frame frame) {
      return frame.getTitle();
    }
    return window instanceof Dialog dialog ? dialog.getTitle() : "";
  }

  /** The newest window whose title contains this text. */
  public static Window titled(String part) {
    return showing().stream()
        .filter(window -> title(window).contains(part))
        .reduce((older, newer) -> newer)
        .orElseThrow(() -> new AssertionError("No window is titled " + part));
  }

  /** The newest window of this class. */
  public static <W extends Window> W ofType(Class<W> type) {
    return showing().stream()
        .filter(type::isInstance)
        .map(type::cast)
        .reduce((older, newer) -> newer)
        .orElseThrow(() -> new AssertionError("No window is a " + type.getSimpleName()));
  }

  /** Every component of this class in a container, in the order of the layout. */
  public static <C> List<C> parts(Container container, Class<C> type) {
    List<C> found = new ArrayList<>();
    for (Component child : container.getComponents()) {
      if (type.isInstance(child)) {
        found.add(type.cast(child));
      }
      if (child instanceof Container inner) {
        found.addAll(parts(inner, type));
      }
    }
    return found;
  }

  /** Where a point of a component is on the screen. */
  public static Point onScreen(Component component, int x, int y) {
    Point point = component.getLocationOnScreen();
    point.translate(x, y);
    return point;
  }

  public static Point centre(Component component) {
    return onScreen(component, component.getWidth() / 2, component.getHeight() / 2);
  }
}
