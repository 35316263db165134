package org.remscope.study;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.internal.formats.RecordingFormats;

/** Finds the recordings in a folder and the folders inside it. */
final class FolderSearch extends SimpleFileVisitor<Path> {

  /** In a BIDS data set these hold the same nights a second time. */
  private static final List<String> BIDS_COPIES = List.of("derivatives", "sourcedata");

  private final Path root;
  private final List<Path> recordings = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private FolderSearch(Path root) {
    this.root = root;
  }

  static Listing list(Path folder) {
    FolderSearch search = new FolderSearch(folder);
    try {
      Files.walkFileTree(
          folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, search);
    } catch (IOException e) {
      throw InputException.in(folder, "this folder cannot be listed. Check that you may read it.");
    }
    if (search.recordings.isEmpty()) {
      throw InputException.in(
          folder,
          "there is no recording ("
              + String.join(", ", RecordingFormats.endings())
              + ") in this folder or below it. Choose another"
              + " folder, or list the recordings in a manifest.");
    }
    Collections.sort(search.warnings);
    return new Listing(
        search.recordings.stream().sorted().map(Listing.Row::of).toList(), search.warnings);
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    String name = FileNames.name(folder);
    boolean aside =
        name.startsWith(".")
            || name.equalsIgnoreCase("$RECYCLE.BIN")
            || (BIDS_COPIES.contains(name)
                && Files.exists(folder.resolveSibling("dataset_description.json")));
    return aside && !folder.equals(root) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    String name = FileNames.name(file);
    if (!name.startsWith(".")
        && RecordingFormats.hasEnding(name)
        && (!attributes.isOther() || FileNames.isFile(file))
        && !isResult(file)
        && RecordingFormats.isRecording(file)) {
      recordings.add(file);
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException problem) throws IOException {
    if (file.equals(root)) {
      throw problem;
    }
    if (!(problem instanceof FileSystemLoopException)) {
      warnings.add(file + " cannot be read, so any recordings in it are not in the study.");
    }
    return FileVisitResult.CONTINUE;
  }

  /** An annotated copy from an earlier run is not another night. */
  private static boolean isResult(Path file) {
    String stem = FileNames.stem(file);
    return (stem.equals("annotated") && Files.exists(file.resolveSibling("annotations.edf")))
        || (stem.endsWith("-annotated") && String.valueOf(file.getParent()).endsWith("_remscope"));
  }
}
