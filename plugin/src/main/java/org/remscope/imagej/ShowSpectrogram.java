package org.remscope.imagej;

import ij.ImagePlus;
import java.util.List;
import java.util.Optional;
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
    DialogValues draft =
        new DialogValues(
            refused.orElseGet(
                () ->
                    MacroOptions.NONE.with(
                        MacroKey.CHANNEL,
                        labels.contains(last) ? last : usualChannel(recording).label())));
    boolean confirmed =
        Form.ask(
            title(),
            draft,
            form -> {
              form.message("Power in dB: time runs to the right, frequency upward.");
              form.choice("Channel", MacroKey.CHANNEL, Form.Item.all(labels));
            });
    if (!confirmed) {
      return Optional.empty();
    }
    draft.remember(MacroKey.CHANNEL);
    return Optional.of(draft.typed());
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
        "spectrogram of "
            + channel.label()
            + " in dB re 1 "
            + channel.unit()
            + "²/Hz; a pixel is "
            + Numbers.plain(spectrogram.secondsPerColumn())
            + " s by "
            + Numbers.plain(spectrogram.hzPerRow())
            + " Hz");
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
