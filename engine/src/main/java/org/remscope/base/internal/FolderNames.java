package org.remscope.base.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;

/** Names the folders for several inputs' results. Case is ignored, as on Windows and macOS. */
public final class FolderNames {
  private static final int LONGEST = 80;

  private FolderNames() {}

  /** A folder for each name: the name without its extension, where that is enough. */
  public static List<String> of(
      List<String> names, List<String> reserved, IntFunction<String> numbering) {
    Map<String, Set<String>> byStem = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    names.forEach(name -> byStem.computeIfAbsent(stem(name), stem -> new HashSet<>()).add(name));
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.addAll(reserved);
    List<String> folders = new ArrayList<>();
    for (String name : names) {
      String wanted = byStem.get(stem(name)).size() == 1 ? stem(name) : name.replace('.', '_');
      // Results often go to a disk or a share that Windows reads too.
      String safe = wanted.replaceAll("[/\\\\:*?\"<>|\\p{Cntrl}]|^[.']|^$", "_");
      int end =
          safe.offsetByCodePoints(0, Math.min(LONGEST, safe.codePointCount(0, safe.length())));
      folders.add(free(portable(safe.substring(0, end)), taken, numbering));
    }
    return folders;
  }

  /**
   * The name, changed where Windows allows no such folder: a device's name such as CON or con.x, or
   * a dot or space at the end. It is changed on every system, as results are often copied there.
   */
  public static String portable(String name) {
    return name.replaceFirst(
            "(?i)^(con|prn|aux|nul|(com|lpt)[0-9¹²³]|conin\\$|conout\\$)(?= *(\\.|$))", "$1_")
        .replaceFirst("[. ]$", "_");
  }

  private static String stem(String name) {
    return name.replaceFirst("(?<=[^/])\\.[^./ ]+( \\(\\d+\\))?$", "$1");
  }

  /** The name, with a number if it is taken; it is then taken too. */
  public static String free(String wanted, Set<String> taken, IntFunction<String> numbering) {
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = wanted + numbering.apply(number);
    }
    return name;
  }
}
