package org.remscope.base;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.remscope.base.internal.FolderNames;
import org.remscope.base.internal.Internal;

/** The parts of a file's name, and what it stands for. */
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

  /**
   * A folder name for each file: its stem, or where that is shared its stem and extension, and a
   * number if that is shared too. Case is ignored, as it is on Windows and macOS.
   */
  public static List<String> distinctStems(List<Path> files) {
    return FolderNames.of(files.stream().map(FileNames::name).toList(), List.of(), n -> "-" + n);
  }

  /**
   * Whether this is a file with content, and no folder, pipe or device. Use it in place of {@link
   * Files#isRegularFile}, which on Windows is false for OneDrive's and for deduplicated files.
   */
  @Internal
  public static boolean isFile(Path path) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      return path.getFileSystem().supportedFileAttributeViews().contains("posix")
          ? attributes.isRegularFile()
          : !attributes.isDirectory();
    } catch (IOException e) {
      return false;
    }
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
