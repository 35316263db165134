package org.remscope.study;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.remscope.analysis.Settings;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.cycles.internal.CycleOptions;
import org.remscope.internal.artefacts.ArtefactOptions;
import org.remscope.internal.message.Message;
import org.remscope.internal.settings.Option;
import org.remscope.internal.text.SmallTable;
import org.remscope.recording.internal.InputOptions;

/**
 * A table of nights: recording, and optionally scoring, group, subject, eog, eog_ref, split and
 * edits.
 */
final class Manifest {
  private static final String RECORDING = "recording";
  private static final String SCORING = "scoring";
  private static final String GROUP = "group";
  private static final String SUBJECT = "subject";
  private static final List<Option<?>> OWN =
      List.of(InputOptions.EOG, InputOptions.EOG_REF, CycleOptions.SPLIT, ArtefactOptions.EDITS);
  private static final List<String> COLUMNS =
      Stream.concat(Stream.of(RECORDING, SCORING, GROUP, SUBJECT), OWN.stream().map(Option::key))
          .toList();

  private final Path file;
  private final SmallTable table;
  private final List<String> warnings = new ArrayList<>();

  private Manifest(Path file, SmallTable table) {
    this.file = file;
    this.table = table;
    List<String> headings = table.header().stream().map(SmallTable::key).toList();
    for (String column : COLUMNS) {
      if (headings.indexOf(column) != headings.lastIndexOf(column)) {
        throw InputException.in(
            file, "two columns are headed " + column + ". Remove or rename one.");
      }
    }
    List<String> unused =
        table.header().stream()
            .filter(name -> !name.isEmpty() && !COLUMNS.contains(SmallTable.key(name)))
            .toList();
    if (!unused.isEmpty()) {
      warnings.add(
          "These columns of "
              + FileNames.name(file)
              + " were not used: "
              + String.join(", ", unused)
              + ". The known ones are "
              + String.join(", ", COLUMNS)
              + ".");
    }
  }

  static Listing list(Path file) {
    Optional<SmallTable> table = SmallTable.read(file, RECORDING);
    if (table.isEmpty()) {
      throw InputException.in(
          file,
          "this is no manifest, which is a text table with a column headed recording. Add that heading, save a workbook as CSV, or name the folder that holds the recordings.");
    }
    Manifest manifest = new Manifest(file, table.get());
    List<Listing.Row> rows = table.get().lines().stream().map(manifest::row).toList();
    if (rows.isEmpty()) {
      throw InputException.in(file, "it lists no nights. Add a row for each recording.");
    }
    manifest.warnOfRepeats(rows);
    return new Listing(rows, manifest.warnings);
  }

  private Listing.Row row(SmallTable.Line line) {
    Path recording = Path.of("line " + line.number());
    try {
      recording =
          path(cell(line, RECORDING))
              .orElseThrow(
                  () -> new InputException("it names no recording. Add one, or remove the line."));
      if (table.overflows(line)) {
        throw new InputException(
            "it has more cells than the header. Put a cell that holds a separator in quotation marks, as in \"182,640\".");
      }
      Map<Option<?>, String> own = new LinkedHashMap<>();
      for (Option<?> setting : OWN) {
        if (!cell(line, setting.key()).isEmpty()) {
          own.put(setting, cell(line, setting.key()));
        }
      }
      own.computeIfPresent(
          ArtefactOptions.EDITS,
          (setting, text) ->
              text.equalsIgnoreCase("none")
                  ? text
                  : path(text).orElseThrow().toAbsolutePath().toString());
      Listing.Row row =
          new Listing.Row(
              recording,
              path(cell(line, SCORING)),
              cell(line, GROUP),
              cell(line, SUBJECT),
              own,
              Optional.empty());
      row.settings(Settings.defaults());
      return row;
    } catch (InputException e) {
      Message fault = Message.of(file, ", line ", line.number(), ": ", e.problem());
      return new Listing.Row(
          recording,
          Optional.empty(),
          cell(line, GROUP),
          cell(line, SUBJECT),
          Map.of(),
          Optional.of(fault));
    }
  }

  /** NA is what R writes for an empty cell. */
  private String cell(SmallTable.Line line, String column) {
    String text = table.cell(line, column);
    return text.equals("NA") && !column.equals(GROUP) ? "" : text;
  }

  private Optional<Path> path(String text) {
    if (text.isEmpty()) {
      return Optional.empty();
    }
    try {
      Path path = file.resolveSibling(text);
      // A manifest from Windows has backslashes, and "Copy as path" there adds quotation marks.
      return Optional.of(
          Files.exists(path)
              ? path
              : file.resolveSibling(text.replace('\\', '/').replace("\"", "")));
    } catch (InvalidPathException e) {
      throw new InputException(
          "'" + text + "' cannot be a file's name here. Check its spelling.", e);
    }
  }

  private void warnOfRepeats(List<Listing.Row> rows) {
    Set<Path> seen = new HashSet<>();
    Set<String> repeated = new TreeSet<>();
    for (Listing.Row row : rows) {
      if (!seen.add(row.recording().toAbsolutePath().normalize())) {
        repeated.add(FileNames.name(row.recording()));
      }
    }
    if (!repeated.isEmpty()) {
      warnings.add(
          FileNames.name(file)
              + " lists a recording more than once, and each row counts as a night: "
              + Names.some(repeated)
              + ".");
    }
  }
}
