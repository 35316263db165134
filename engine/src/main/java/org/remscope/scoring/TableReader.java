package org.remscope.scoring;

import static org.remscope.scoring.internal.ScoringFileOptions.EPOCH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.remscope.base.Phrases;

/** The one reader for tables, whether they come from text, a workbook or JSON. */
final class TableReader {
  private static final int NONE = TimeColumns.NONE;
  private static final int FEWEST_SECONDS = 3000;
  private static final int FEWEST_CHANGES = 8;

  private final Sheet sheet;
  private final int column;
  private final Codes codes;
  private final ScoringOptions options;
  private final Notes notes;
  private final List<Label> labels;

  private TableReader(Sheet sheet, int column, Codes codes, ScoringOptions options, Notes notes) {
    this.sheet = sheet;
    this.column = column;
    this.codes = codes;
    this.options = options;
    this.notes = notes;
    this.labels = new ArrayList<>(sheet.size());
    for (int row = 0; row < sheet.size(); row++) {
      labels.add(codes.label(sheet.cell(row, column)));
    }
  }

  static Epochs read(Grid grid, String format, Codes given, ScoringOptions options, Notes notes) {
    if (grid.size() == 0) {
      throw new NoStagesException("is empty. Choose the file that holds the scoring.");
    }
    if (MarkerFile.holdsMarkerLines(grid)) {
      return MarkerFile.fromLines(grid, given, options, notes);
    }
    if (ZurichFile.is(grid, notes)) {
      return ZurichFile.read(grid, given, options, notes);
    }
    Sheet sheet = Layout.of(asColumn(grid, given, notes), given, options);
    if (sheet.size() == 0) {
      throw new UnknownLabels().noStages();
    }
    if (MarkerFile.isExport(sheet, options)) {
      return MarkerFile.fromExport(sheet, given, options, notes);
    }
    notes.choose(
        "Format: %s%s.",
        format, sheet.rowsAbove() > 0 ? ", with data from line " + sheet.line(0) : "");
    Optional<Epochs> dreams = ValueLists.dreams(sheet, given, options, notes);
    if (dreams.isPresent()) {
      return dreams.get();
    }
    Preamble titles = sheet.preamble().with(ValueLists.description(sheet, notes));
    Codes common = given.orElse(titles.legend(), "from the legend in the file");
    if (titles.mentions("timebase") && titles.mentions("epochlist")) {
      common = common.orElse(Convention.REM5, "of Elan's format");
    }
    List<Codes> codes =
        sheet.width() > 1 && !given.definesNumbers() && Sidecars.mayHave(notes.file())
            ? Sidecars.codes(sheet, common, given, notes)
            : Collections.nCopies(sheet.width(), common);
    int column = StageColumn.choose(sheet, codes, options, notes);
    TableReader reader = new TableReader(sheet, column, codes.get(column), options, notes);
    Epochs epochs = reader.epochs(titles.epochSeconds());
    titles.warnOfUnread(epochs, reader.hasOpenCodes(), options, notes);
    return epochs;
  }

  /** A night that is written in one row becomes a column. */
  private static Grid asColumn(Grid grid, Codes codes, Notes notes) {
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
    Grid turned = new Grid(notes.file());
    for (String comment : grid.comments()) {
      turned.addComment(comment);
    }
    for (String cell : grid.cells(last)) {
      turned.add(grid.line(last), List.of(cell.isEmpty() ? "NaN" : cell));
    }
    return turned;
  }

  /** A lights mark in another column of the row, such as one for notes. */
  static Optional<Label> lightsBeside(Sheet sheet, int row, int stageColumn) {
    for (int other = 0; other < sheet.width(); other++) {
      String cell = sheet.cell(row, other);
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
    int open = 0;
    for (Label label : labels) {
      open += label.kind() == Label.Kind.CODE ? 1 : 0;
    }
    return 2 * open > labels.size();
  }

  private Epochs epochs(OptionalDouble stated) {
    int[] stageRows = sheet.width() == 1 ? new int[0] : stageRows();
    if (stageRows.length == 0) {
      return list(NONE, stated);
    }
    TimeColumns columns = new TimeColumns(sheet, column, stageRows, notes);
    if (columns.onset() == NONE && columns.clock() == NONE) {
      int lengths = columns.duration() == NONE ? columns.end() : columns.duration();
      double[] values = lengths == NONE ? new double[0] : columns.cells().seconds(lengths);
      if (columns.counter() != NONE
          && changes(columns.counter()).filter(Changes::haveLengths).isPresent()) {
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
    TimedRows rows = new TimedRows(sheet, columns, stageRows, notes);
    Optional<String> fault = rows.fault(labels);
    if (fault.isPresent()) {
      if (options.epochSeconds().isEmpty()) {
        throw notes.refuse(
            "%s. Export them again, or pass %s to read one row an epoch from the recording's start.",
            fault.get(), EPOCH);
      }
      notes.warn("%s, so it was read as one row an epoch.", fault.get());
      return list(columns.counter(), stated);
    }
    notes.choose(rows.description());
    return Timeline.read(rows.entries(labels, column), rows.axis(), stated, codes, options, notes);
  }

  private Optional<Changes> changes(int counter) {
    return Optional.of(new Changes(sheet, labels, numbers(counter))).filter(Changes::areListed);
  }

  /** Stages that never repeat, beside numbers that were not understood, are no epochs. */
  private void checkIsNoListOfChanges(int counter, int[] stageRows) {
    if (stageRows.length < FEWEST_CHANGES || (counter != NONE && changes(counter).isPresent())) {
      return;
    }
    for (int row = 1; row < labels.size(); row++) {
      if (labels.get(row).isEpoch() && labels.get(row).text().equals(labels.get(row - 1).text())) {
        return;
      }
    }
    for (int other = 0; other < sheet.width() && options.epochSeconds().isEmpty(); other++) {
      if (other != column
          && other != counter
          && Words.isDigitAt(sheet.cell(stageRows[1], other), 0)) {
        throw notes.refuse(
            "it seems to list only the changes of stage, but %s does not show when they begin. Head a column \"epoch\", or give seconds under \"onset\", \"end\" or \"duration\". If each row is one epoch, pass %s.",
            sheet.describe(other), EPOCH);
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
        && sheet.heading(columns.onset()).key().equals("time")
        && columns.cells().shareOfSteps(columns.cells().seconds(columns.onset()), 1, 1) >= 0.8;
  }

  /** The rows that surely hold stages. Numbers among words are triggers. */
  private int[] stageRows() {
    boolean inWords = false;
    for (Label label : labels) {
      inWords |= label.stage().isNrem() && !label.isNumber();
    }
    int[] rows = new int[labels.size()];
    int count = 0;
    for (int row = 0; row < rows.length; row++) {
      Label label = labels.get(row);
      if (label.isScored()
          || label.kind() == Label.Kind.UNSCORED
          || (!inWords && label.kind() == Label.Kind.CODE)) {
        rows[count++] = row;
      }
    }
    return Arrays.copyOf(rows, count);
  }

  private Epochs list(int counter, OptionalDouble stated) {
    List<Label> list = labels;
    double[] numbers = counter == NONE ? new double[0] : numbers(counter);
    double first = counter == NONE ? 0 : Double.POSITIVE_INFINITY;
    for (double number : numbers) {
      first = number < first ? number : first;
    }
    Optional<Changes> changes = counter == NONE ? Optional.empty() : changes(counter);
    if (changes.isPresent()) {
      list = changes.get().spread(notes);
      first = changes.get().firstNumber();
    } else if (counter != NONE) {
      list = Numbering.place(labels, numbers, notes);
    } else if (sheet.blankPlaces() > 0 && 2 * sheet.blankPlaces() < sheet.size()) {
      notes.warn(
          "blank rows in %s were skipped. If they stand for epochs, write ? in them.",
          Phrases.counted(sheet.blankPlaces(), "place"));
    }
    Lights lights = Lights.NONE;
    for (int row = 0; row < sheet.size(); row++) {
      double place = counter == NONE ? row : numbers[row] - first;
      Label mark =
          sheet.width() == 1
              ? labels.get(row)
              : lightsBeside(sheet, row, column).orElse(labels.get(row));
      lights = lights.with(mark, place);
    }
    Optional<ClockTime> start = sheet.preamble().start();
    TimeAxis axis =
        start.isPresent() ? TimeAxis.from(TimeAxis.Kind.CLOCK, start.get()) : TimeAxis.LIST;
    Epochs epochs = new StageList(codes, options, notes).read(list, stated, axis, lights);
    Numbering.warnOfLateStart(first - 1, epochs, options, notes);
    return epochs;
  }

  private double[] numbers(int counter) {
    double[] numbers = new TimeCells(sheet, new int[0]).seconds(counter);
    boolean grouped = false;
    for (int row = 0; row < numbers.length; row++) {
      // After 999 comes "1,000" or "1.000".
      grouped |=
          row > 0
              && numbers[row - 1] == 999
              && numbers[row] == 1
              && sheet.cell(row, counter).length() == 5;
      numbers[row] = grouped ? Math.rint(numbers[row] * 1000) : numbers[row];
      boolean isStage =
          labels.get(row).isScored()
              || (labels.get(row).kind() == Label.Kind.CODE && labels.get(row).number() < 10);
      if (isStage && Double.isNaN(numbers[row])) {
        throw notes.refuse(
            "line %s has a stage but no epoch number in %s. Correct or remove it.",
            sheet.line(row), sheet.describe(counter));
      }
    }
    return numbers;
  }
}
