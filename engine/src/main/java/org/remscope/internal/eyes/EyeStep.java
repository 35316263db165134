package org.remscope.internal.eyes;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.remscope.base.Numbers;
import org.remscope.base.Progress;
import org.remscope.base.TableBuilder;
import org.remscope.base.Unit;
import org.remscope.base.Workers;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OptionType;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.Paragraph;
import org.remscope.internal.step.SpanLayer;
import org.remscope.internal.step.StateRow;
import org.remscope.internal.step.Step;
import org.remscope.internal.step.TableKind;
import org.remscope.internal.step.Tables;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.SubStage;
import org.remscope.recording.Recording;
import org.remscope.recording.Trace;
import org.remscope.recording.internal.InputOptions;
import org.remscope.recording.internal.Lead;
import org.remscope.recording.internal.SampleRange;

/** Single eye movements and REM density. */
public final class EyeStep implements Step {
  public static final String TRACK = "Eye movements";
  public static final TableKind<Movement> TABLE = TableKind.of("eye_movements", Movement.class);
  public static final Option<double[]> AMPLITUDE =
      Option.of(
              "eye_amplitude",
              Option.Group.MICROSTRUCTURE,
              OptionType.of(
                  "LOW-HIGH",
                  "µV",
                  EyeStep::limits,
                  both -> Numbers.plain(both[0]) + "-" + Numbers.plain(both[1])),
              "50-325")
          .field("Eye movement size", "in one lead, for REM density")
          .help("Amplitudes of the single eye movements that count for REM density, in one lead");
  private static final Unit PER_MINUTE = new Unit("/min", 4, 1);
  private static final String AGARWAL =
      "Agarwal R, Takeuchi T, Laroche S, Gotman J (2005). Detection of rapid-eye movements in sleep studies. IEEE Transactions on Biomedical Engineering 52(8):1390-1396.";
  private static final String YASA =
      "Vallat R, Walker MP (2021). An open-source, high-performance tool for automated sleep staging. eLife 10:e70092.";

  /** A row of the table, with the sub-stage at its peak. */
  record Movement(int bout, Saccade saccade, SubStage subStage) {}

  private static double[] limits(String text) {
    String expected = "LOW-HIGH in µV, such as 50-325, both above 0 and the second higher";
    double[] both = OptionType.pair(text, '-', expected);
    return OptionType.require(both, 0 < both[0] && both[0] < both[1], expected);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(AMPLITUDE);
  }

  @Override
  public double effort(Night night) {
    return 0.3;
  }

  @Override
  public void run(Night night, Recording recording, Progress progress) {
    Trace eog = night.eog();
    List<Bout> bouts = new ArrayList<>(night.bouts());
    bouts.removeIf(bout -> bout.shares().isEmpty());
    if (!canCount(night) || bouts.isEmpty()) {
      night.keep(Movement.class, List.of());
      return;
    }
    if (eog.isOfOneEye()) {
      night.warn(
          "One lead alone cannot tell eye movements from slow EEG, so the REM density may be too high. If the file has both leads, name them with ",
          InputOptions.EOG,
          " and ",
          InputOptions.EOG_REF,
          ".");
    }
    double[] limits = night.get(AMPLITUDE);
    List<SaccadeSearch> tasks = new ArrayList<>();
    for (Bout bout : bouts) {
      SampleRange range = SampleRange.of(recording, bout.span(), eog.rateHz());
      tasks.add(new SaccadeSearch(recording, eog, range, bout.excluded(), limits[0], limits[1]));
    }
    Iterator<List<Saccade>> found = Workers.run(tasks, progress).iterator();
    List<Movement> movements = new ArrayList<>();
    List<Counted> counted = new ArrayList<>();
    for (Bout bout : bouts) {
      List<Saccade> saccades = found.next();
      counted.add(new Counted(bout.number(), Density.of(bout, saccades)));
      for (Saccade saccade : saccades) {
        movements.add(
            new Movement(
                bout.number(), saccade, bout.subStageAt(saccade.peakSeconds()).orElseThrow()));
      }
    }
    night.keep(Movement.class, movements).keep(Counted.class, counted);
  }

  private record Counted(int bout, Density density) {}

  private static boolean canCount(Night night) {
    if (!night.eog().leads().stream().allMatch(Lead::isInMicrovolts)) {
      night.warn(
          "Single eye movements are not counted in an EOG whose unit is unknown, as their limits are in µV. The REM density stays empty.");
      return false;
    }
    if (night.eog().rateHz() <= 2 * SaccadeSearch.HIGH_HZ) {
      night.warn(
          "Single eye movements are not counted, as that needs an EOG of over 12 Hz. The REM density stays empty.");
      return false;
    }
    return true;
  }

  @Override
  public void tabulate(Night night, Tables tables) {
    tables
        .of(TABLE)
        .number("bout", "Bout", Unit.COUNT, Movement::bout)
        .number("start_s", "Start", Unit.SECONDS, row -> row.saccade().span().startSeconds())
        .number("peak_s", "Peak", Unit.SECONDS, row -> row.saccade().peakSeconds())
        .number("end_s", "End", Unit.SECONDS, row -> row.saccade().span().endSeconds())
        .number("amplitude_uv", "Amplitude", Unit.MICROVOLTS, row -> row.saccade().amplitudeUv())
        .number("direction", "Direction", Unit.COUNT, row -> row.saccade().direction())
        .number("substage", "Sub-stage", Unit.COUNT, row -> row.subStage().number());
    addColumns(tables.of(TableKind.BOUTS), bout -> density(night, List.of(bout)), true);
    addColumns(tables.of(TableKind.SUMMARY), row -> density(night, night.bouts()), true);
    addColumns(tables.of(StateRow.TABLE), row -> density(night, row), false);
  }

  private static <T> void addColumns(
      TableBuilder<T> table, Function<T, Optional<Density>> density, boolean withPercent) {
    table
        .number("eye_movements", "Eye movements", Unit.COUNT, density, Density::movements)
        .number("rem_density_per_min", "REM density", PER_MINUTE, density, Density::perMinute);
    if (withPercent) {
      table.number(
          "rem_density_pct",
          "Mini-epochs with an eye movement",
          Unit.PERCENT,
          density,
          Density::percent);
    }
  }

  private static Optional<Density> density(Night night, List<Bout> bouts) {
    return night.all(Counted.class).stream()
        .filter(counted -> bouts.stream().anyMatch(bout -> bout.number() == counted.bout()))
        .map(Counted::density)
        .reduce(Density::plus);
  }

  private static Optional<Density> density(Night night, StateRow row) {
    if (row.bouts().isEmpty() || night.all(Counted.class).isEmpty()) {
      return Optional.empty();
    }
    int count = 0;
    for (Movement movement : night.all(Movement.class)) {
      count += row.holds(movement.bout(), movement.subStage()) ? 1 : 0;
    }
    return Optional.of(new Density(count, row.seconds(), 0, 0));
  }

  @Override
  public List<SpanLayer> layers() {
    return List.of(SpanLayer.ofRows(TABLE, "eye-movements", TRACK, "Eye movement"));
  }

  @Override
  public void describe(Paragraph methods) {
    if (methods.hasSignal()
        && methods
            .night()
            .map(
                night ->
                    night.rows(TableKind.BOUTS).stream()
                        .anyMatch(row -> row.figure("eye_movements").isPresent()))
            .orElse(true)) {
      double[] limits = methods.settings().get(AMPLITUDE);
      methods.cite(AGARWAL);
      methods.cite(YASA);
      methods.add(
          "Single rapid eye movements were found after Agarwal et al. (2005), with the criteria of YASA (Vallat and Walker 2021): peaks of %s–%s µV that lasted 0.3–1.2 s in the negative product of the two leads, filtered to 0.25–6 Hz; a bipolar channel counted as two leads of half its size. REM density is their number a minute, and the share of 3 s mini-epochs that hold one.",
          limits[0], limits[1]);
    }
  }
}
