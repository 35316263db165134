package org.remscope.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Table;
import org.remscope.export.Csv;

/**
 * What a batch leaves in a night's folder.
 *
 * @param inputs the fingerprint of all that the results were made from; empty if unknown
 * @param run the fingerprint of run.json at the time, which shows a later analysis by hand
 * @param error why the folder's results, if it has any, no longer count; else empty
 */
record Receipt(String name, String group, String subject, String inputs, String run, String error) {
  private static final String FILE_NAME = ".remscope-batch.csv";

  /** The first release wrote no subject. */
  private static final int COLUMNS = 5;

  /** Empty also for a damaged one, which only costs analyzing the night again. */
  static Optional<Receipt> in(Path folder) {
    Path file = folder.resolve(FILE_NAME);
    if (!FileNames.isFile(file)) {
      return Optional.empty();
    }
    try {
      return Csv.read(file).rows().stream()
          .filter(row -> row.size() >= COLUMNS)
          .map(row -> row.stream().map(Table.Cell::text).toList())
          .map(
              row ->
                  new Receipt(
                      row.get(0),
                      row.get(1),
                      row.size() > COLUMNS ? row.get(COLUMNS) : "",
                      row.get(2),
                      row.get(3),
                      row.get(4)))
          .findFirst();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  void writeTo(Path folder) {
    Csv.write(
        Table.of("receipt", List.of(this))
            .text("recording", Receipt::name)
            .text("group", Receipt::group)
            .text("inputs", Receipt::inputs)
            .text("run", Receipt::run)
            .text("error", Receipt::error)
            .text("subject", Receipt::subject)
            .build(),
        folder.resolve(FILE_NAME));
  }

  /** Whether the folder's results are still those that it was written for. */
  boolean describes(Path folder) {
    return run.equals(Fingerprint.ofRun(folder));
  }
}
