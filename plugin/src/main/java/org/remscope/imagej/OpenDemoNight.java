package org.remscope.imagej;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.remscope.analysis.Settings;
import org.remscope.edf.Recordings;
import org.remscope.imagej.dialog.Form;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.MenuCommand;
import org.remscope.imagej.session.Sessions;
import org.remscope.imagej.session.TemporaryNights;

/** Opens the synthetic night. */
public final class OpenDemoNight extends MenuCommand {
  private static final MacroKey ARTEFACTS = new MacroKey("artefacts", true);

  /** By the names that stored results have. */
  private static final Map<String, Boolean> IS_SPOILED =
      Map.of("synthetic-demo-night.edf", false, "synthetic-artefact-night.edf", true);

  public OpenDemoNight() {
    super("Open Demo Night", List.of(ARTEFACTS));
  }

  @Override
  protected Optional<MacroOptions> ask(Job job, Optional<MacroOptions> refused) {
    return Form.ask(
            title(),
            refused.orElse(MacroOptions.NONE.with(ARTEFACTS, "true")),
            OpenDemoNight::layOut)
        .map(draft -> draft.options(Settings.defaults(), List.of(), ARTEFACTS));
  }

  private static void layOut(Form form) {
    form.message("The demo night is synthetic, and comes with its scoring.");
    form.choice(
        "Night",
        ARTEFACTS,
        List.of(
            new Form.Item("", "Clean"),
            new Form.Item(
                "true", "With a movement, a loose electrode and an ECG, as real nights have")));
  }

  @Override
  protected MacroOptions perform(Job job, MacroOptions options) {
    Path night =
        TemporaryNights.make(options.text(ARTEFACTS).map(Boolean::parseBoolean).orElse(false), job);
    try {
      OpenRecording.show(Recordings.open(night), Settings.defaults());
    } catch (RuntimeException e) {
      TemporaryNights.discard(night);
      throw e;
    }
    Messages.line(
        "This night is synthetic. Next: Plugins > REMscope > Analyze REM Microstructure.");
    return options;
  }

  /**
   * The demo night of this name for results that outlived it: the one that is open, or a new one.
   */
  static Optional<Path> named(String name, Job job) {
    return Sessions.all().stream()
        .filter(session -> session.isTemporary() && session.name().equals(name))
        .map(session -> session.recording().path())
        .findFirst()
        .or(
            () ->
                Optional.ofNullable(IS_SPOILED.get(name))
                    .map(spoiled -> TemporaryNights.make(spoiled, job)));
  }
}
