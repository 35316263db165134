package org.remscope.scoring.internal.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.codes.Codes;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.time.Epochs;
import org.remscope.scoring.internal.time.Numbering;
import org.remscope.scoring.internal.time.StageList;

/** Lists of bare numbers whose meaning is fixed by their source, or stands in a second file. */
public final class ValueLists {
  private static final int DREAMS_SECONDS = 5;
  private static final int MOST_DESCRIPTION_LINES = 50;

  private ValueLists() {}

  /** The DREAMS databases have a value every 5 s, from epochs of 30 s or 20 s. */
  static Optional<Epochs> dreams(DataRows table, Codes given, Reading reading) {
    if (table.width() > 1
        || table.preamble().epochSeconds().isPresent()
        || !table.preamble().has("[Hypnogram]")) {
      return Optional.empty();
    }
    Map<String, Stage> meanings = new LinkedHashMap<>();
    for (Stage stage : List.of(Stage.N3, Stage.N3, Stage.N2, Stage.N1, Stage.R, Stage.W)) {
      meanings.put(Integer.toString(meanings.size()), stage);
    }
    Codes codes =
        given
            .orElse(table.preamble().legend(), "from the legend in the file")
            .orElse(meanings, "of the DREAMS databases");
    List<Label> values = table.labels(0, codes);
    long run = Numbering.commonRun(values);
    int rowsAnEpoch = run % 6 == 0 ? 6 : 4;
    if (run % rowsAnEpoch != 0 || !values.get(0).isNumber()) {
      return Optional.empty();
    }
    List<Label> epochs = Numbering.firstOfEach(values, rowsAnEpoch);
    reading.choose("The list has one value every 5 s, as in the DREAMS databases.");
    return Optional.of(
        new StageList(codes, reading)
            .read(epochs, OptionalDouble.of(rowsAnEpoch * DREAMS_SECONDS)));
  }

  /** Where Visbrain says what the values in a list mean, if it does. */
  public static Optional<Path> descriptionOf(Path list) {
    return Optional.of(list.resolveSibling(FileNames.stem(list) + "_description.txt"))
        .filter(Files::exists);
  }

  /** The lines of Visbrain's description, such as "time 30" and "REM 4", as titles. */
  static List<String> description(DataRows table, Reading reading) {
    Optional<Path> file = table.width() == 1 ? descriptionOf(reading.file()) : Optional.empty();
    List<String> lines = new ArrayList<>();
    if (file.isPresent()) {
      try (TextFile text = new TextFile(file.get())) {
        for (String line = text.readLine();
            line != null && lines.size() < MOST_DESCRIPTION_LINES;
            line = text.readLine()) {
          lines.add(
              line.replaceFirst("^time\\s", "Epoch length ")
                  .replaceFirst("^(\\S+)\\s+(-?\\d+)(?:\\.0*)?\\s*$", "$1=$2"));
        }
      } catch (IOException e) {
        throw InputException.reading(file.get(), e);
      }
      reading.choose("Description: %s.", FileNames.name(file.get()));
    }
    return lines;
  }
}
