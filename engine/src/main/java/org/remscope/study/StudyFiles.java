package org.remscope.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.remscope.analysis.ResultTables;
import org.remscope.base.AtomicFile;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.export.Figures;
import org.remscope.export.RunRecord;
import org.remscope.export.internal.PendingFiles;
import org.remscope.internal.statistics.ComparisonTable;

/** Writes a study's own files beside the folders of its nights. */
final class StudyFiles {
  private static final String SUMMARY = "study_summary.csv";
  private static final String REPORT = "report.html";
  private static final String PLOTS = "plots";

  /** No night's folder may have one of these names. */
  static final List<String> NAMES =
      Stream.concat(
              ResultTables.headers().stream().map(table -> "study_" + table.name() + ".csv"),
              Stream.of(
                  "failures.csv",
                  ComparisonTable.NAME + ".csv",
                  REPORT,
                  PLOTS,
                  RunRecord.FILE_NAME))
          .toList();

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
    List<String> old = new ArrayList<>();
    if (Files.exists(folder.resolve(SUMMARY))) {
      old.add(REPORT);
      String[] plots = folder.resolve(PLOTS).toFile().list();
      for (String name : plots == null ? new String[0] : plots) {
        if (name.matches("study-[a-z]+(-\\d+)?\\.(png|svg)") || AtomicFile.isLeftover(name)) {
          old.add(PLOTS + "/" + name);
        }
      }
    }
    PendingFiles.in(
        folder,
        List.of(),
        pending -> {
          pending.write(StudyTables.all(study));
          figures.writeTo(pending, progress);
          pending.exchange(old, false);
        });
  }
}
