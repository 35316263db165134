package org.remscope.scoring.internal.table;

import static org.remscope.scoring.internal.ScoringFileOptions.CODES;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.internal.text.Words;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.codes.Codes;

/** Finds the JSON files that describe a table's columns, by the inheritance rules of BIDS. */
public final class Sidecars {
  /** Data type, session, subject and data set. */
  private static final int LEVELS = 4;

  private Sidecars() {}

  public static boolean mayHave(Path table) {
    String stem = FileNames.stem(table);
    return stem.toLowerCase(Locale.ROOT).endsWith("events")
        || FileNames.name(table).toLowerCase(Locale.ROOT).endsWith(".tsv");
  }

  /**
   * The codes of each column: its levels in the nearest sidecar that has them, else the common
   * ones.
   */
  public static List<Codes> codes(DataRows table, Codes common, Codes given, Reading reading) {
    List<Codes> codes = new ArrayList<>(Collections.nCopies(table.width(), common));
    for (Path sidecar : farthestFirst(reading.file())) {
      for (SidecarLevels levels : SidecarLevels.read(sidecar)) {
        int column = table.columnNamed(Words.key(levels.column()));
        if (column >= 0 && levels.describeStages()) {
          codes.set(column, given.orElse(levels.stages(), "from " + FileNames.name(sidecar)));
        } else if (column >= 0 && table.heading(column).role() == Heading.Role.STAGE) {
          reading.warn(
              "the levels of %s in %s name no known stages and were not used. Check the codes, or pass %s.",
              table.describe(column), FileNames.name(sidecar), CODES);
        }
      }
    }
    return codes;
  }

  public static List<Path> farthestFirst(Path table) {
    List<String> parts = parts(table);
    List<Path> found = new ArrayList<>();
    Path folder = table.toAbsolutePath().normalize().getParent();
    int levels =
        parts.get(parts.size() - 1).equals("events") && parts.get(0).startsWith("sub-")
            ? LEVELS
            : 1;
    for (int level = 0; level < levels && folder != null; level++) {
      List<Path> here = new ArrayList<>();
      for (Path file : level == 0 || Files.isReadable(folder) ? list(folder) : List.<Path>of()) {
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

  public static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          folder + ": is no folder that can be listed. Check its name and that you may read it.",
          e);
    }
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
