package org.remscope.study;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.remscope.base.FileNames;
import org.remscope.base.internal.FolderNames;

/**
 * Tells nights apart, in the tables and on disk. Case is ignored, as it is on Windows and macOS.
 */
final class Names {
  private static final int MOST_NAMED = 5;

  private Names() {}

  /** Each file's name, after as many of its folders as set it apart from its namesakes. */
  static List<String> ofNights(List<Path> files) {
    Map<String, Set<Path>> namesakes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<Path> whole = files.stream().map(file -> file.toAbsolutePath().normalize()).toList();
    for (Path file : whole) {
      namesakes.computeIfAbsent(FileNames.name(file), name -> new HashSet<>()).add(file);
    }
    Map<String, Integer> depths = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    namesakes.forEach((name, same) -> depths.put(name, depthThatSeparates(same)));
    Set<String> taken = new HashSet<>();
    return whole.stream()
        .map(file -> free(tail(file, depths.get(FileNames.name(file))), taken))
        .toList();
  }

  private static int depthThatSeparates(Set<Path> files) {
    int deepest = files.stream().mapToInt(Path::getNameCount).max().orElse(1);
    return IntStream.range(1, deepest)
        .filter(
            depth ->
                files.stream().map(file -> tail(file, depth)).distinct().count() == files.size())
        .findFirst()
        .orElse(deepest);
  }

  private static String tail(Path file, int depth) {
    StringJoiner tail = new StringJoiner("/");
    for (int i = Math.max(0, file.getNameCount() - depth); i < file.getNameCount(); i++) {
      tail.add(file.getName(i).toString());
    }
    return tail.toString();
  }

  /** A folder for each of these names: the name without its extension, where that is enough. */
  static List<String> ofFolders(List<String> names) {
    return FolderNames.of(names, StudyFiles.NAMES, Names::suffix);
  }

  /** The name, with a number if it is taken; it is then taken too. */
  static String free(String wanted, Set<String> taken) {
    return FolderNames.free(wanted, taken, Names::suffix);
  }

  private static String suffix(int number) {
    return " (" + number + ")";
  }

  /** The first few, for a message. */
  static String some(Collection<String> names) {
    String first = names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
    return names.size() > MOST_NAMED
        ? first + " and " + (names.size() - MOST_NAMED) + " more"
        : first;
  }
}
