package org.remscope.viewer.widget;

import java.awt.event.ActionEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;
import javax.swing.MenuSelectionManager;

/** Something the user can do. Its menu item, button, keys and line in the list of keys share it. */
@SuppressWarnings("serial")
public final class ViewerCommand extends AbstractAction {
  private final Runnable work;
  private List<KeyStroke> strokes = List.of();
  private String keysText = "";
  private BooleanSupplier possible = () -> true;
  private Optional<BooleanSupplier> ticked = Optional.empty();

  public ViewerCommand(String name, Runnable work) {
    super(name);
    this.work = work;
  }

  /** Gives it keys, as {@link KeyStroke#getKeyStroke(String)} reads them; menus show the first. */
  public ViewerCommand keys(String text, String... keys) {
    keysText = text;
    strokes = Stream.of(keys).map(KeyStroke::getKeyStroke).toList();
    putValue(ACCELERATOR_KEY, strokes.get(0));
    return this;
  }

  public ViewerCommand when(BooleanSupplier condition) {
    possible = condition;
    return this;
  }

  public ViewerCommand ticked(BooleanSupplier condition) {
    ticked = Optional.of(condition);
    return this;
  }

  public String name() {
    return (String) getValue(NAME);
  }

  public String keysText() {
    return keysText;
  }

  public void update() {
    setEnabled(possible.getAsBoolean());
  }

  /** Makes its keys work anywhere in this part's window, except while a menu wants the keys. */
  public void bind(JComponent part) {
    Action byKey =
        new AbstractAction() {
          @Override
          public boolean isEnabled() {
            return possible.getAsBoolean()
                && MenuSelectionManager.defaultManager().getSelectedPath().length == 0;
          }

          @Override
          public void actionPerformed(ActionEvent event) {
            work.run();
          }
        };
    part.getActionMap().put(this, byKey);
    strokes.forEach(
        stroke -> part.getInputMap(JComponent.WHEN_IN_FOCUSED_WINDOW).put(stroke, this));
  }

  /** An item for a menu that is about to open. */
  public JMenuItem item() {
    JMenuItem item = ticked.isPresent() ? new JCheckBoxMenuItem() : new JMenuItem();
    item.setAction(this);
    item.setName(name());
    item.setFont(Theme.FONT);
    ticked.ifPresent(condition -> item.setSelected(condition.getAsBoolean()));
    return item;
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    work.run();
  }
}
