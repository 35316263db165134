package org.remscope.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.remscope.base.AtomicFile;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.base.Table;
import org.remscope.export.Csv;
import org.remscope.export.Figures;
import org.remscope.export.RunRecord;

/** Writes a study's own files beside the folders of its nights. */
final class StudyFiles {
  private static final String SUMMARY = "study_summary.csv";
  private static final String REPORT = "report.html";
  private static final String PLOTS = "plots";

  /** No night's folder may have one of these names. */
  static final List<String> NAMES =
      List.of(
          SUMMARY,
          "study_bouts.csv",
          "study_cycles.csv",
          "failures.csv",
          REPORT,
          PLOTS,
          RunRecord.FILE_NAME);

  private StudyFiles() {}

  /** Refuses a folder in which the study's files would replace a night's, or the manifest. */
  static void checkPlace(Path folder, Path source) {
    if (RunRecord.in(folder).isPresent()) {
      throw InputException.in(
          folder,
          "this folder holds the results of one night. A study needs the folder above it, or one of its own.");
    }
    for (String name : NAMES) {
      if (FileNames.sameFile(folder.resolve(name), source)) {
        throw InputException.in(
            source,
            "this is an input, and a result would replace it. Choose another folder for the results.");
      }
    }
  }

  static void write(Path folder, Study study, Figures figures, Progress progress) {
    // First, so that a report of earlier tables never stands beside the new ones.
    if (Files.exists(folder.resolve(SUMMARY))) {
      removeFigures(folder);
    }
    remove(folder, AtomicFile::isLeftover);
    for (Table table : StudyTables.all(study)) {
      Csv.write(table, folder.resolve(table.name() + ".csv"));
    }
    figures.writeTo((path, content) -> AtomicFile.write(folder.resolve(path), content), progress);
  }

  private static void removeFigures(Path folder) {
    remove(folder, REPORT::equals);
    if (Files.isDirectory(folder.resolve(PLOTS))) {
      remove(
          folder.resolve(PLOTS),
          name -> name.matches("study-[a-z]+\\.(png|svg)") || AtomicFile.isLeftover(name));
    }
  }

  private static void remove(Path folder, Predicate<String> names) {
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path file : entries.filter(file -> names.test(FileNames.name(file))).toList()) {
        if (FileNames.isFile(file)) {
          Files.delete(file);
        }
      }
    } catch (IOException e) {
      throw InputException.writing(folder, e);
    }
  }
}
