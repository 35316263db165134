package org.remscope.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Table;
import org.remscope.export.Csv;

/**
 * Which nights the last batch into a folder was about. It lets collect tell a night that is still
 * missing, and one that has left the study.
 */
final class Roster {
  static final String FILE_NAME = ".remscope-nights.csv";

  private Roster() {}

  static void write(Path studyFolder, List<NightJob> nights) {
    Csv.write(
        Table.of("nights", nights)
            .text("folder", night -> FileNames.name(night.folder()))
            .text("recording", NightJob::name)
            .build(),
        studyFolder.resolve(FILE_NAME));
  }

  /** The nights' names by the names of their folders; empty where no batch has run. */
  static Optional<Map<String, String>> read(Path studyFolder) {
    Path file = studyFolder.resolve(FILE_NAME);
    if (!FileNames.isFile(file)) {
      return Optional.empty();
    }
    Table table = Csv.read(file);
    if (table.columns().size() != 2) {
      throw InputException.in(
          file, "this list of the study's nights is damaged. Run the batch again.");
    }
    Map<String, String> names = new TreeMap<>();
    table.rows().forEach(row -> names.put(row.get(0).text(), row.get(1).text()));
    return Optional.of(names);
  }
}
