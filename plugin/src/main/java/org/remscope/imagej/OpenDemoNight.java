package org.remscope.imagej;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.remscope.analysis.Settings;
import org.remscope.base.FileNames;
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
  private static final String PREFIX = "remscope-demo";

  /** By the names that stored results have. */
  private static final Map<String, Boolean> IS_SPOILED =
      Map.of("synthetic-demo-night.edf", false, "synthetic-artefact-night.edf", true);

  private static final Set<Path> MADE = ConcurrentHashMap.newKeySet();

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
    Path night = make(options.text(ARTEFACTS).map(Boolean::parseBoolean).orElse(false), job);
    try {
      OpenRecording.show(Recordings.open(night), Settings.defaults());
    } catch (RuntimeException e) {
      discard(night);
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
        .or(() -> Optional.ofNullable(IS_SPOILED.get(name)).map(spoiled -> make(spoiled, job)));
  }

  /** Whether this is a demo night that goes with its viewer. */
  static boolean isTemporary(Path recording) {
    return MADE.contains(recording);
  }

  /** Whether it lies in such a folder, even that of another ImageJ, which may delete it. */
  static boolean looksTemporary(Path recording) {
    return FileNames.name(recording.toAbsolutePath().getParent()).matches(PREFIX + "\\d{6,}");
  }

  /** Deletes a demo night that was made here, and leaves any other recording alone. */
  static void discard(Path recording) {
    if (MADE.remove(recording)) {
      delete(recording.getParent().toFile());
    }
  }

  private static Path make(boolean spoiled, Job job) {
    File folder = temporaryFolder();
    try {
      Progress progress = job.progress("Making the demo night");
      Path night =
          spoiled
              ? DemoNight.writeWithArtefacts(folder.toPath(), progress)
              : DemoNight.write(folder.toPath(), progress);
      // Deleted in the reverse order, so the folder goes last.
      folder.deleteOnExit();
      contents(folder).forEach(File::deleteOnExit);
      MADE.add(night);
      return night;
    } catch (RuntimeException e) {
      delete(folder);
      throw e;
    }
  }

  private static void delete(File folder) {
    contents(folder).forEach(File::delete);
    folder.delete();
  }

  private static List<File> contents(File folder) {
    File[] files = folder.listFiles();
    return files == null ? List.of() : List.of(files);
  }

  private static File temporaryFolder() {
    try {
      return Files.createTempDirectory(PREFIX).toFile();
    } catch (IOException e) {
      throw InputException.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }
}
