package org.remscope.scoring;

import static org.remscope.scoring.internal.ScoringFileOptions.CODES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.remscope.base.FileNames;

/** Finds the JSON files that describe a table's columns, by the inheritance rules of BIDS. */
final class Sidecars {
  /** Data type, session, subject and data set. */
  private static final int LEVELS = 4;

  private Sidecars() {}

  static boolean mayHave(Path table) {
    String stem = FileNames.stem(table);
    return stem.toLowerCase(Locale.ROOT).endsWith("events")
        || FileNames.name(table).toLowerCase(Locale.ROOT).endsWith(".tsv");
  }

  /**
   * The codes of each column: its levels in the nearest sidecar that has them, else the common
   * ones.
   */
  static List<Codes> codes(Sheet sheet, Codes common, Codes given, Notes notes) {
    List<Codes> codes = new ArrayList<>(Collections.nCopies(sheet.width(), common));
    for (Path sidecar : farthestFirst(notes.file())) {
      for (SidecarLevels levels : SidecarLevels.read(sidecar)) {
        int column = sheet.columnNamed(Words.key(levels.column()));
        if (column >= 0 && levels.describeStages()) {
          codes.set(column, given.orElse(levels.stages(), "from " + FileNames.name(sidecar)));
        } else if (column >= 0 && sheet.heading(column).role() == Heading.Role.STAGE) {
          notes.warn(
              "the levels of %s in %s name no known stages and were not used. Check the codes, or pass %s.",
              sheet.describe(column), FileNames.name(sidecar), CODES);
        }
      }
    }
    return codes;
  }

  static List<Path> farthestFirst(Path table) {
    List<String> parts = parts(table);
    List<Path> found = new ArrayList<>();
    Path folder = table.toAbsolutePath().normalize().getParent();
    int levels =
        parts.get(parts.size() - 1).equals("events") && parts.get(0).startsWith("sub-")
            ? LEVELS
            : 1;
    for (int level = 0; level < levels && folder != null; level++) {
      List<Path> here = new ArrayList<>();
      for (Path file :
          level == 0 || Files.isReadable(folder) ? ScoringFiles.list(folder) : List.<Path>of()) {
        if (FileNames.name(file).toLowerCase(Locale.ROOT).endsWith(".json")
            && applies(parts(file), parts)
            && FileNames.isFile(file)
            && !FileNames.sameFile(file, table)) {
          here.add(file);
        }
      }
      here.sort(
          Comparator.<Path>comparingInt(file -> parts(file).size())
              .thenComparing(Comparator.naturalOrder()));
      found.addAll(0, here);
      folder = Files.exists(folder.resolve("dataset_description.json")) ? null : folder.getParent();
    }
    return found;
  }

  /** A sidecar applies if it has the table's suffix and no entity that the table lacks. */
  private static boolean applies(List<String> sidecar, List<String> table) {
    return sidecar.get(sidecar.size() - 1).equals(table.get(table.size() - 1))
        && table.containsAll(sidecar);
  }

  private static List<String> parts(Path file) {
    return Arrays.asList(FileNames.stem(file).toLowerCase(Locale.ROOT).split("_", -1));
  }
}
