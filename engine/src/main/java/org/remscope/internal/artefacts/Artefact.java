package org.remscope.internal.artefacts;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.TableKind;
import org.remscope.recording.Span;
import org.remscope.recording.internal.SpanSet;

/**
 * A doubtful stretch of a bout.
 *
 * @param trace the lead in which it was found; empty for one that was marked or annotated
 */
public record Artefact(int bout, Span span, String trace, Kind kind, boolean isExcluded) {
  public static final TableKind<Artefact> TABLE = TableKind.of("artefacts", Artefact.class);

  /** Why it is doubtful. */
  public enum Kind {
    LARGE,
    MUSCLE,
    FLAT,
    MARKED,
    ANNOTATION;

    public String text() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Whether REMscope found it in the signal. */
    public boolean isFound() {
      return this != MARKED && this != ANNOTATION;
    }
  }

  /** Those of a finished or stored night, in order of time. */
  public static List<Artefact> of(Night night) {
    return night.rows(TABLE).stream()
        .map(
            row ->
                new Artefact(
                    row.count("bout"),
                    row.span(night.eog().rateHz()),
                    row.text("trace"),
                    Kind.valueOf(row.text("kind").toUpperCase(Locale.ROOT)),
                    row.count("excluded") == 1))
        .toList();
  }

  static SpanSet time(List<Artefact> artefacts, Predicate<Artefact> chosen) {
    return new SpanSet(artefacts.stream().filter(chosen).map(Artefact::span).toList());
  }
}
