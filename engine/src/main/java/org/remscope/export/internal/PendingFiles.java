package org.remscope.export.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.remscope.base.AtomicFile;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Table;
import org.remscope.export.Csv;
import org.remscope.export.Figures;
import org.remscope.export.RunRecord;
import org.remscope.internal.message.Message;

/**
 * A run's files, written to a hidden folder and moved into place only when all are whole. So a
 * failure or a kill while writing leaves the earlier results as they were.
 */
public final class PendingFiles implements Figures.Target {
  /** Names REMscope's files while they are exchanged and there is no run.json to name them. */
  private static final String OWN_FILES = ".remscope-files";

  private static final int LARGE_BYTES = 4_000_000;

  private final Path folder;
  private final Path hidden;
  private final List<Path> inputs;
  private final Set<String> earlier = new TreeSet<>();
  private final Set<String> names = Collections.synchronizedSet(new TreeSet<>());

  private boolean mixed;

  /** Runs work that writes files and puts them in place. None may replace one of the inputs. */
  public static void in(Path folder, List<Path> inputs, Consumer<PendingFiles> work) {
    PendingFiles pending = new PendingFiles(folder, inputs);
    try {
      work.accept(pending);
    } catch (InputException e) {
      // The user knows the folder, and not the hidden one in it.
      throw new InputException(
          e.problem().replace(pending.hidden.toString(), folder.toString()), e);
    } finally {
      if (!pending.mixed) {
        discard(pending.hidden);
      }
    }
  }

  private PendingFiles(Path folder, List<Path> inputs) {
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
          discard(entry);
        }
      }
    }
  }

  private static void discard(Path path) {
    try {
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
          for (Path entry : entries) {
            discard(entry);
          }
        }
      }
      Files.deleteIfExists(path);
    } catch (IOException inUse) {
      // It is hidden and no result, and the next run tries again.
    }
  }

  /** Where to write the file that will get this name. */
  public Path file(String name) {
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

  public void write(List<Table> tables) {
    tables.forEach(table -> Csv.write(table, file(table.name() + ".csv")));
  }

  public List<String> names() {
    return List.copyOf(names);
  }

  /** Replaces the earlier run's files, and puts run.json in place last. */
  public void publish(Consumer<Path> record) {
    record.accept(file(RunRecord.FILE_NAME));
    names.remove(RunRecord.FILE_NAME);
    Path ownFiles = folder.resolve(OWN_FILES);
    boolean afterKill = Files.exists(ownFiles);
    earlier.addAll(names);
    AtomicFile.writeText(ownFiles, String.join("\n", earlier));
    try {
      exchange(earlier, true);
      discard(ownFiles);
    } catch (InputException e) {
      if (!afterKill && !mixed) {
        discard(ownFiles);
      }
      throw e;
    }
  }

  /** Puts the new files in place and removes the other old ones: all of them, or none. */
  public void exchange(Collection<String> old, boolean withRecord) {
    FileExchange exchange = new FileExchange(hidden);
    Path record = folder.resolve(RunRecord.FILE_NAME);
    List<Path> stale =
        old.stream()
            .filter(name -> !names.contains(name))
            .map(folder::resolve)
            .filter(this::mayRemove)
            .toList();
    Path target = folder;
    try {
      for (String name : names) {
        target = folder.resolve(name).toAbsolutePath().getParent();
        if (!Files.isDirectory(target)) {
          Files.createDirectories(target);
        }
        target = folder.resolve(name);
        storeIfLarge(hidden.resolve(name), target);
      }
      target = record;
      if (withRecord && Files.exists(record)) {
        exchange.remove(record);
      }
      for (String name : names) {
        target = folder.resolve(name);
        exchange.replace(target, hidden.resolve(name));
      }
      for (Path file : stale) {
        target = file;
        exchange.remove(file);
      }
      if (withRecord) {
        target = record;
        exchange.replace(record, hidden.resolve(RunRecord.FILE_NAME));
      }
    } catch (IOException e) {
      throw new InputException(
          Message.of(InputException.writing(target, e).problem(), undo(exchange)), e);
    }
    for (Path file : stale) {
      Path parent = file.getParent();
      if (parent != null
          && !parent.equals(folder)
          && Files.isDirectory(parent, LinkOption.NOFOLLOW_LINKS)) {
        // This removes only an empty folder.
        parent.toFile().delete();
      }
    }
  }

  private String undo(FileExchange exchange) {
    try {
      exchange.undo();
      return " The results in the folder are as they were.";
    } catch (IOException e) {
      mixed = true;
      return " The earlier results could not all be put back, so run this again before you use any.";
    }
  }

  /** Moving a large file over another waits until it is stored, and a kill then would mix runs. */
  private static void storeIfLarge(Path fresh, Path old) throws IOException {
    if (FileNames.isFile(old) && Files.size(old) > LARGE_BYTES) {
      try (FileChannel channel = FileChannel.open(fresh, StandardOpenOption.WRITE)) {
        channel.force(false);
      }
    }
  }

  private boolean mayRemove(Path file) {
    return file.toAbsolutePath().normalize().startsWith(folder.toAbsolutePath().normalize())
        && FileNames.isFile(file)
        && !isInput(file);
  }

  private boolean isInput(Path file) {
    for (Path input : inputs) {
      if (FileNames.sameFile(file, input)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the folder's file of this name is a result of an earlier run. */
  public boolean wroteEarlier(String name) {
    return earlier.contains(name);
  }
}
