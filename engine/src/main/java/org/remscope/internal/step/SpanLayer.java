package org.remscope.internal.step;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.remscope.base.Phrases;
import org.remscope.recording.Span;

/**
 * Stretches of a night, for the viewer's tracks and the exported annotations alike.
 *
 * @param key its word in the setting layers
 * @param label its checkbox
 * @param texts a pattern for all that it can export, by which a later export replaces it; empty
 *     where its texts look like anyone's
 * @param isTiled whether its marks lie edge to edge
 * @param tracks the names of its tracks from the top, shown even where they have no mark
 */
public record SpanLayer(
    String key,
    String label,
    String texts,
    boolean isTiled,
    Function<Night, List<String>> tracks,
    Function<Night, List<Mark>> marks) {

  /** The kind and the annotation of time that is left out. */
  public static final String EXCLUDED = "Excluded";

  /**
   * One stretch.
   *
   * @param annotation its exported text; empty for one that is only shown. Users' scripts match
   *     these, so they do not change.
   * @param kind chooses its colour
   * @param labels what to write on it, longest first
   * @param detail its line in a tooltip
   */
  public record Mark(
      Span span,
      String track,
      String annotation,
      String kind,
      List<String> labels,
      Supplier<String> detail) {}

  /** Time that is left out, on a track; with no track's name it is only exported. */
  public static Mark excluded(Span span, String track) {
    return new Mark(
        span,
        track,
        EXCLUDED,
        EXCLUDED,
        List.of("left out"),
        () -> "Left out for " + Phrases.duration(span.durationSeconds()));
  }

  /** One track, with a mark of this text for each row of a table that has start_s and end_s. */
  public static SpanLayer ofRows(TableKind<?> table, String key, String label, String text) {
    return new SpanLayer(
        key,
        label,
        Pattern.quote(text),
        false,
        night -> night.table(table.name()).isPresent() ? List.of(label) : List.of(),
        night ->
            night.rows(table).stream()
                .map(
                    row ->
                        new Mark(
                            row.span(),
                            label,
                            text,
                            key,
                            List.of(),
                            () -> text + ", " + row.span()))
                .toList());
  }

  /** The kind of the marks of a stage, a sub-stage or a cycle's part. */
  public static String kind(Enum<?> value) {
    return value.getDeclaringClass().getSimpleName() + " " + value.name();
  }
}
