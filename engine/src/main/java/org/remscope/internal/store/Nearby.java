package org.remscope.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.export.ResultFolder;
import org.remscope.export.RunRecord;

/** Finds a result folder's recording, and a recording's result folders. */
public final class Nearby {
  private static final int LEVELS_UP = 3;
  private static final int LEVELS_DOWN = 4;

  /** Keeps a search short where the folders above are a whole disk or a slow share. */
  private static final int MOST_ENTRIES = 20_000;

  private static final int MOST_NEIGHBOURS = 300;

  private final Set<Path> seen = new HashSet<>();
  private int entries;

  private Nearby() {}

  /**
   * The files with the recording's name, the nearest first. They are looked for as they are taken.
   *
   * @param hints further folders to search, after those around the results
   */
  public static Stream<Path> recordings(StoredNight stored, List<Path> hints) {
    String name = FileNames.name(Path.of(stored.input("recording").orElseThrow().name()));
    List<Path> roots = new ArrayList<>();
    Path above = stored.folder().toAbsolutePath().normalize();
    for (int up = 0; up <= LEVELS_UP && above != null && above.getParent() != null; up++) {
      roots.add(above);
      // A batch's results are called after the folder of its nights.
      if (FileNames.name(above).endsWith("_remscope")) {
        roots.add(above.resolveSibling(FileNames.name(above).replaceFirst("(?<=.)_remscope$", "")));
      }
      above = above.getParent();
    }
    List<Path> places = Stream.concat(roots.stream(), hints.stream()).toList();
    // The hints go before the widest search.
    roots.addAll(Math.max(0, roots.size() - 1), hints);
    Nearby search = new Nearby();
    return Stream.concat(
            places.stream().map(folder -> folder.resolve(name)).filter(FileNames::isFile),
            roots.stream().flatMap(root -> search.below(root, name).stream()))
        .distinct();
  }

  private List<Path> below(Path root, String name) {
    List<Path> found = new ArrayList<>();
    List<Path> level = List.of(root);
    entries = 0;
    for (int depth = 0; depth <= LEVELS_DOWN; depth++) {
      List<Path> next = new ArrayList<>();
      for (Path folder : level) {
        if (entries < MOST_ENTRIES && seen.add(folder)) {
          Optional.of(folder.resolve(name)).filter(FileNames::isFile).ifPresent(found::add);
          next.addAll(folders(folder));
        }
      }
      level = next;
    }
    return found;
  }

  private List<Path> folders(Path parent) {
    try (Stream<Path> all = Files.list(parent)) {
      List<Path> listed = all.limit(MOST_ENTRIES).sorted().toList();
      entries += listed.size();
      return listed.stream()
          .filter(path -> !FileNames.name(path).startsWith(".") && Files.isDirectory(path))
          .toList();
    } catch (IOException | UncheckedIOException closedToUs) {
      return List.of();
    }
  }

  /**
   * The newest results of a recording of this name and size: beside it, or in its folder's batch.
   */
  public static Optional<StoredNight> results(Path recording) {
    Path home = recording.toAbsolutePath().normalize().getParent();
    Path batch = home.resolveSibling(ResultFolder.defaultName(home));
    return Stream.of(
            Stream.of(
                home.resolve(ResultFolder.defaultName(recording)),
                batch.resolve(FileNames.stem(recording))),
            new Nearby().folders(home).stream().limit(MOST_NEIGHBOURS))
        .flatMap(folders -> folders)
        .flatMap(folder -> readable(folder).stream())
        .filter(
            stored ->
                stored.mayBeOf(recording)
                    && stored
                        .input("recording")
                        .orElseThrow()
                        .name()
                        .equals(FileNames.name(recording)))
        .max(Comparator.comparingLong(StoredNight::savedMillis));
  }

  private static Optional<StoredNight> readable(Path folder) {
    try {
      return RunRecord.in(folder).map(run -> new StoredNight(folder, run));
    } catch (InputException laterRelease) {
      return Optional.empty();
    }
  }
}
