package org.remscope.viewer.model;

import org.remscope.recording.Span;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;

/** Where the epochs lie, also after the scoring's end and in a night that has none. */
public record EpochGrid(double offsetSeconds, double epochSeconds) {
  public static EpochGrid of(ViewerModel model) {
    return new EpochGrid(
        model.hypnogram().map(Hypnogram::offsetSeconds).orElse(0.0), model.epochSeconds());
  }

  /** Below 1 before the scoring starts. */
  public int at(double seconds) {
    return (int) Math.floor((seconds - offsetSeconds) / epochSeconds + 1e-9) + 1;
  }

  /** The one in the middle of a page. */
  public int on(Span page) {
    return at(page.startSeconds() + page.durationSeconds() / 2);
  }

  /** Without what lies before the recording. */
  public Span span(int epoch) {
    return new Span(
        Math.max(0, offsetSeconds + (epoch - 1) * epochSeconds),
        Math.max(0, offsetSeconds + epoch * epochSeconds));
  }

  public static Stage stage(ViewerModel model, int epoch) {
    return model
        .hypnogram()
        .filter(scored -> epoch >= 1 && epoch <= scored.epochs())
        .map(scored -> scored.stage(epoch))
        .orElse(Stage.UNSCORED);
  }
}
