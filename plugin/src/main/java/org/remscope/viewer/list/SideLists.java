package org.remscope.viewer.list;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.page.DisplayChoices;
import org.remscope.viewer.widget.Dialogs;
import org.remscope.viewer.widget.FlatButton;
import org.remscope.viewer.widget.Theme;

/** The panel beside the page, which shows either the bouts or the searchable list. */
@SuppressWarnings("serial")
public final class SideLists extends JPanel {
  private static final int WIDTH_PIXELS = 320;

  private final ViewerModel model;
  private final DisplayChoices display;
  private final JComponent page;
  private final JPanel body = new JPanel(new BorderLayout());
  private final FlatButton boutsTab = new FlatButton("Bouts", () -> turnTo(true));
  private final FlatButton findingsTab =
      new FlatButton("Annotations, artefacts, edits", () -> turnTo(false));

  // Made when first wanted, as loading Swing's table would delay the first page.
  private Optional<BoutList> bouts = Optional.empty();
  private Optional<FindingList> findings = Optional.empty();

  /** The page is what gets the keys back after a search. */
  public SideLists(ViewerModel model, DisplayChoices display, JComponent page) {
    super(new BorderLayout());
    this.model = model;
    this.display = display;
    this.page = page;
    JPanel tabs = new JPanel(new FlowLayout(FlowLayout.LEFT, 4, 4));
    tabs.setBackground(Theme.CHROME);
    tabs.setBorder(BorderFactory.createMatteBorder(0, 0, 1, 0, Theme.RULE));
    for (FlatButton tab : List.of(boutsTab, findingsTab)) {
      tab.setFocusable(false);
      tabs.add(tab);
    }
    add(tabs, BorderLayout.NORTH);
    add(body);
    setBorder(BorderFactory.createMatteBorder(0, 1, 0, 0, Theme.RULE));
    setPreferredSize(new Dimension(WIDTH_PIXELS, 0));
    setVisible(false);
  }

  /** It opens as it was left; at first on the bouts, if there are any. */
  public void toggle() {
    findings.ifPresent(list -> list.search.leave());
    if (body.getComponentCount() == 0) {
      turnTo(model.result().isPresent());
    }
    setVisible(!isVisible());
  }

  /** Opens the searchable list, and gives its field the keys. */
  public void find() {
    turnTo(false);
    setVisible(true);
    findings.orElseThrow().search.enter();
    findings.orElseThrow().search.selectAll();
  }

  private void turnTo(boolean toBouts) {
    if (toBouts) {
      findings.ifPresent(list -> list.search.leave());
      bouts = bouts.or(() -> Optional.of(new BoutList(model, display)));
    } else {
      findings = findings.or(() -> Optional.of(new FindingList(model, display, page)));
    }
    JPanel list = toBouts ? bouts.orElseThrow() : findings.orElseThrow();
    if (list.getParent() == null) {
      body.removeAll();
      body.add(list);
    }
    boutsTab.setStressed(toBouts);
    findingsTab.setStressed(!toBouts);
    revalidate();
    repaint();
  }

  /** A table that never takes the keys, and tells which row the mouse presses or drags over. */
  static JScrollPane clickable(JTable table, IntConsumer chosen) {
    table.setFocusable(false);
    // Its own drop target would keep dropped files from reaching the window's.
    table.setDropTarget(null);
    MouseAdapter mouse =
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            int row = table.rowAtPoint(event.getPoint());
            if (row >= 0) {
              chosen.accept(row);
            }
          }

          @Override
          public void mouseDragged(MouseEvent event) {
            mousePressed(event);
          }
        };
    table.addMouseListener(mouse);
    table.addMouseMotionListener(mouse);
    JScrollPane scrolled = Dialogs.scrolled(table);
    scrolled.setBorder(BorderFactory.createEmptyBorder());
    return scrolled;
  }
}
