package org.remscope.imagej.show;

import ij.ImagePlus;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.remscope.analysis.Settings;
import org.remscope.base.Numbers;
import org.remscope.chart.SpectrogramChart;
import org.remscope.chart.plot.Figure;
import org.remscope.chart.plot.FigureWindow;
import org.remscope.imagej.dialog.DialogValues;
import org.remscope.imagej.dialog.EventThread;
import org.remscope.imagej.dialog.Fields;
import org.remscope.imagej.dialog.Form;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.dialog.Placement;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.MenuCommand;
import org.remscope.imagej.session.Session;
import org.remscope.recording.Channel;
import org.remscope.recording.ChannelChoice;
import org.remscope.recording.Recording;
import org.remscope.signal.Spectrogram;

/** Shows a channel's spectrogram as a figure, or as an image on which ImageJ's own tools work. */
public final class ShowSpectrogram extends MenuCommand {
  private static final MacroKey FIGURE = new MacroKey("figure", true);
  private static final MacroKey MAX_HZ = new MacroKey("max_hz", false);
  private static final int USUAL_HZ = 30;

  public ShowSpectrogram() {
    super("Spectrogram...", List.of(MacroKey.CHANNEL, FIGURE, MAX_HZ));
  }

  @Override
  protected Optional<MacroOptions> ask(Job job, Optional<MacroOptions> refused) {
    Recording recording = job.session().recording();
    List<String> labels = Fields.labels(recording);
    String last = DialogValues.remembered(MacroKey.CHANNEL);
    String label = labels.contains(last) ? last : usualChannel(recording).label();
    MacroOptions start =
        refused.orElse(
            MacroOptions.NONE
                .with(MacroKey.CHANNEL, label)
                .with(FIGURE, "true")
                .with(MAX_HZ, Integer.toString(USUAL_HZ)));
    Consumer<Form> layout =
        form -> {
          form.choice("Channel", MacroKey.CHANNEL, Form.Item.all(labels));
          form.text("Up to (Hz)", MAX_HZ, Form.hint("at most 64"));
          form.choice(
              "Show as",
              FIGURE,
              List.of(
                  new Form.Item("true", "A figure with axes and a colour bar"),
                  new Form.Item("", "An image, to measure with ImageJ's tools")));
        };
    Optional<DialogValues> answer = Form.ask(title(), start, layout);
    answer.ifPresent(draft -> draft.remember(MacroKey.CHANNEL));
    return answer.map(
        draft -> draft.options(Settings.defaults(), List.of(), MacroKey.CHANNEL, FIGURE, MAX_HZ));
  }

  @Override
  protected boolean showsWindow() {
    return true;
  }

  @Override
  protected MacroOptions perform(Job job, MacroOptions options) {
    Session session = job.session();
    Recording recording = session.recording();
    Channel channel =
        options
            .text(MacroKey.CHANNEL)
            .map(label -> ChannelChoice.byLabel(recording, label))
            .orElseGet(() -> usualChannel(recording));
    boolean isFigure = options.text(FIGURE).map(Boolean::parseBoolean).orElse(false);
    // A macro that measures the image relies on its rows.
    double highest = options.amount(MAX_HZ, "hertz").orElse(isFigure ? USUAL_HZ : Double.MAX_VALUE);
    Spectrogram spectrogram =
        SpectrogramChart.upTo(
            Spectrogram.of(recording, channel, job.progress("Computing the spectrogram")), highest);
    if (isFigure) {
      Figure figure =
          SpectrogramChart.of(
              spectrogram,
              new SpectrogramChart.Origin(
                  session.name(), channel, session.model().hypnogram(), session.model().bouts()));
      EventThread.run(
          () ->
              Placement.list(
                  FigureWindow.show(
                      figure.title() + " in " + session.name() + " (figure)", List.of(figure))));
      return options;
    }
    ImagePlus image =
        SpectrogramImage.of(
            "Spectrogram of " + channel.label() + " in " + session.name(), spectrogram);
    session.model().cycles().ifPresent(cycles -> SpectrogramImage.mark(image, cycles.cycles()));
    session.model().result().ifPresent(result -> SpectrogramImage.mark(image, result.bouts()));
    Messages.heading(
        "spectrogram of %s in dB re 1 %s²/Hz; a pixel is %s s by %s Hz"
            .formatted(
                channel.label(),
                channel.unit(),
                Numbers.plain(spectrogram.secondsPerColumn()),
                Numbers.plain(spectrogram.hzPerRow())));
    if (image.getOverlay().size() > 0) {
      Messages.line(
          "The overlay marks each cycle's NREM and REM part at the top, and the bouts as B1, B2 and so on.");
    }
    job.finishWith(image::show);
    return options;
  }

  /** The first EEG channel, or the first of all where none looks like EEG. */
  private static Channel usualChannel(Recording recording) {
    return ChannelChoice.likelyEeg(recording).stream()
        .findFirst()
        .orElse(recording.channels().get(0));
  }
}
