package org.remscope.imagej;

import ij.ImagePlus;
import java.util.List;
import java.util.Optional;
import org.remscope.base.Numbers;
import org.remscope.recording.Channel;
import org.remscope.recording.ChannelChoice;
import org.remscope.recording.Recording;
import org.remscope.signal.Spectrogram;

/** Shows a channel's spectrogram as an image, so that ImageJ's own tools work on a night. */
public final class ShowSpectrogram extends Command {
  public ShowSpectrogram() {
    super("Spectrogram...", List.of(Key.CHANNEL));
  }

  @Override
  Optional<Options> ask(Job job, Optional<Options> refused) {
    Recording recording = job.session().recording();
    List<String> labels = Fields.labels(recording);
    String last = Draft.remembered(Key.CHANNEL);
    Draft draft =
        new Draft(
            refused.orElseGet(
                () ->
                    Options.NONE.with(
                        Key.CHANNEL,
                        labels.contains(last) ? last : usualChannel(recording).label())));
    boolean confirmed =
        Form.ask(
            title(),
            draft,
            form -> {
              form.message("Power in dB: time runs to the right, frequency upward.");
              form.choice("Channel", Key.CHANNEL, Form.Item.all(labels));
            });
    if (!confirmed) {
      return Optional.empty();
    }
    draft.remember(Key.CHANNEL);
    return Optional.of(draft.typed());
  }

  @Override
  Options perform(Job job, Options options) {
    Session session = job.session();
    Recording recording = session.recording();
    Channel channel =
        options
            .text(Key.CHANNEL)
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
