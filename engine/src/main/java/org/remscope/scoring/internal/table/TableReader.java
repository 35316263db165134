package org.remscope.scoring.internal.table;

import static org.remscope.scoring.internal.ScoringFileOptions.EPOCH;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.remscope.base.Phrases;
import org.remscope.internal.text.Words;
import org.remscope.scoring.internal.NoStagesException;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.codes.Codes;
import org.remscope.scoring.internal.codes.Convention;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.codes.UnknownLabels;
import org.remscope.scoring.internal.codes.Vocabulary;
import org.remscope.scoring.internal.time.ClockTime;
import org.remscope.scoring.internal.time.EpochLength;
import org.remscope.scoring.internal.time.Epochs;
import org.remscope.scoring.internal.time.Lights;
import org.remscope.scoring.internal.time.Numbering;
import org.remscope.scoring.internal.time.StageList;
import org.remscope.scoring.internal.time.TimeOrigin;
import org.remscope.scoring.internal.time.TimedStages;

/** The one reader for tables, whether they come from text, a workbook or JSON. */
public final class TableReader {
  private static final int NONE = TimeColumns.NONE;
  private static final int FEWEST_SECONDS = 3000;
  private static final int FEWEST_CHANGES = 8;

  private final DataRows table;
  private final int column;
  private final Codes codes;
  private final Reading reading;
  private final List<Label> labels;

  private TableReader(DataRows table, int column, Codes codes, Reading reading) {
    this.table = table;
    this.column = column;
    this.codes = codes;
    this.reading = reading;
    this.labels = table.labels(column, codes);
  }

  public static Epochs read(Grid grid, String format, Codes given, Reading reading) {
    if (grid.size() == 0) {
      throw new NoStagesException("is empty. Choose the file that holds the scoring.");
    }
    if (MarkerFile.holdsMarkerLines(grid)) {
      return MarkerFile.fromLines(grid, given, reading);
    }
    if (ZurichFile.is(grid, reading)) {
      return ZurichFile.read(grid, given, reading);
    }
    DataRows table = TableLayout.of(asColumn(grid, given, reading), given, reading.options());
    if (table.size() == 0) {
      throw new UnknownLabels().noStages();
    }
    if (MarkerFile.isExport(table, reading.options())) {
      return MarkerFile.fromExport(table, given, reading);
    }
    reading.choose(
        "Format: %s%s.",
        format, table.rowsAbove() > 0 ? ", with data from line " + table.line(0) : "");
    Optional<Epochs> dreams = ValueLists.dreams(table, given, reading);
    if (dreams.isPresent()) {
      return dreams.get();
    }
    Preamble titles = table.preamble().with(ValueLists.description(table, reading));
    Codes common = given.orElse(titles.legend(), "from the legend in the file");
    if (titles.mentions("timebase") && titles.mentions("epochlist")) {
      common = common.orElse(Convention.REM5, "of Elan's format");
    }
    List<Codes> codes =
        table.width() > 1 && !given.definesNumbers() && Sidecars.mayHave(reading.file())
            ? Sidecars.codes(table, common, given, reading)
            : Collections.nCopies(table.width(), common);
    int column = StageColumn.choose(table, codes, reading);
    TableReader reader = new TableReader(table, column, codes.get(column), reading);
    Epochs epochs = reader.epochs(titles.epochSeconds());
    titles.warnOfUnread(epochs, reader.hasOpenCodes(), reading);
    return epochs;
  }

  /** A night that is written in one row becomes a column. */
  private static Grid asColumn(Grid grid, Codes codes, Reading reading) {
    int last = grid.size() - 1;
    int stages = 0;
    for (String cell : grid.cells(last)) {
      Label label = codes.label(cell);
      stages += label.isEpoch() && !(Math.abs(label.number()) >= 10) ? 1 : 0;
    }
    if (stages < 3 || stages < 0.9 * grid.width(last)) {
      return grid;
    }
    for (int row = 0; row < last; row++) {
      if (2 * grid.width(row) > grid.width(last)) {
        return grid;
      }
    }
    Grid turned = new Grid(reading.file());
    grid.comments().forEach(turned::addComment);
    for (String cell : grid.cells(last)) {
      turned.add(grid.line(last), List.of(cell.isEmpty() ? "NaN" : cell));
    }
    return turned;
  }

  /** A lights mark in another column of the row, such as one for notes. */
  static Optional<Label> lightsBeside(DataRows table, int row, int stageColumn) {
    for (int other = 0; other < table.width(); other++) {
      String cell = table.cell(row, other);
      if (other != stageColumn
          && cell.length() > 6
          && "LlEeAa".indexOf(cell.charAt(0)) >= 0
          && Vocabulary.label(cell).isLights()) {
        return Optional.of(Vocabulary.label(cell));
      }
    }
    return Optional.empty();
  }

  private boolean hasOpenCodes() {
    return 2 * labels.stream().filter(label -> label.kind() == Label.Kind.CODE).count()
        > labels.size();
  }

  private Epochs epochs(OptionalDouble stated) {
    int[] stageRows = table.width() == 1 ? new int[0] : stageRows();
    if (stageRows.length == 0) {
      return list(NONE, stated);
    }
    TimeColumns columns = new TimeColumns(table, column, stageRows, reading);
    if (columns.onset() == NONE && columns.clock() == NONE) {
      int lengths = columns.duration() == NONE ? columns.end() : columns.duration();
      double[] values = lengths == NONE ? new double[0] : columns.cells().seconds(lengths);
      if (columns.counter() != NONE
          && changes(columns.counter()).filter(StageChanges::haveLengths).isPresent()) {
        return list(columns.counter(), stated);
      }
      if (lengths == NONE || !columns.cells().mostlyPresent(values)) {
        checkIsNoListOfChanges(columns.counter(), stageRows);
        double step =
            columns.clockEnd() == NONE
                ? Double.NaN
                : columns.cells().usualStep(columns.cells().timesOfDay(columns.clockEnd()));
        return list(
            columns.counter(),
            step >= 1 && step < EpochLength.USUAL ? OptionalDouble.of(step) : stated);
      }
      double first = values[stageRows[0]];
      if (columns.cells().shareOfSteps(values, 0, 0) == 1 && first <= EpochLength.LONGEST) {
        return list(columns.counter(), first > 1 ? OptionalDouble.of(first) : stated);
      }
    } else if (countsEpochs(columns, stageRows)) {
      return list(columns.onset(), stated);
    }
    TimedRows rows = new TimedRows(table, columns, stageRows, reading);
    Optional<String> fault = rows.fault(column);
    if (fault.isPresent()) {
      if (reading.options().epochSeconds().isEmpty()) {
        throw reading.refuse(
            "%s. Export them again, or pass %s to read one row an epoch from the recording's start.",
            fault.get(), EPOCH);
      }
      reading.warn("%s, so it was read as one row an epoch.", fault.get());
      return list(columns.counter(), stated);
    }
    reading.choose(rows.description());
    Epochs epochs =
        TimedStages.read(rows.entries(labels, column), rows.axis(), stated, codes, reading);
    return epochs.plus(rows.eventsBeside(column, epochs.epochSeconds()));
  }

  private Optional<StageChanges> changes(int counter) {
    return Optional.of(new StageChanges(table, labels, numbers(counter)))
        .filter(StageChanges::areListed);
  }

  /** Stages that never repeat, beside numbers that were not understood, are no epochs. */
  private void checkIsNoListOfChanges(int counter, int[] stageRows) {
    if (stageRows.length < FEWEST_CHANGES || (counter != NONE && changes(counter).isPresent())) {
      return;
    }
    if (IntStream.range(1, labels.size())
        .filter(row -> labels.get(row).isEpoch())
        .anyMatch(row -> labels.get(row).text().equals(labels.get(row - 1).text()))) {
      return;
    }
    for (int other = 0;
        other < table.width() && reading.options().epochSeconds().isEmpty();
        other++) {
      if (other != column
          && other != counter
          && Words.isDigitAt(table.cell(stageRows[1], other), 0)) {
        throw reading.refuse(
            "it seems to list only the changes of stage, but %s does not show when they begin. Head a column \"epoch\", or give seconds under \"onset\", \"end\" or \"duration\". If each row is one epoch, pass %s.",
            table.describe(other), EPOCH);
      }
    }
  }

  /** A "time" of 0, 1, 2 in a short table is the number of the epoch. */
  private boolean countsEpochs(TimeColumns columns, int[] stageRows) {
    return columns.onset() != NONE
        && columns.clock() == NONE
        && columns.duration() == NONE
        && columns.end() == NONE
        && stageRows.length < FEWEST_SECONDS
        && table.heading(columns.onset()).key().equals("time")
        && columns.cells().shareOfSteps(columns.cells().seconds(columns.onset()), 1, 1) >= 0.8;
  }

  /** The rows that surely hold stages. Numbers among words are triggers. */
  private int[] stageRows() {
    boolean inWords =
        labels.stream().anyMatch(label -> label.stage().isNrem() && !label.isNumber());
    Predicate<Label> isStage =
        label ->
            label.kind() == Label.Kind.UNSCORED
                || (inWords ? label.isScored() : label.mayBeScored());
    return IntStream.range(0, labels.size()).filter(row -> isStage.test(labels.get(row))).toArray();
  }

  private Epochs list(int counter, OptionalDouble stated) {
    List<Label> list = labels;
    double[] numbers = counter == NONE ? new double[0] : numbers(counter);
    double first = counter == NONE ? 0 : Numbering.range(numbers).getMin();
    Optional<StageChanges> changes = counter == NONE ? Optional.empty() : changes(counter);
    if (changes.isPresent()) {
      list = changes.get().spread(reading);
      first = changes.get().firstNumber();
    } else if (counter != NONE) {
      list = Numbering.place(labels, numbers, reading);
    } else if (table.blankPlaces() > 0 && 2 * table.blankPlaces() < table.size()) {
      reading.warn(
          "blank rows in %s were skipped. If they stand for epochs, write ? in them.",
          Phrases.counted(table.blankPlaces(), "place"));
    }
    double firstNumber = first;
    IntToDoubleFunction place = row -> counter == NONE ? row : numbers[row] - firstNumber;
    Lights lights = Lights.NONE;
    for (int row = 0; row < table.size(); row++) {
      lights =
          lights.with(
              lightsBeside(table, row, column).orElse(labels.get(row)), place.applyAsDouble(row));
    }
    Optional<ClockTime> start = table.preamble().start();
    TimeOrigin axis =
        start.isPresent() ? TimeOrigin.from(TimeOrigin.Kind.CLOCK, start.get()) : TimeOrigin.LIST;
    Epochs epochs = new StageList(codes, reading).read(list, stated, axis, lights);
    Numbering.warnOfLateStart(first - 1, epochs, reading);
    double rowSeconds = list.size() == epochs.stages().size() ? epochs.epochSeconds() : 1;
    return epochs.plus(
        EventRows.beside(
            table, column, row -> place.applyAsDouble(row) * rowSeconds, row -> rowSeconds));
  }

  private double[] numbers(int counter) {
    double[] numbers = new TimeCells(table, new int[0]).seconds(counter);
    boolean grouped = false;
    for (int row = 0; row < numbers.length; row++) {
      // After 999 comes "1,000" or "1.000".
      grouped |=
          row > 0
              && numbers[row - 1] == 999
              && numbers[row] == 1
              && table.cell(row, counter).length() == 5;
      numbers[row] = grouped ? Math.rint(numbers[row] * 1000) : numbers[row];
      Label label = labels.get(row);
      boolean isStage = label.isScored() || (label.mayBeScored() && label.number() < 10);
      if (isStage && Double.isNaN(numbers[row])) {
        throw reading.refuse(
            "line %s has a stage but no epoch number in %s. Correct or remove it.",
            table.line(row), table.describe(counter));
      }
    }
    return numbers;
  }
}
