package org.remscope.export;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.remscope.base.AtomicFile;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;

/**
 * A run's files, written to a hidden folder and moved into place only when all are whole. So a
 * failure or a kill while writing leaves the earlier results as they were.
 */
final class Draft implements Figures.Target, AutoCloseable {
  /** Names REMscope's files while they are exchanged and there is no run.json to name them. */
  private static final String OWN_FILES = ".remscope-files";

  private static final int LARGE_BYTES = 4_000_000;

  private final Path folder;
  private final Path hidden;
  private final List<Path> inputs;
  private final Set<String> earlier = new TreeSet<>();
  private final Set<String> names = Collections.synchronizedSet(new TreeSet<>());

  Draft(Path folder, List<Path> inputs) {
    this.folder = folder;
    this.inputs = inputs;
    hidden = folder.resolve(AtomicFile.temporaryName());
    Optional<RunRecord> before = RunRecord.in(folder);
    if (before.isPresent()) {
      earlier.addAll(before.get().files());
    }
    try {
      if (Files.isDirectory(folder)) {
        clearAfterKilledRun();
      } else {
        Files.createDirectories(folder);
      }
      Files.createDirectory(hidden);
    } catch (IOException e) {
      throw InputException.writing(folder, e);
    }
  }

  private void clearAfterKilledRun() throws IOException {
    if (FileNames.isFile(folder.resolve(OWN_FILES))) {
      earlier.addAll(Files.readAllLines(folder.resolve(OWN_FILES), StandardCharsets.UTF_8));
    }
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (AtomicFile.isLeftover(FileNames.name(entry))) {
          delete(entry);
        }
      }
    }
  }

  private static void delete(Path path) throws IOException {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
        for (Path entry : entries) {
          delete(entry);
        }
      }
    }
    Files.deleteIfExists(path);
  }

  /** Where to write the file that will get this name. */
  Path file(String name) {
    Path target = folder.resolve(name);
    if (isInput(target)) {
      throw InputException.in(
          target,
          "this is an input, and a result would replace it. Choose another folder for the results.");
    }
    if (Files.isDirectory(target)) {
      throw InputException.in(
          target,
          "a folder is in the way of this result. Move it, or choose another folder for the results.");
    }
    names.add(name);
    return hidden.resolve(name);
  }

  @Override
  public void write(String relativePath, AtomicFile.Content content) {
    AtomicFile.write(file(relativePath), content);
  }

  List<String> names() {
    return List.copyOf(names);
  }

  /** The same problem, told of the folder that the user knows. */
  InputException named(InputException problem) {
    return new InputException(
        problem.getMessage().replace(hidden.toString(), folder.toString()), problem);
  }

  /** Replaces the earlier run's files, and puts run.json in place last. */
  void publish(RunRecord run) {
    run.write(file(RunRecord.FILE_NAME));
    names.remove(RunRecord.FILE_NAME);
    earlier.addAll(names);
    AtomicFile.writeText(folder.resolve(OWN_FILES), String.join("\n", earlier));
    earlier.removeAll(names);
    Path target = folder;
    try {
      for (String name : names) {
        target = folder.resolve(name).getParent();
        if (target != null && !Files.isDirectory(target)) {
          Files.createDirectories(target);
        }
        target = folder.resolve(name);
        prepareExchange(hidden.resolve(name), target);
      }
      target = folder.resolve(RunRecord.FILE_NAME);
      Files.deleteIfExists(target);
      for (String name : names) {
        target = folder.resolve(name);
        Files.move(hidden.resolve(name), target, StandardCopyOption.ATOMIC_MOVE);
      }
      for (String name : earlier) {
        target = folder.resolve(name);
        removeStale(target);
      }
      target = folder.resolve(RunRecord.FILE_NAME);
      Files.move(hidden.resolve(RunRecord.FILE_NAME), target, StandardCopyOption.ATOMIC_MOVE);
      Files.delete(folder.resolve(OWN_FILES));
    } catch (IOException e) {
      throw InputException.writing(target, e);
    }
  }

  /**
   * Moving a large file over another takes as long as storing the one and freeing the other, and a
   * kill in that time would leave two runs mixed. So the new file is stored first, and a second
   * name keeps the old one until the hidden folder goes.
   */
  private void prepareExchange(Path fresh, Path old) throws IOException {
    if (Files.isRegularFile(old, LinkOption.NOFOLLOW_LINKS) && Files.size(old) > LARGE_BYTES) {
      try (FileChannel channel = FileChannel.open(fresh, StandardOpenOption.WRITE)) {
        channel.force(false);
      }
      try {
        Files.createLink(hidden.resolve(AtomicFile.temporaryName()), old);
      } catch (IOException | UnsupportedOperationException withoutLinks) {
        // On such a disk the exchange only takes longer.
      }
    }
  }

  private void removeStale(Path file) throws IOException {
    Path home = folder.toAbsolutePath().normalize();
    Path stale = file.toAbsolutePath().normalize();
    if (stale.startsWith(home) && FileNames.isFile(stale) && !isInput(stale)) {
      Files.delete(stale);
      Path parent = stale.getParent();
      if (!parent.equals(home) && Files.isDirectory(parent, LinkOption.NOFOLLOW_LINKS)) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(parent)) {
          if (entries.iterator().hasNext()) {
            return;
          }
        }
        Files.delete(parent);
      }
    }
  }

  private boolean isInput(Path file) {
    for (Path input : inputs) {
      if (FileNames.sameFile(file, input)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void close() {
    try {
      delete(hidden);
    } catch (IOException e) {
      throw InputException.writing(folder, e);
    }
  }
}
