package org.remscope.viewer.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.remscope.recording.Span;
import org.remscope.scoring.Hypnogram;

/** Moves the page: by epoch, by zoom step, and from bout to bout or event to event. */
public final class Navigator {
  public static final int FORWARD = 1;
  public static final int BACK = -1;

  private static final double TOLERANCE = 1e-6;
  private static final double LONGEST_KEPT_PAGE_SECONDS = 600;
  private static final double[] PAGE_SECONDS = {
    1, 2, 3, 5, 10, 15, 20, 30, 60, 120, 300, 600, 1200, 1800, 3600, 7200, 14_400, 28_800, 57_600
  };
  private static final Comparator<Span> BY_TIME =
      Comparator.comparingDouble(Span::startSeconds).thenComparingDouble(Span::endSeconds);

  private final ViewerModel model;

  /** The page that was left for a look at the whole night. */
  private Optional<Span> beforeNight = Optional.empty();

  public Navigator(ViewerModel model) {
    this.model = model;
  }

  /** To the next border between epochs; a page shorter than an epoch moves by its own length. */
  public void stepEpoch(int direction) {
    double steps = (start() - gridOrigin()) / gridSeconds();
    double next =
        direction == FORWARD ? Math.floor(steps + TOLERANCE) + 1 : Math.ceil(steps - TOLERANCE) - 1;
    model.showPage(gridOrigin() + next * gridSeconds(), length());
  }

  public void shift(double pages) {
    model.showPage(start() + pages * length(), length());
  }

  public void toStart() {
    model.showPage(0, length());
  }

  public void toEnd() {
    model.showPage(model.night().endSeconds(), length());
  }

  /** Puts this time near the middle of a page that starts with an epoch. */
  public void centreOn(double seconds) {
    double steps = Math.floor((seconds - length() / 2 - gridOrigin()) / gridSeconds() + 0.5);
    model.showPage(gridOrigin() + steps * gridSeconds(), length());
  }

  /** Starts the page at this time, and makes it an epoch long if it is a long one. */
  public void goToTime(double seconds) {
    model.showPage(seconds, closeLength());
  }

  public void startAt(double seconds) {
    model.showPage(seconds, length());
  }

  /** Keeps the page's start; coming from a long page, goes to its middle. */
  public void setLength(double seconds) {
    boolean fromAfar = length() > LONGEST_KEPT_PAGE_SECONDS && seconds < length();
    double middle = middle();
    model.showPage(start(), seconds);
    if (fromAfar) {
      centreOn(middle);
    }
  }

  public void showEpoch() {
    double middle = middle();
    model.showPage(start(), model.epochSeconds());
    centreOn(middle);
  }

  public void showNight() {
    if (!showsNight()) {
      beforeNight = Optional.of(model.page());
    }
    model.showPage(0, model.night().durationSeconds());
  }

  /** One step in or out, around the bout or event that was gone to, else the page's middle. */
  public void zoom(boolean in) {
    Optional<Span> target = model.target();
    Span around = target.flatMap(model.page()::intersection).orElse(model.page());
    double middle = around.startSeconds() + around.durationSeconds() / 2;
    zoom(in, middle);
    target.ifPresent(kept -> model.showTarget(kept, start(), length()));
  }

  /** One step in or out; this time stays where it is on the screen. */
  public void zoom(boolean in, double fixedSeconds) {
    double now = length();
    DoubleStream steps = Arrays.stream(PAGE_SECONDS);
    double next =
        in
            ? steps.filter(step -> step < now - TOLERANCE).max().orElse(now)
            : steps.filter(step -> step > now + TOLERANCE).min().orElse(2 * now);
    model.showPage(fixedSeconds - (fixedSeconds - start()) * next / now, next);
  }

  /** Says whether there was a bout to go to. */
  public boolean stepBout(int direction) {
    List<Span> bouts = model.boutSpans();
    double from = model.target().map(Span::startSeconds).orElse(start());
    boolean atFirstSight = model.target().isEmpty() && length() > LONGEST_KEPT_PAGE_SECONDS;
    double passed = atFirstSight ? from - TOLERANCE : from + TOLERANCE;
    Optional<Span> next =
        direction == FORWARD
            ? bouts.stream().filter(bout -> bout.startSeconds() > passed).min(BY_TIME)
            : bouts.stream().filter(bout -> bout.startSeconds() < from - TOLERANCE).max(BY_TIME);
    next.ifPresent(this::showBout);
    return next.isPresent();
  }

  /** The next SEM or REM event, in the middle of the page. */
  public boolean stepEvent(int direction) {
    List<Span> events = model.eogEvents();
    double edge = model.target().map(Span::startSeconds).orElse(start());
    Span from = model.target().filter(events::contains).orElse(new Span(edge, edge));
    Optional<Span> next =
        direction == FORWARD
            ? events.stream().filter(event -> BY_TIME.compare(event, from) > 0).min(BY_TIME)
            : events.stream().filter(event -> BY_TIME.compare(event, from) < 0).max(BY_TIME);
    next.ifPresent(this::showEvent);
    return next.isPresent();
  }

  /** Keeps the zoom, unless the page is a long one or was fitted around the bout before. */
  private void showBout(Span bout) {
    boolean wasFitted = model.target().map(model::frame).equals(Optional.of(model.page()));
    if (wasFitted || length() > LONGEST_KEPT_PAGE_SECONDS) {
      model.goTo(bout);
    } else {
      model.showTarget(bout, bout.startSeconds(), length());
    }
  }

  private void showEvent(Span event) {
    double length = closeLength();
    double lead = Math.max(length / 10, (length - event.durationSeconds()) / 2);
    model.showTarget(event, event.startSeconds() - lead, length);
  }

  /** Where a shorter page goes: from the whole night, back to where the user was. */
  private double middle() {
    Span page = beforeNight.filter(left -> showsNight()).orElse(model.page());
    beforeNight = Optional.empty();
    return page.startSeconds() + page.durationSeconds() / 2;
  }

  private boolean showsNight() {
    return model.page().equals(model.night());
  }

  private double closeLength() {
    return length() > LONGEST_KEPT_PAGE_SECONDS ? model.epochSeconds() : length();
  }

  private double gridOrigin() {
    return model.hypnogram().map(Hypnogram::offsetSeconds).orElse(0.0);
  }

  private double gridSeconds() {
    return Math.min(model.epochSeconds(), length());
  }

  private double start() {
    return model.page().startSeconds();
  }

  private double length() {
    return model.page().durationSeconds();
  }
}
