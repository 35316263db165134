package org.remscope.viewer;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.ToolTipManager;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Table;
import org.remscope.recording.Annotation;
import org.remscope.viewer.channels.ChannelsDialog;
import org.remscope.viewer.list.SideLists;
import org.remscope.viewer.model.Navigator;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.montage.Montage;
import org.remscope.viewer.page.DisplayChoices;
import org.remscope.viewer.page.PageReading;
import org.remscope.viewer.page.RulerPanel;
import org.remscope.viewer.page.SignalPanel;
import org.remscope.viewer.page.TrackPanel;
import org.remscope.viewer.table.TablePane;
import org.remscope.viewer.track.AnnotationTrack;
import org.remscope.viewer.track.Tracks;
import org.remscope.viewer.widget.NotedFrame;
import org.remscope.viewer.widget.ViewerCommand;

/** The window of one recording. It is made on the event thread; the host shows and disposes it. */
@SuppressWarnings("serial")
public final class ViewerWindow extends NotedFrame {
  private static final Dimension USUAL_SIZE = new Dimension(1440, 900);
  private static final int LEAST_HEIGHT = 520;
  private static final int LAPTOP_HEIGHT = 800;

  private final ViewerModel model;
  private final ViewerHost host;
  private final DisplayChoices display;
  private final Navigator navigator;
  private final PageReading reading = new PageReading(this::draw);
  private final Commands commands;
  private final ToolBar toolBar;
  private final StatusBar status;
  private final SignalPanel signals;
  private final OfferBar offers = new OfferBar();
  private final OfferBar study = new OfferBar();
  private final SideLists side;
  private final JPanel views = new JPanel(new BorderLayout());
  private Optional<TablePane> tablePane = Optional.empty();
  private final JPanel foot = new JPanel(new BorderLayout());

  private Optional<JDialog> keysDialog = Optional.empty();

  public ViewerWindow(ViewerModel model, ViewerHost host) {
    super(FileNames.name(model.recording().path()) + " - REMscope");
    this.model = model;
    this.host = host;
    display = new DisplayChoices(model);
    navigator = new Navigator(model);
    side = new SideLists(model, display, views);
    commands = new Commands(model, display, navigator, host, this);
    toolBar = new ToolBar(model, navigator, commands);
    status = new StatusBar(model, display, reading, commands.analyzeSelection, this::showLog);
    signals = new SignalPanel(model, display, reading);

    layOut();
    setJMenuBar(commands.menuBar());
    commands.all().forEach(command -> command.bind(views));
    setTransferHandler(new FileDrop(host));
    // On Linux, Swing's own buffer for each window can fail in mid-paint. The panels buffer
    // instead.
    getRootPane().setDoubleBuffered(false);
    setDefaultCloseOperation(DO_NOTHING_ON_CLOSE);
    addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            host.closeRequested();
          }
        });
    model.listen(this::changed);
    display.listen(this::rearrange);
    fitScreen();
    rearrange();
    readAnnotations();
  }

  /** Shows that the host is working, and how far it is from 0 to 1. Any thread may call it. */
  public void setBusy(String what, double fraction) {
    onEventThread(() -> status.setBusy(what, fraction));
  }

  /** Any thread may call it. */
  public void clearBusy() {
    onEventThread(status::clearBusy);
  }

  /** Shows a remark in the status line until the view changes. Any thread may call it. */
  public void tell(String remark) {
    onEventThread(() -> say(remark));
  }

  /** Points to these warnings until the Log is shown. Any thread may call it. */
  public void warn(List<String> warnings) {
    onEventThread(() -> status.warn(warnings));
  }

  /** No longer counts these among the warnings. Call on the event thread. */
  public void withdrawWarnings(Set<String> settled) {
    status.withdraw(settled);
  }

  /** Shows a bar with these buttons, until the results change. Call on the event thread. */
  public void offer(String text, List<OfferBar.Offer> buttons) {
    offers.offer(text, buttons);
    rearrange();
  }

  public boolean isOffering() {
    return offers.isVisible();
  }

  /** Shows the signals of this montage that the recording has. Call on the event thread. */
  public void showMontage(Montage montage) {
    display.setMontage(montage);
  }

  /** The labels of the EEG that is shown against a reference. Any thread may call it. */
  public List<String> eegDerivations() {
    return display.eegDerivations();
  }

  /** Offers this only if no other offer is waiting. Call on the event thread. */
  public void offerUnlessBusy(String text, List<OfferBar.Offer> buttons) {
    if (!offers.isVisible()) {
      offer(text, buttons);
    }
  }

  boolean showsStudy() {
    return study.isVisible();
  }

  /** Shows the night's place in its study, in a bar that stays. Call on the event thread. */
  public void showStudy(String text, List<OfferBar.Offer> buttons) {
    study.stay(text, buttons);
    rearrange();
  }

  /** Whether all of the page has been read, so that painting it shows it whole. */
  public boolean isPageComplete() {
    return signals.getWidth() > 0 && reading.isFinished();
  }

  @Override
  public void toFront() {
    host.broughtToFront();
    super.toFront();
  }

  /** Also stops reading. The recording stays open, as it is the host's. */
  @Override
  public void dispose() {
    onEventThread(reading::close);
    super.dispose();
  }

  /** What is shown, perhaps with another montage, for a picture. Call on the event thread. */
  public DisplayChoices copyOfDisplay(Optional<Montage> montage) {
    return display.copyFor(model, montage.orElseGet(display::montage));
  }

  ViewerModel model() {
    return model;
  }

  DisplayChoices display() {
    return display;
  }

  private void layOut() {
    TrackPanel tracks = new TrackPanel(model, display);
    RulerPanel ruler = new RulerPanel(model, display);
    OverviewPanel overview = new OverviewPanel(model, display, navigator);
    commands.deciding.watch(views, tracks, signals);
    PageMouse mouse = new PageMouse(model, display, navigator, signals, commands::pageMenu);
    Stream.of(tracks, signals, ruler).forEach(mouse::watch);
    views.add(stacked(overview, tracks), BorderLayout.NORTH);
    views.add(signals, BorderLayout.CENTER);
    views.add(ruler, BorderLayout.SOUTH);
    // Nothing else takes the focus, so every key reaches the commands.
    views.setFocusable(true);
    add(stacked(stacked(toolBar, study), offers), BorderLayout.NORTH);
    add(views, BorderLayout.CENTER);
    add(side, BorderLayout.EAST);
    foot.add(new LegendPanel(model), BorderLayout.NORTH);
    foot.add(status, BorderLayout.SOUTH);
    add(foot, BorderLayout.SOUTH);
  }

  private static JPanel stacked(JComponent upper, JComponent lower) {
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(upper, BorderLayout.NORTH);
    panel.add(lower, BorderLayout.SOUTH);
    return panel;
  }

  private void fitScreen() {
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    if (screen.height < LAPTOP_HEIGHT) {
      display.hideTracks(Tracks.DISPENSABLE);
    }
    setMinimumSize(
        new Dimension(
            Math.min(screen.width, toolBar.leastWidth() + 20),
            Math.min(screen.height, LEAST_HEIGHT)));
    int width = Math.min(screen.width, USUAL_SIZE.width);
    int height = Math.min(screen.height, USUAL_SIZE.height);
    setBounds(
        screen.x + (screen.width - width) / 2,
        screen.y + (screen.height - height) / 2,
        width,
        height);
  }

  /** The first call for a file's annotations may read through all of it. */
  private void readAnnotations() {
    Thread reader =
        new Thread(
            () -> {
              try {
                List<Annotation> annotations = model.recording().annotations();
                if (!annotations.isEmpty()) {
                  AnnotationTrack track = new AnnotationTrack(annotations);
                  SwingUtilities.invokeLater(() -> display.setAnnotations(track));
                }
              } catch (InputException e) {
                SwingUtilities.invokeLater(() -> say(e.getMessage()));
              }
            },
            "REMscope annotations");
    reader.setDaemon(true);
    reader.start();
  }

  private void changed(ViewerModel.Change change) {
    status.say(Optional.empty());
    commands.all().forEach(ViewerCommand::update);
    switch (change) {
      case CONTENT -> {
        offers.setVisible(false);
        reading.forgetDescriptors();

        rearrange();
      }
      case PAGE -> {
        hideTooltip();
        signals.arrange();
        reading.drawSoon();
      }
      case SELECTION, EDITS -> draw();
    }
  }

  /** After a change that may alter the panels' heights. */
  private void rearrange() {
    commands.all().forEach(ViewerCommand::update);
    invalidateAll(getContentPane());
    validate();
    signals.arrange();
    draw();
    getContentPane().repaint();
  }

  /** It would go on describing the page before. */
  private static void hideTooltip() {
    ToolTipManager tooltips = ToolTipManager.sharedInstance();
    boolean enabled = tooltips.isEnabled();
    tooltips.setEnabled(false);
    tooltips.setEnabled(enabled);
  }

  private static void invalidateAll(Container container) {
    container.invalidate();
    for (Component child : container.getComponents()) {
      if (child instanceof JPanel panel) {
        invalidateAll(panel);
      }
    }
  }

  private void draw() {
    toolBar.update();
    status.update();
    views.repaint();
  }

  void say(String message) {
    status.say(Optional.of(message));
    status.update();
  }

  private static void onEventThread(Runnable work) {
    if (SwingUtilities.isEventDispatchThread()) {
      work.run();
    } else {
      SwingUtilities.invokeLater(work);
    }
  }

  void chooseChannels() {
    ChannelsDialog.ask(this, display).ifPresent(display::setMontage);
  }

  void askWhereToGo() {
    GoToDialog.show(this, model, display.times(), navigator::goToTime);
  }

  void showLog() {
    status.warn(List.of());
    host.showLog();
  }

  boolean showsTable(Table table) {
    return tablePane.filter(pane -> pane.shows(table)).isPresent();
  }

  void toggleTable(Table table) {
    if (tablePane.isEmpty()) {
      tablePane = Optional.of(new TablePane(model, host::showTable, this::say, this::rearrange));
      foot.add(tablePane.get());
    }
    tablePane.get().toggle(table);
  }

  void showKeys() {
    keysDialog.ifPresent(JDialog::dispose);
    keysDialog = Optional.of(KeysDialog.show(this, commands.groups()));
  }

  boolean showsBoutList() {
    return side.isVisible();
  }

  void toggleBoutList() {
    side.toggle();
    rearrange();
  }

  void find() {
    side.find();
    rearrange();
  }

  void escape() {
    if (!reading.isReading() && !status.isBusy()) {
      model.select(Optional.empty());
    }
    reading.stop();
    host.escapePressed();
  }

  void resumeDrawing() {
    reading.resume();
  }
}
