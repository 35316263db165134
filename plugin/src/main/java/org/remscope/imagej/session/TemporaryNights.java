package org.remscope.imagej.session;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.demo.DemoNight;

/** The demo nights, each in a temporary folder for as long as its viewer. */
public final class TemporaryNights {
  private static final String PREFIX = "remscope-demo";
  private static final Set<Path> MADE = ConcurrentHashMap.newKeySet();

  private TemporaryNights() {}

  /** Whether this is a demo night that goes with its viewer. */
  public static boolean isTemporary(Path recording) {
    return MADE.contains(recording);
  }

  /** Whether it lies in such a folder, even that of another ImageJ, which may delete it. */
  public static boolean looksTemporary(Path recording) {
    return FileNames.name(recording.toAbsolutePath().getParent()).matches(PREFIX + "\\d{6,}");
  }

  /** Deletes a demo night that was made here, and leaves any other recording alone. */
  public static void discard(Path recording) {
    if (MADE.remove(recording)) {
      delete(recording.getParent().toFile());
    }
  }

  public static Path make(boolean spoiled, Job job) {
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
