package org.remscope.scoring.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.remscope.recording.Span;
import org.remscope.scoring.Stage;

/** One decision of the user about a stretch of the night. */
public record Edit(Span span, Kind kind, String comment) {
  /** What is to happen there. */
  public enum Kind {
    EXCLUDE,
    KEEP,
    W,
    N1,
    N2,
    N3,
    R,
    UNSCORED;

    public Optional<Stage> stage() {
      return this == EXCLUDE || this == KEEP
          ? Optional.empty()
          : Optional.of(Stage.valueOf(name()));
    }

    /** As the edits file and macros write it. */
    public String word() {
      return stage().map(Stage::symbol).orElse(name().toLowerCase(Locale.ROOT));
    }

    /** Whatever its case; REM and Wake pass too. */
    public static Optional<Kind> of(String text) {
      String word = text.strip().replaceAll("(?i)^(r)em$|^(w)ake$", "$1$2");
      return Stream.of(values()).filter(kind -> kind.word().equalsIgnoreCase(word)).findFirst();
    }
  }
}
