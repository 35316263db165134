package org.remscope.viewer.list;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.remscope.internal.artefacts.Artefact;
import org.remscope.recording.Annotation;
import org.remscope.recording.Span;
import org.remscope.scoring.internal.Edit;

/** A line of the searchable list: an annotation, an artefact or an edit. */
record Finding(Span span, String kind, String text, String searched) {
  static final Comparator<Finding> BY_TIME =
      Comparator.comparingDouble(finding -> finding.span().startSeconds());

  private static Finding of(Span span, String kind, String text) {
    return new Finding(span, kind, text, (kind + " " + text).toLowerCase(Locale.ROOT));
  }

  static Finding of(Annotation annotation) {
    double start = annotation.onsetSeconds();
    return of(
        new Span(start, start + annotation.durationSeconds()), "Annotation", annotation.text());
  }

  static Finding of(Artefact artefact) {
    return of(
        artefact.span(),
        "Artefact",
        artefact.kind().text()
            + (artefact.isExcluded() ? ", left out" : "")
            + (artefact.trace().isEmpty() ? "" : ", " + artefact.trace()));
  }

  static Finding of(Edit edit) {
    String what = (edit.kind().stage().isPresent() ? "stage " : "") + edit.kind().word();
    return of(edit.span(), "Edit", what + (edit.comment().isEmpty() ? "" : ": " + edit.comment()));
  }

  /** Those that hold every word, in whatever case. */
  static List<Finding> matching(List<Finding> all, String query) {
    List<String> words = List.of(query.strip().toLowerCase(Locale.ROOT).split("\\s+", -1));
    return all.stream().filter(finding -> finding.holds(words)).toList();
  }

  private boolean holds(List<String> words) {
    for (String word : words) {
      if (!searched.contains(word)) {
        return false;
      }
    }
    return true;
  }
}
