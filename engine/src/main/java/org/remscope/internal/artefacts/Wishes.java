package org.remscope.internal.artefacts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.remscope.base.Phrases;
import org.remscope.internal.step.Night;
import org.remscope.recording.Annotation;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.internal.SpanSet;
import org.remscope.scoring.internal.Edit;
import org.remscope.scoring.internal.Edits;

/**
 * What the user asked to leave out of a night.
 *
 * @param marked by spans, which nothing overrules, and by edits
 * @param kept the time in which edits overrule what was found or annotated
 */
record Wishes(boolean isAuto, SpanSet marked, SpanSet annotated, SpanSet kept) {
  static Wishes of(Night night, Recording recording) {
    ArtefactOptions.Choice choice = night.get(ArtefactOptions.EXCLUDE);
    Edits edits = night.corrections().edits();
    List<Span> idle = new ArrayList<>(choice.spans());
    edits.rows().stream()
        .filter(
            edit ->
                edit.kind().stage().isEmpty()
                    && edit.span().startSeconds() >= recording.durationSeconds())
        .forEach(edit -> idle.add(edit.span()));
    idle.removeIf(new SpanSet(night.all(Span.class))::overlaps);
    if (!idle.isEmpty()) {
      night.warn(
          "No bout has any of the time ",
          Phrases.list(idle.stream().limit(5).map(Span::toString).toList()),
          ", so nothing is left out there. Times count from the start of the recording, not by the clock.");
    }
    return new Wishes(
        choice.isAuto(),
        new SpanSet(choice.spans()).plus(edits.time(Edit.Kind.EXCLUDE)),
        annotated(night, recording),
        edits.time(Edit.Kind.KEEP));
  }

  private static SpanSet annotated(Night night, Recording recording) {
    List<Span> spans = new ArrayList<>();
    for (String word : night.get(ArtefactOptions.ANNOTATIONS)) {
      List<Annotation> events =
          Stream.concat(
                  recording.annotations().stream(),
                  night.scoring().stream().flatMap(scoring -> scoring.events().stream()))
              .filter(event -> ArtefactOptions.names(word, event))
              .distinct()
              .toList();
      events.forEach(
          event ->
              spans.add(
                  new Span(event.onsetSeconds(), event.onsetSeconds() + event.durationSeconds())));
      long instants = events.stream().filter(event -> event.durationSeconds() <= 0).count();
      if (events.isEmpty()) {
        night.warn(
            "No event of the recording or its scoring holds '" + word + "' (",
            ArtefactOptions.ANNOTATIONS,
            "), so it leaves nothing out. Check how the file spells it.");
      } else if (instants > 0) {
        night.warn(
            "Of the events that hold '"
                + word
                + "', "
                + instants
                + " have no duration and leave nothing out. Give their time with ",
            ArtefactOptions.EXCLUDE,
            ".");
      }
    }
    return new SpanSet(spans);
  }

  /** All that is left out, given the time of the artefacts that count. */
  SpanSet excluded(SpanSet found) {
    return marked.plus(annotated.plus(found).minus(kept));
  }

  Wishes within(Span span) {
    return new Wishes(isAuto, marked.within(span), annotated.within(span), kept.within(span));
  }
}
