package org.remscope.viewer.edit;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import org.remscope.base.Phrases;
import org.remscope.internal.artefacts.Artefact;
import org.remscope.recording.Span;
import org.remscope.recording.internal.SpanSet;
import org.remscope.scoring.internal.Edit;
import org.remscope.viewer.model.Navigator;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.page.TrackPanel;
import org.remscope.viewer.track.Track;

/** What a key would exclude or keep: the selection, what the pointer is on, or what was gone to. */
final class Subjects extends MouseAdapter {
  private static final int REACH = 2;
  private static final double LONGEST_EVENT_SECONDS = 120;

  /** A span, and what a menu calls it. */
  record Subject(String name, Span span) {}

  private final ViewerModel model;
  private Optional<MouseEvent> pointer = Optional.empty();
  private Optional<Span> artefactGoneTo = Optional.empty();

  /** A pointer that rests while the page turns is on something by chance. */
  private boolean hasMoved;

  Subjects(ViewerModel model) {
    this.model = model;
    model.listen(change -> hasMoved &= change != ViewerModel.Change.PAGE);
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    pointer = Optional.of(event);
    hasMoved = true;
  }

  @Override
  public void mousePressed(MouseEvent event) {
    mouseMoved(event);
  }

  @Override
  public void mouseExited(MouseEvent event) {
    pointer = Optional.empty();
  }

  Optional<Subject> ofKey() {
    return selected()
        .or(() -> pointedAt().filter(any -> hasMoved))
        .or(this::goneTo)
        .or(this::pointedAt);
  }

  Optional<Subject> ofMenu() {
    return selected().or(this::pointedAt);
  }

  Optional<Double> pointerSeconds() {
    return pointer
        .filter(event -> axis(event).covers(event.getX()))
        .map(event -> axis(event).secondsAt(event.getX()));
  }

  /** The artefacts, and the time that has been decided on. Those that touch count as one. */
  private List<Span> doubtful() {
    return new SpanSet(artefacts().stream().map(Artefact::span).toList())
        .plus(model.edits().time(Edit.Kind.EXCLUDE))
        .plus(model.edits().time(Edit.Kind.KEEP))
        .spans();
  }

  /** Goes to the next artefact in this direction, and says what there is to know of it. */
  String step(int direction) {
    List<Span> all = doubtful();
    Span page = model.page();
    Optional<Span> from = goneTo().map(Subject::span);
    Optional<Span> next =
        direction == Navigator.FORWARD
            ? all.stream()
                .filter(
                    span ->
                        from.map(left -> span.startSeconds() >= left.endSeconds())
                            .orElse(span.endSeconds() > page.startSeconds()))
                .findFirst()
            : all.stream()
                .filter(span -> span.endSeconds() <= from.orElse(page).startSeconds())
                .reduce((first, last) -> last);
    if (next.isEmpty()) {
      return !all.isEmpty()
          ? "There is no " + (direction == Navigator.FORWARD ? "later" : "earlier") + " artefact."
          : model.result().isPresent()
              ? "No artefact was found in the bouts."
              : "Artefacts are found by an analysis. Use Analyze REM first.";
    }
    Span span = next.get();
    show(span);
    artefactGoneTo = next;
    return "Artefact %s of %s: %s, %s. X excludes it, K keeps it."
        .formatted(
            all.indexOf(span) + 1,
            all.size(),
            kinds(span),
            Phrases.duration(span.durationSeconds()));
  }

  /** On a page of whole epochs, with some of the signal on each side to judge it by. */
  private void show(Span span) {
    double length =
        Math.ceil(1.3 * span.durationSeconds() / model.epochSeconds()) * model.epochSeconds();
    model.select(Optional.empty());
    model.showTarget(span, span.startSeconds() - (length - span.durationSeconds()) / 2, length);
  }

  private String kinds(Span span) {
    return artefacts().stream()
        .filter(artefact -> artefact.span().intersection(span).isPresent())
        .map(artefact -> artefact.kind().text())
        .distinct()
        .reduce((one, other) -> one + " and " + other)
        .orElse("marked");
  }

  private List<Artefact> artefacts() {
    return model.result().map(result -> Artefact.of(result.night())).orElse(List.of());
  }

  private Optional<Subject> selected() {
    return model.selection().map(span -> new Subject("the Selection", span));
  }

  private Optional<Subject> goneTo() {
    return model
        .target()
        .filter(
            span ->
                artefactGoneTo.equals(model.target()) || isEvent(span) || doubtful().contains(span))
        .map(span -> new Subject("This", span));
  }

  /** Lists and tables also go to bouts and cycles, which one key is not to exclude. */
  private boolean isEvent(Span span) {
    return span.durationSeconds() > 0
        && span.durationSeconds() <= LONGEST_EVENT_SECONDS
        && model.boutSpans().stream()
            .noneMatch(bout -> SpanSet.of(bout).minus(SpanSet.of(span)).seconds() < 1);
  }

  private Optional<Subject> pointedAt() {
    return pointerSeconds()
        .flatMap(
            seconds -> {
              double reach = REACH * axis(pointer.orElseThrow()).secondsPerUnit();
              Span near = new Span(seconds - reach, seconds + reach);
              MouseEvent event = pointer.orElseThrow();
              List<Span> onTrack =
                  event.getComponent() instanceof TrackPanel tracks
                      ? tracks.trackAt(event.getY()).map(Track::events).orElse(List.of())
                      : List.of();
              List<Span> found = artefacts().stream().map(Artefact::span).toList();
              // An artefact's bar stands for all that touch it, as they do in the other lead.
              return shortest(
                      onTrack.stream().filter(span -> !found.contains(span)).toList(),
                      near,
                      "This Event")
                  .or(() -> shortest(doubtful(), near, "This Artefact"))
                  .or(() -> shortest(model.eogEvents(), near, "This Event"));
            });
  }

  private static Optional<Subject> shortest(List<Span> spans, Span near, String name) {
    return spans.stream()
        .filter(span -> span.intersection(near).isPresent())
        .min(Comparator.comparingDouble(Span::durationSeconds))
        .map(span -> new Subject(name, span));
  }

  private TimeAxis axis(MouseEvent event) {
    return TimeAxis.of(model.page(), (JComponent) event.getComponent());
  }
}
