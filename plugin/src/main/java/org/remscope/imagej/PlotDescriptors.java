package org.remscope.imagej;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.base.Progress;
import org.remscope.chart.Charts;
import org.remscope.chart.Figure;
import org.remscope.chart.FigureWindow;
import org.remscope.imagej.dialog.DialogValues;
import org.remscope.imagej.dialog.EventThread;
import org.remscope.imagej.dialog.Form;
import org.remscope.imagej.dialog.Placement;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.BoutCurves;

/** Shows the figures of one bout, and those of its night. */
public final class PlotDescriptors extends MenuCommand {
  public PlotDescriptors() {
    super("Plot Descriptors...", List.of(MacroKey.BOUT));
  }

  @Override
  Optional<MacroOptions> ask(Job job, Optional<MacroOptions> refused) {
    Session session = job.session();
    List<Form.Item> bouts = result(session).bouts().stream().map(PlotDescriptors::item).toList();
    int current = session.model().currentBout().map(Bout::number).orElse(1);
    MacroOptions start = MacroOptions.NONE.with(MacroKey.BOUT, Integer.toString(current));
    return Form.ask(title(), start, form -> form.choice("Bout", MacroKey.BOUT, bouts))
        .map(DialogValues::typed);
  }

  @Override
  boolean showsWindow() {
    return true;
  }

  @Override
  MacroOptions perform(Job job, MacroOptions options) {
    Session session = job.session();
    NightResult result = result(session);
    int number = options.count(MacroKey.BOUT).orElse(1);
    if (number > result.bouts().size()) {
      throw new InputException(
          "%s has no bout %s. Choose one from 1 to %s."
              .formatted(session.name(), number, result.bouts().size()));
    }
    Bout bout = result.bouts().get(number - 1);

    Progress progress = job.progress("Plotting");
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
    EventThread.run(
        () ->
            Placement.list(FigureWindow.show("Bout " + number + " of " + session.name(), figures)));
    return options;
  }

  private static NightResult result(Session session) {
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
