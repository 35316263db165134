package org.remscope.base;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The parts of a file's name. */
public final class FileNames {
  private FileNames() {}

  public static String name(Path file) {
    Path name = file.getFileName();
    return name == null ? file.toString() : name.toString();
  }

  /** The name without its last extension. */
  public static String stem(Path file) {
    String name = name(file);
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  /** Whether both exist and are one file, through links too. */
  public static boolean sameFile(Path one, Path other) {
    try {
      // "new/../night.edf" does not exist yet, but will be night.edf once its folder is made.
      Path first = Files.exists(one) ? one : one.normalize();
      Path second = Files.exists(other) ? other : other.normalize();
      return Files.exists(first) && Files.exists(second) && Files.isSameFile(first, second);
    } catch (IOException e) {
      throw InputException.reading(one, e);
    }
  }
}
