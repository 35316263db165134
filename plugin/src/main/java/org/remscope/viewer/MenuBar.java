package org.remscope.viewer;

import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;
import org.remscope.viewer.widget.Theme;
import org.remscope.viewer.widget.ViewerCommand;

/** The commands as menus. Each is filled as it opens, so that its ticks are current. */
@SuppressWarnings("serial")
final class MenuBar extends JMenuBar {
  MenuBar(List<Commands.Group> groups) {
    setBackground(Theme.CHROME);
    setBorder(BorderFactory.createEmptyBorder());
    for (Commands.Group group : groups) {
      JMenu menu = new JMenu(group.name());
      menu.setName(group.name());
      menu.setFont(Theme.FONT);
      menu.addMenuListener(new Filler(menu, group));
      add(menu);
    }
  }

  private record Filler(JMenu menu, Commands.Group group) implements MenuListener {
    @Override
    public void menuSelected(MenuEvent event) {
      menu.removeAll();
      for (List<ViewerCommand> part : group.parts()) {
        if (menu.getItemCount() > 0) {
          menu.addSeparator();
        }
        part.forEach(command -> menu.add(command.item()));
      }
    }

    @Override
    public void menuDeselected(MenuEvent event) {}

    @Override
    public void menuCanceled(MenuEvent event) {}
  }
}
