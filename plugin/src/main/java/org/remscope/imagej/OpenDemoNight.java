package org.remscope.imagej;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.demo.DemoNight;
import org.remscope.edf.Recordings;
import org.remscope.imagej.dialog.Form;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;

/** Opens the synthetic night, which lives in a temporary folder for as long as its viewer. */
public final class OpenDemoNight extends MenuCommand {
  private static final MacroKey ARTEFACTS = new MacroKey("artefacts", true);

  public OpenDemoNight() {
    super("Open Demo Night", List.of(ARTEFACTS));
  }

  @Override
  Optional<MacroOptions> ask(Job job, Optional<MacroOptions> refused) {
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
  MacroOptions perform(Job job, MacroOptions options) {
    File folder = temporaryFolder();
    Runnable delete =
        () -> {
          contents(folder).forEach(File::delete);
          folder.delete();
        };
    try {
      Progress progress = job.progress("Making the demo night");
      Path night =
          options.text(ARTEFACTS).map(Boolean::parseBoolean).orElse(false)
              ? DemoNight.writeWithArtefacts(folder.toPath(), progress)
              : DemoNight.write(folder.toPath(), progress);
      // Deleted in the reverse order, so the folder goes last.
      folder.deleteOnExit();
      contents(folder).forEach(File::deleteOnExit);
      OpenRecording.show(
          Recordings.open(night),
          Settings.defaults(),
          Path.of(System.getProperty("user.home")),
          delete);
    } catch (RuntimeException e) {
      delete.run();
      throw e;
    }
    Messages.line(
        "This night is synthetic. Next: Plugins > REMscope > Analyze REM Microstructure.");
    return options;
  }

  private static List<File> contents(File folder) {
    File[] files = folder.listFiles();
    return files == null ? List.of() : List.of(files);
  }

  private static File temporaryFolder() {
    try {
      return Files.createTempDirectory("remscope-demo").toFile();
    } catch (IOException e) {
      throw InputException.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }
}
