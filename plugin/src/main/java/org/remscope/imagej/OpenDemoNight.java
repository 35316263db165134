package org.remscope.imagej;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.demo.DemoNight;
import org.remscope.edf.Recordings;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.macro.MacroOptions;

/** Opens the synthetic night, which lives in a temporary folder for as long as its viewer. */
public final class OpenDemoNight extends MenuCommand {
  public OpenDemoNight() {
    super("Open Demo Night", List.of());
  }

  @Override
  Optional<MacroOptions> ask(Job job, Optional<MacroOptions> refused) {
    return refused.isPresent() ? Optional.empty() : Optional.of(MacroOptions.NONE);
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
      Path night = DemoNight.write(folder.toPath(), job.progress("Making the demo night"));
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
