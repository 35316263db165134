package org.remscope.imagej.show;

import ij.Menus;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.swing.JFrame;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.base.Progress;
import org.remscope.chart.Charts;
import org.remscope.chart.plot.Figure;
import org.remscope.chart.plot.FigureWindow;
import org.remscope.imagej.dialog.DialogValues;
import org.remscope.imagej.dialog.EventThread;
import org.remscope.imagej.dialog.Form;
import org.remscope.imagej.dialog.Placement;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.MenuCommand;
import org.remscope.imagej.session.Session;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.BoutCurves;
import org.remscope.recording.Span;

/** Shows the figures of one bout, and those of its night. */
public final class PlotDescriptors extends MenuCommand {
  public PlotDescriptors() {
    super("Plot Descriptors...", List.of(MacroKey.BOUT));
  }

  @Override
  protected Optional<MacroOptions> ask(Job job, Optional<MacroOptions> refused) {
    Session session = job.session();
    List<Form.Item> bouts = result(session).bouts().stream().map(PlotDescriptors::item).toList();
    int current = session.model().currentBout().map(Bout::number).orElse(1);
    MacroOptions start = MacroOptions.NONE.with(MacroKey.BOUT, Integer.toString(current));
    return Form.ask(title(), start, form -> form.choice("Bout", MacroKey.BOUT, bouts))
        .map(DialogValues::typed);
  }

  @Override
  protected boolean showsWindow() {
    return true;
  }

  @Override
  protected MacroOptions perform(Job job, MacroOptions options) {
    Session session = job.session();
    NightResult result = result(session);
    int number = options.count(MacroKey.BOUT).orElse(1);
    if (number > result.bouts().size()) {
      throw new InputException(
          "%s has no bout %s. Choose one from 1 to %s."
              .formatted(session.name(), number, result.bouts().size()));
    }
    Bout bout = result.bouts().get(number - 1);

    List<Figure> figures = figures(session, result, bout, job.progress("Plotting"));
    JFrame window = EventThread.get(() -> FigureWindow.show(title(session, bout), figures));
    EventThread.run(() -> Placement.list(window));
    session.follower().addFigure(edited -> renew(window, session, edited, bout.span()));
    return options;
  }

  /**
   * After an edit the bout may have another number, or be gone. Says whether the window is open.
   */
  private static boolean renew(JFrame window, Session session, NightResult edited, Span span) {
    if (!window.isDisplayable()) {
      return false;
    }
    Optional<Bout> bout =
        edited.bouts().stream()
            .filter(each -> each.shares().isPresent() && each.span().intersection(span).isPresent())
            .max(
                Comparator.comparingDouble(
                    each -> each.span().intersection(span).orElseThrow().durationSeconds()));
    Optional<List<Figure>> figures =
        bout.map(found -> figures(session, edited, found, Progress.NONE));
    EventThread.run(
        () -> {
          figures.ifPresent(renewed -> FigureWindow.replace(window, renewed));
          String old = window.getTitle();
          window.setTitle(
              bout.map(found -> title(session, found))
                  .orElse("Out of date: a bout of " + session.name() + " that edits took away"));
          if (!old.equals(window.getTitle())) {
            Menus.updateWindowMenuItem(old, window.getTitle());
          }
        });
    return true;
  }

  private static String title(Session session, Bout bout) {
    return "Bout " + bout.number() + " of " + session.name();
  }

  private static List<Figure> figures(
      Session session, NightResult result, Bout bout, Progress progress) {
    BoutCurves curves = Analysis.curves(session.recording(), result, bout);
    progress.report(0.5);
    List<Figure> figures =
        new ArrayList<>(
            List.of(Charts.bout(result, bout, curves), Charts.spectra(result, bout, curves)));
    if (result.scored().isPresent()) {
      figures.add(Charts.night(result));
    }
    figures.add(Charts.shares(result));

    progress.report(1);
    return figures;
  }

  static NightResult result(Session session) {
    if (session.model().bouts().isEmpty()) {
      throw InputException.of(
          session.name(), " has no analyzed bouts. Use Analyze REM Microstructure first.");
    }
    return session.model().result().orElseThrow();
  }

  private static Form.Item item(Bout bout) {
    String text =
        bout.number()
            + ": from "
            + Numbers.elapsed(bout.span().startSeconds())
            + ", "
            + Numbers.fixed(bout.span().durationSeconds() / 60, 1)
            + " min"
            + bout.shares()
                .map(shares -> ", " + Numbers.fixed(shares.phasicPercent(), 0) + " % phasic")
                .orElse(", no sub-stages");
    return new Form.Item(Integer.toString(bout.number()), text);
  }
}
