package org.remscope.scoring.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.remscope.base.InputException;
import org.remscope.internal.brainvision.BrainVisionFormat;
import org.remscope.internal.text.Decimals;
import org.remscope.internal.text.Words;
import org.remscope.recording.Annotation;
import org.remscope.scoring.ScoringOptions;
import org.remscope.scoring.internal.NoStagesException;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.codes.Codes;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.codes.Vocabulary;
import org.remscope.scoring.internal.time.EpochLength;
import org.remscope.scoring.internal.time.Epochs;
import org.remscope.scoring.internal.time.Lights;
import org.remscope.scoring.internal.time.Numbering;
import org.remscope.scoring.internal.time.StageList;
import org.remscope.scoring.internal.time.TimeOrigin;

/** BrainVision's marker files and Analyzer's export of them: one stage marker an epoch. */
public final class MarkerFile {
  private static final int SEARCHED_ROWS = 100;
  private static final List<String> STAGE_TYPES = Words.list("sleep stag scor schlaf stadi hypno");
  private static final List<String> TRIGGER_TYPES = Words.list("stimulus response newsegment");

  private record Marker(String type, Label label, double position, double samples, String text) {
    boolean saysStage() {
      return Words.containsAny(type, STAGE_TYPES) && !label.isLights();
    }

    boolean mayBeStage() {
      boolean isCode = label.isNumber() || Words.key(label.text()).matches("[sr]\\d+");
      return label.isEpoch() && !(isCode && TRIGGER_TYPES.contains(type));
    }
  }

  private final List<Marker> markers = new ArrayList<>();
  private final Codes codes;
  private final Reading reading;

  private MarkerFile(Codes codes, Reading reading) {
    this.codes = codes;
    this.reading = reading;
  }

  public static boolean isMarkerLine(String line) {
    int start = line.startsWith("\"") ? 1 : 0;
    return line.regionMatches(true, start, "Mk", 0, 2)
        && Words.isDigitAt(line, start + 2)
        && line.contains("=");
  }

  static boolean holdsMarkerLines(Grid grid) {
    return IntStream.range(0, Math.min(SEARCHED_ROWS, grid.size()))
        .anyMatch(row -> isMarkerLine(grid.cell(row, 0)));
  }

  static boolean isExport(DataRows table, ScoringOptions options) {
    int type = table.columnNamed("type");
    int description = table.columnNamed("description");
    if (type < 0 || description < 0 || Vocabulary.label(table.cell(0, type)).isEpoch()) {
      return false;
    }
    if (Stream.of(Heading.Role.ONSET, Heading.Role.STAGE, Heading.Role.EPOCH)
        .anyMatch(table::has)) {
      return false;
    }
    String wanted = Words.key(options.column().orElse("description"));
    return wanted.equals("description") || wanted.equals(Integer.toString(description + 1));
  }

  static Epochs fromLines(Grid grid, Codes codes, Reading reading) {
    MarkerFile file = new MarkerFile(codes, reading);
    for (int row = 0; row < grid.size(); row++) {
      String first = grid.cell(row, 0);
      if (isMarkerLine(first)) {
        file.add(
            first.substring(first.indexOf('=') + 1),
            grid.cell(row, 1),
            grid.cell(row, 2),
            grid.cell(row, 3));
      }
    }
    reading.choose("Format: BrainVision marker file.");
    return file.epochs(BrainVisionFormat.rateOfMarkers(reading.file()));
  }

  static Epochs fromExport(DataRows table, Codes codes, Reading reading) {
    MarkerFile file = new MarkerFile(codes, reading);
    int type = table.columnNamed("type");
    int description = table.columnNamed("description");
    int position = table.columnNamed("position");
    int length = table.columnNamed("length");
    for (int row = 0; row < table.size(); row++) {
      file.add(
          table.cell(row, type),
          table.cell(row, description),
          table.cell(row, position),
          length < 0 ? "" : table.cell(row, length));
    }
    reading.choose(
        "Format: BrainVision marker export, with the stages in %s.", table.describe(description));
    return file.epochs(table.preamble().samplingRateHz());
  }

  private void add(String type, String description, String position, String samples) {
    markers.add(
        new Marker(
            Words.key(type),
            codes.label(description),
            Decimals.ofCell(position),
            Decimals.ofCell(samples),
            type.isEmpty() || description.isEmpty()
                ? type + description
                : type + "/" + description));
  }

  private Epochs epochs(double rateHz) {
    List<Marker> stages = markers.stream().filter(Marker::saysStage).toList();
    if (stages.isEmpty()) {
      stages = markers.stream().filter(Marker::mayBeStage).toList();
    }
    if (stages.isEmpty()) {
      throw new NoStagesException(
          "has no sleep stages among its markers. Export the markers again after scoring.");
    }
    List<Label> labels = stages.stream().map(Marker::label).toList();
    double[] positions = stages.stream().mapToDouble(Marker::position).toArray();
    double step = step(positions);
    StageList list = new StageList(codes, reading);
    if (!(step > 1)) {
      return list.read(labels, OptionalDouble.empty());
    }
    double first = Arrays.stream(positions).min().orElseThrow();
    double[] numbers =
        Arrays.stream(positions)
            .map(position -> Math.rint((position - first) / step) + 1)
            .toArray();
    double seconds = Math.rint(step / rateHz * 10) / 10;
    if (seconds > EpochLength.LONGEST) {
      throw uneven();
    }
    Lights lights = Lights.NONE;
    // A marker stands at the start or at the end of its epoch, so the first may be one step in.
    double before = Math.floor((first - 2) / step);
    for (Marker marker : markers) {
      lights = lights.with(marker.label(), (marker.position() - 1) / step - Math.max(0, before));
    }
    Epochs epochs =
        list.read(
            Numbering.place(labels, numbers, reading),
            seconds >= 1 ? OptionalDouble.of(seconds) : OptionalDouble.empty(),
            TimeOrigin.LIST,
            lights);
    Numbering.warnOfLateStart(before, epochs, reading);
    double rate = seconds >= 1 ? rateHz : step / epochs.epochSeconds();
    double origin = originSeconds((first - 1) / rate, Math.max(0, before), epochs.epochSeconds());
    Set<Marker> taken = new HashSet<>(stages);
    return epochs.plus(
        markers.stream()
            .filter(marker -> !taken.contains(marker) && !Double.isNaN(marker.position()))
            .map(
                marker ->
                    new Annotation(
                        (marker.position() - 1) / rate - origin,
                        marker.samples() > 1 ? marker.samples() / rate : 0,
                        marker.text()))
            .toList());
  }

  /** Where epoch 1 starts in the file. An offset that fits the first marker settles it. */
  private double originSeconds(double firstMarker, double epochsBefore, double epochSeconds) {
    double offset = reading.options().offsetSeconds().orElse(Double.NaN);
    boolean fits =
        Math.abs(firstMarker - offset) < 1 || Math.abs(firstMarker - epochSeconds - offset) < 1;
    return fits ? offset : epochsBefore * epochSeconds;
  }

  /** The samples from one marker to the next, or NaN if the file does not say. */
  private double step(double[] positions) {
    double[] steps =
        IntStream.range(1, positions.length)
            .mapToDouble(i -> positions[i] - positions[i - 1])
            .sorted()
            .toArray();
    if (steps.length == 0 || Double.isNaN(steps[steps.length - 1])) {
      return Double.NaN;
    }
    double usual = steps[(steps.length - 1) / 2];
    long regular =
        Arrays.stream(steps).filter(step -> Math.abs(step - usual) <= usual / 50).count();
    if (usual > 1 && regular < 0.6 * steps.length) {
      throw uneven();
    }
    return usual;
  }

  private InputException uneven() {
    return reading.refuse(
        "its stage markers are not one epoch apart. Export one marker for each epoch.");
  }
}
