package org.remscope.viewer.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.ResultTables;
import org.remscope.base.Table;
import org.remscope.chart.ArtefactTime;
import org.remscope.internal.settings.OptionValues;
import org.remscope.internal.step.Corrections;
import org.remscope.internal.step.Night;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.Event;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.Edit;
import org.remscope.scoring.internal.Edits;

/**
 * An open recording, what is known about it, and the part of it that is on the screen. It is
 * changed on the event thread; the getters are safe on any.
 */
public final class ViewerModel {
  private static final double SHORTEST_PAGE_SECONDS = 1;

  private static final double MARGIN = 0.02;

  /** What a listener is told has changed. */
  public enum Change {
    CONTENT,
    PAGE,
    SELECTION,
    /** After CONTENT, if the edits also changed the stages. */
    EDITS
  }

  private final Recording recording;
  private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
  private volatile Optional<Scoring> scoring = Optional.empty();
  private volatile Optional<Scoring> unedited = Optional.empty();
  private volatile ArtefactTime artefacts = ArtefactTime.NONE;
  private volatile Optional<CyclesResult> cycles = Optional.empty();
  private volatile Optional<NightResult> result = Optional.empty();
  private volatile Optional<Span> selection = Optional.empty();
  private volatile Optional<Span> target = Optional.empty();
  private volatile EditHistory history = EditHistory.of(Edits.NONE);
  private volatile boolean isScoring;
  private volatile Span page;

  public ViewerModel(Recording recording) {
    this.recording = recording;
    page = new Span(0, Math.min(Hypnogram.USUAL_EPOCH_SECONDS, recording.durationSeconds()));
  }

  public Recording recording() {
    return recording;
  }

  /** As it is shown: with the epochs that the edits rescore. */
  public Optional<Scoring> scoring() {
    return scoring;
  }

  /** As it was read. Every analysis starts from this, so that an edit can be taken back. */
  public Optional<Scoring> uneditedScoring() {
    return unedited;
  }

  /** What the user has decided, oldest first. The result follows a moment later. */
  public Edits edits() {
    return history.edits();
  }

  /** Replaces the edits, and forgets what could be redone. */
  public void setEdits(Edits edits) {
    change(EditHistory.of(edits));
  }

  /** Takes the result that has followed an edit. Page and selection stay as they are. */
  public void follow(NightResult followed) {
    artefacts = ArtefactTime.of(followed);
    result = Optional.of(followed);
    follow(followed.scored().or(() -> cycles.filter(any -> unedited.isPresent())));
  }

  public void follow(Optional<CyclesResult> followed) {
    cycles = followed;
    scoring = edits().rescore(unedited, recording);
    tell(Change.CONTENT);
  }

  /** Whether a key gives the page's epoch a stage. */
  public boolean isScoring() {
    return isScoring;
  }

  public void setScoringMode(boolean isOn) {
    isScoring = isOn;
    tell(Change.SELECTION);
  }

  public void edit(Edit edit) {
    change(history.with(edit));
  }

  public Optional<Edit> toUndo() {
    return history.toUndo();
  }

  public Optional<Edit> toRedo() {
    return history.toRedo();
  }

  public void undo() {
    change(history.undo());
  }

  public void redo() {
    change(history.redo());
  }

  private void change(EditHistory next) {
    history = next;
    Optional<Scoring> rescored = edits().rescore(unedited, recording);
    if (!rescored.equals(scoring)) {
      scoring = rescored;
      tell(Change.CONTENT);
    }
    tell(Change.EDITS);
  }

  /** Shows a stored result in place of all that is known, with its edits and its scoring. */
  public void restore(NightResult stored) {
    unedited = stored.corrections().unedited();
    history = EditHistory.of(stored.corrections().edits());
    setResult(stored);
    tell(Change.EDITS);
  }

  /** The same for cycles alone. */
  public void restore(CyclesResult stored, Corrections corrections) {
    unedited = corrections.unedited();
    history = EditHistory.of(corrections.edits());
    artefacts = ArtefactTime.NONE;
    result = Optional.empty();
    setCycles(stored);
    tell(Change.EDITS);
  }

  public ArtefactTime artefacts() {
    return artefacts;
  }

  /** Also clears the cycles and the result, which followed from the scoring before. */
  public void setScoring(Scoring loaded) {
    unedited = Optional.of(loaded);
    scoring = edits().rescore(unedited, recording);
    artefacts = ArtefactTime.NONE;
    cycles = Optional.empty();
    result = Optional.empty();
    tell(Change.CONTENT);
  }

  public Optional<CyclesResult> cycles() {
    return cycles;
  }

  public void setCycles(CyclesResult detected) {
    scoring = Optional.of(detected.scoring());
    cycles = Optional.of(detected);
    tell(Change.CONTENT);
  }

  public Optional<NightResult> result() {
    return result;
  }

  /** Takes over the result's scoring and cycles, and turns to its first bout if none is in view. */
  public void setResult(NightResult analyzed) {
    unedited = analyzed.corrections().unedited().or(() -> unedited);
    if (analyzed.scored().isPresent() || unedited.isEmpty()) {
      cycles = analyzed.scored();
      scoring = cycles.map(CyclesResult::scoring);
    }
    artefacts = ArtefactTime.of(analyzed);
    result = Optional.of(analyzed);
    selection = Optional.empty();
    target = Optional.empty();
    if (currentBout().isEmpty() && !analyzed.bouts().isEmpty()) {
      Span first = analyzed.bouts().get(0).span();
      page = fitted(first.startSeconds(), page.durationSeconds());
      target = Optional.of(first);
    }
    tell(Change.CONTENT);
  }

  /** The stretch that is on the screen. */
  public Span page() {
    return page;
  }

  /** Shows all of this span, with a small margin. */
  public void goTo(Span span) {
    target = Optional.of(span);
    page = frame(span);
    tell(Change.PAGE);
  }

  /** The span that the user dragged. */
  public Optional<Span> selection() {
    return selection;
  }

  /** The bout that was last gone to, else the one that fills most of the page. */
  public Optional<Bout> currentBout() {
    Span wanted = target.orElse(page);
    return bouts().stream()
        .filter(bout -> overlapSeconds(bout, wanted) > 0)
        .max(Comparator.comparingDouble(bout -> overlapSeconds(bout, wanted)));
  }

  public List<Bout> bouts() {
    return result.map(NightResult::bouts).orElse(List.of());
  }

  /** Every table that the steps made of the analysis, else of the cycles. */
  public List<Table> tables() {
    return result
        .map(NightResult::tables)
        .or(() -> cycles.map(ResultTables::all))
        .orElse(List.of());
  }

  public Optional<Hypnogram> hypnogram() {
    return scoring.map(Scoring::hypnogram);
  }

  public double epochSeconds() {
    return hypnogram().map(Hypnogram::epochSeconds).orElse(Hypnogram.USUAL_EPOCH_SECONDS);
  }

  public Span night() {
    return new Span(0, recording.durationSeconds());
  }

  /** The page that shows all of this span, with a small margin. */
  Span frame(Span span) {
    double length = Math.max(SHORTEST_PAGE_SECONDS, span.durationSeconds() * (1 + 2 * MARGIN));
    return fitted(span.startSeconds() - (length - span.durationSeconds()) / 2, length);
  }

  /** The bouts; before an analysis, the runs of scored REM stand in for them. */
  public List<Span> boutSpans() {
    if (result.isPresent() || scoring.isEmpty()) {
      return bouts().stream().map(Bout::span).toList();
    }
    Hypnogram hypnogram = hypnogram().orElseThrow();
    return hypnogram.runs().stream()
        .filter(run -> run.stage() == Stage.R)
        .flatMap(
            run -> hypnogram.span(run.firstEpoch(), run.lastEpoch()).intersection(night()).stream())
        .toList();
  }

  /** The SEM and REM events of every bout. */
  public List<Span> eogEvents() {
    return bouts().stream()
        .flatMap(
            bout -> Stream.concat(bout.events(Band.SEM).stream(), bout.events(Band.REM).stream()))
        .map(Event::span)
        .toList();
  }

  /** The bout or event that was gone to, until the page is moved in another way. */
  public Optional<Span> target() {
    return target;
  }

  public void showPage(double startSeconds, double lengthSeconds) {
    target = Optional.empty();
    page = fitted(startSeconds, lengthSeconds);
    tell(Change.PAGE);
  }

  public void showTarget(Span wanted, double startSeconds, double lengthSeconds) {
    target = Optional.of(wanted);
    page = fitted(startSeconds, lengthSeconds);
    tell(Change.PAGE);
  }

  public void select(Optional<Span> span) {
    selection = span.flatMap(night()::intersection);
    tell(Change.SELECTION);
  }

  public void listen(Consumer<Change> listener) {
    listeners.add(listener);
  }

  private Span fitted(double startSeconds, double lengthSeconds) {
    double duration = recording.durationSeconds();
    double length = Math.min(duration, Math.max(SHORTEST_PAGE_SECONDS, lengthSeconds));
    double start = Math.max(0, Math.min(duration - length, startSeconds));
    return new Span(start, start + length);
  }

  private static double overlapSeconds(Bout bout, Span span) {
    return bout.span().intersection(span).map(Span::durationSeconds).orElse(0.0);
  }

  private void tell(Change change) {
    listeners.forEach(listener -> listener.accept(change));
  }

  /** What is known, as the layers take it. */
  public Night known() {
    Night bare = new Night(recording.path(), OptionValues.DEFAULTS, false);
    Night night = result.map(NightResult::night).orElse(bare);
    return scoring
        .map(loaded -> night.keepScoring(loaded, cycles.map(CyclesResult::cycles)))
        .orElse(night);
  }
}
