package org.remscope.imagej.session;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.remscope.export.Csv;
import org.remscope.scoring.internal.Edits;
import org.remscope.scoring.internal.EditsFile;

/**
 * A viewer's unsaved edits, in a folder of REMscope's own. It stays until they are saved or let go.
 */
final class RecoveryCopy {
  /** Those of this ImageJ's open viewers, which are no leftovers. */
  private static final Set<Path> IN_USE = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final String prefix;
  private Path file;

  /**
   * The identity tells this night from any other. It is hashed, as paths often name the patient.
   */
  RecoveryCopy(Path folder, String identity) {
    this.folder = folder;
    prefix = UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8)) + "_";
    file = newFile();
  }

  /** Each viewer has its own, so that a new edit cannot replace what an earlier one left. */
  private Path newFile() {
    return folder.resolve(prefix + UUID.randomUUID() + ".csv");
  }

  synchronized void write(Edits edits) {
    IN_USE.add(file);
    Csv.write(EditsFile.table(edits), file);
  }

  synchronized boolean exists() {
    return IN_USE.contains(file);
  }

  synchronized void discard() {
    if (IN_USE.remove(file)) {
      file.toFile().delete();
    }
  }

  /** Leaves the copy to be offered when the night is next opened. */
  synchronized void abandon() {
    IN_USE.remove(file);
    file = newFile();
  }

  /** The newest copy that an earlier viewer of this night left. */
  Optional<File> leftover() {
    File[] files = folder.toFile().listFiles((parent, name) -> name.startsWith(prefix));
    return Stream.of(files == null ? new File[0] : files)
        .filter(each -> !IN_USE.contains(each.toPath()))
        .max(Comparator.comparingLong(File::lastModified));
  }
}
