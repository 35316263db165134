package org.remscope.scoring.internal.time;

import static org.remscope.scoring.internal.ScoringFileOptions.EPOCH;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.remscope.base.Numbers;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.ScoringLimits;
import org.remscope.scoring.internal.codes.Codes;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.codes.Label.Kind;
import org.remscope.scoring.internal.codes.UnknownLabels;

/** Turns a list of one label an epoch into epochs. */
public final class StageList {
  private static final int FEWEST_SECONDS = 3000;
  private static final int FEWEST_RUNS = 5;
  private static final int FEWEST_TO_JUDGE = 12;
  private static final int SUSPECT_DAYS = 3;

  private final Codes codes;
  private final Reading reading;

  public StageList(Codes codes, Reading reading) {
    this.codes = codes;
    this.reading = reading;
  }

  public Epochs read(List<Label> labels, OptionalDouble statedSeconds) {
    return read(labels, statedSeconds, TimeOrigin.LIST, Lights.NONE);
  }

  /** Reads the list; the lights are counted in its rows. */
  public Epochs read(
      List<Label> labels, OptionalDouble statedSeconds, TimeOrigin axis, Lights lights) {
    double rowSeconds =
        statedSeconds.orElse(reading.options().epochSeconds().orElse(EpochLength.USUAL));
    List<Stage> stages = stages(codes.decode(labels, row -> rowSeconds, reading));
    warnIfNeverRepeated(stages);
    int rowsAnEpoch = valuesAnEpoch(stages, statedSeconds);
    if (rowsAnEpoch > 1) {
      ScoringLimits.checkLength(reading.file(), stages.size(), 1);
      List<Stage> epochs = Numbering.firstOfEach(stages, rowsAnEpoch);
      reading.choose("The list has one value a second, read as epochs of %s s.", rowsAnEpoch);
      return new Epochs(epochs, rowsAnEpoch, false, 0, axis, lights);
    }
    double seconds = EpochLength.choose(statedSeconds, reading);
    ScoringLimits.checkLength(reading.file(), stages.size(), seconds);
    boolean assumed = statedSeconds.isEmpty() && reading.options().epochSeconds().isEmpty();
    // Runs that are all multiples of some number suggest several values an epoch.
    double suspectDays = Numbering.commonRun(labels) > 1 ? 0.75 : SUSPECT_DAYS;
    if (assumed && stages.size() * seconds > suspectDays * ScoringLimits.DAY_SECONDS) {
      reading.warn(
          "as 30 s epochs, its %s values last %s. If they are shorter, pass %s.",
          stages.size(), Numbers.elapsed(stages.size() * seconds), EPOCH);
    }
    return new Epochs(stages, seconds, assumed, 0, axis, lights.times(seconds));
  }

  private List<Stage> stages(List<Label> labels) {
    List<Stage> stages = new ArrayList<>(labels.size());
    UnknownLabels unknown = new UnknownLabels();
    boolean scored = false;
    for (Label label : labels) {
      stages.add(label.stage());
      scored |= label.isScored();
      if (label.kind() == Kind.OTHER
          || label.kind() == Kind.UNKNOWN_STAGE
          || label.isLights()
          || label.text().equals(Label.EMPTY_CELL)) {
        unknown.add(label);
      }
    }
    if (!scored) {
      throw unknown.noStages();
    }
    unknown.warn(reading, "unscored");
    return stages;
  }

  private void warnIfNeverRepeated(List<Stage> stages) {
    if (stages.size() >= FEWEST_TO_JUDGE
        && IntStream.range(1, stages.size()).noneMatch(i -> stages.get(i) == stages.get(i - 1))) {
      reading.warn(
          "no stage lasts more than one row, so it may list only the changes of stage. Each row was read as one epoch; if that is wrong, export the onsets too.");
    }
  }

  /** How many values make an epoch: 1, unless the list has one value a second. */
  private int valuesAnEpoch(List<Stage> stages, OptionalDouble statedSeconds) {
    if (stages.size() < FEWEST_SECONDS || statedSeconds.orElse(1) != 1) {
      return 1;
    }
    double given = reading.options().epochSeconds().orElse(1);
    for (int seconds : new int[] {30, 20}) {
      if ((given == 1 || given == seconds) && runsAreMultiplesOf(stages, seconds)) {
        return seconds;
      }
    }
    return 1;
  }

  private static boolean runsAreMultiplesOf(List<Stage> stages, int length) {
    int runs = 1;
    for (int i = 1; i < stages.size(); i++) {
      if (stages.get(i) != stages.get(i - 1)) {
        if (i % length != 0) {
          return false;
        }
        runs++;
      }
    }
    // A list stretched to the length of its signal ends within an epoch.
    return runs >= FEWEST_RUNS || (length == 30 && stages.size() % length == 0);
  }
}
