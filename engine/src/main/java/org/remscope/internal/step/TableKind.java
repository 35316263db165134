package org.remscope.internal.step;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.Event;
import org.remscope.microstructure.SubStageRun;

/**
 * A result table, without its columns, to which several steps may add.
 *
 * @param name that of its CSV file and its SQL table
 * @param rows empty for a night that has no such table
 * @param isInStudy whether a study joins the nights' rows in study_NAME.csv
 */
public record TableKind<T>(
    String name, Function<Night, Optional<List<T>>> rows, boolean isInStudy) {
  public static final TableKind<Night> SUMMARY =
      new TableKind<>("summary", night -> Optional.of(List.of(night)), true);
  public static final TableKind<Bout> BOUTS = of("bouts", Night::hasSignal, Night::bouts).inStudy();
  public static final TableKind<InBout<SubStageRun>> RUNS =
      of("substages", Night::hasSignal, night -> InBout.all(night, Bout::runs));
  public static final TableKind<InBout<Event>> EVENTS =
      of("events", Night::hasSignal, night -> InBout.<Event>all(night, Bout::events));

  public static <T> TableKind<T> of(
      String name, Predicate<Night> exists, Function<Night, List<T>> rows) {
    return new TableKind<>(
        name,
        night -> exists.test(night) ? Optional.of(rows.apply(night)) : Optional.empty(),
        false);
  }

  /** A row for each thing of this type that a step left with {@link Night#keep}. */
  public static <T> TableKind<T> of(String name, Class<T> found) {
    return new TableKind<>(name, night -> night.found(found), false);
  }

  public TableKind<T> inStudy() {
    return new TableKind<>(name, rows, true);
  }
}
