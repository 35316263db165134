package org.remscope.imagej.show;

import java.util.List;
import java.util.stream.Stream;
import javax.swing.JFrame;
import org.remscope.analysis.NightResult;
import org.remscope.base.InputException;
import org.remscope.chart.Charts;
import org.remscope.chart.plot.Figure;
import org.remscope.chart.plot.FigureWindow;
import org.remscope.imagej.dialog.EventThread;
import org.remscope.imagej.dialog.Placement;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.MenuCommand;
import org.remscope.imagej.session.Session;

/** Shows the figures that compare tonic with phasic time. */
public final class PlotStates extends MenuCommand {
  public PlotStates() {
    super("Plot Tonic against Phasic", List.of());
  }

  @Override
  protected boolean showsWindow() {
    return true;
  }

  @Override
  protected MacroOptions perform(Job job, MacroOptions options) {
    Session session = job.session();
    List<Figure> figures = figures(PlotDescriptors.result(session));
    if (figures.isEmpty()) {
      throw InputException.of(
          session.name(),
          " does not have both tonic and phasic time, so there is nothing to compare.");
    }
    JFrame window =
        EventThread.get(
            () -> FigureWindow.show("Tonic against phasic in " + session.name(), figures));
    EventThread.run(() -> Placement.list(window));
    session.follower().addFigure(edited -> renew(window, figures(edited)));
    return options;
  }

  /** Says whether the window is still open. */
  private static boolean renew(JFrame window, List<Figure> figures) {
    if (window.isDisplayable()) {
      EventThread.run(
          figures.isEmpty() ? window::dispose : () -> FigureWindow.replace(window, figures));
    }
    return window.isDisplayable();
  }

  private static List<Figure> figures(NightResult result) {
    return Stream.concat(Charts.states(result).stream(), Charts.heartAtOnset(result).stream())
        .toList();
  }
}
