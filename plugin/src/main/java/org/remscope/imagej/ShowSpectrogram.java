package org.remscope.imagej;

import ij.ImagePlus;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.remscope.base.Numbers;
import org.remscope.imagej.dialog.DialogValues;
import org.remscope.imagej.dialog.Fields;
import org.remscope.imagej.dialog.Form;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.recording.Channel;
import org.remscope.recording.ChannelChoice;
import org.remscope.recording.Recording;
import org.remscope.signal.Spectrogram;

/** Shows a channel's spectrogram as an image, so that ImageJ's own tools work on a night. */
public final class ShowSpectrogram extends MenuCommand {
  public ShowSpectrogram() {
    super("Spectrogram...", List.of(MacroKey.CHANNEL));
  }

  @Override
  Optional<MacroOptions> ask(Job job, Optional<MacroOptions> refused) {
    Recording recording = job.session().recording();
    List<String> labels = Fields.labels(recording);
    String last = DialogValues.remembered(MacroKey.CHANNEL);
    String label = labels.contains(last) ? last : usualChannel(recording).label();
    MacroOptions start = refused.orElse(MacroOptions.NONE.with(MacroKey.CHANNEL, label));
    Consumer<Form> layout =
        form -> {
          form.message("Power in dB: time runs to the right, frequency upward.");
          form.choice("Channel", MacroKey.CHANNEL, Form.Item.all(labels));
        };
    Optional<DialogValues> answer = Form.ask(title(), start, layout);
    answer.ifPresent(draft -> draft.remember(MacroKey.CHANNEL));
    return answer.map(DialogValues::typed);
  }

  @Override
  boolean showsWindow() {
    return true;
  }

  @Override
  MacroOptions perform(Job job, MacroOptions options) {
    Session session = job.session();
    Recording recording = session.recording();
    Channel channel =
        options
            .text(MacroKey.CHANNEL)
            .map(label -> ChannelChoice.byLabel(recording, label))
            .orElseGet(() -> usualChannel(recording));
    Spectrogram spectrogram =
        Spectrogram.of(recording, channel, job.progress("Computing the spectrogram"));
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
