package org.remscope.viewer.page;

import java.util.List;
import java.util.Optional;
import javax.swing.Timer;
import org.remscope.viewer.model.SignalSource;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.model.Waveform;
import org.remscope.viewer.model.WaveformReader;

/**
 * Reads the page in the background and says when to draw it. A page that comes quickly is drawn
 * once, whole; a slow one is drawn as it arrives. Descriptors have a thread of their own, since
 * working out a bout takes far longer than reading a page.
 */
public final class PageReading {
  private static final int REDRAW_MILLIS = 100;

  private final WaveformReader signals = new WaveformReader("REMscope signals", this::redraw);
  private final WaveformReader descriptors =
      new WaveformReader("REMscope descriptors", this::redraw);
  private final Timer timer = new Timer(REDRAW_MILLIS, event -> redraw());
  private final Runnable draw;
  private Optional<Request> requested = Optional.empty();

  private record Request(List<SignalSource> sources, TimeAxis axis) {}

  public PageReading(Runnable draw) {
    this.draw = draw;
  }

  void request(List<SignalRow> rows, TimeAxis axis) {
    Optional<Request> request =
        Optional.of(new Request(rows.stream().map(SignalRow::source).toList(), axis));
    if (request.equals(requested)) {
      return;
    }
    requested = request;
    signals.request(
        rows.stream().filter(TraceRow.class::isInstance).map(SignalRow::source).toList(), axis);
    descriptors.request(
        rows.stream().filter(DescriptorRow.class::isInstance).map(SignalRow::source).toList(),
        axis);
    drawSoon();
  }

  /** At once if nothing is being read, else when it is there or has taken too long. */
  public void drawSoon() {
    if (isReading()) {
      timer.start();
    } else {
      redraw();
    }
  }

  Optional<Waveform> of(SignalRow row) {
    return (row instanceof DescriptorRow ? descriptors : signals).of(row.source());
  }

  public boolean isReading() {
    return signals.isReading() || descriptors.isReading();
  }

  public boolean isFinished() {
    return signals.isFinished() && descriptors.isFinished();
  }

  public double fraction() {
    return Math.min(signals.fraction(), descriptors.fraction());
  }

  public void stop() {
    signals.stop();
    descriptors.stop();
    redraw();
  }

  public void resume() {
    signals.resume();
    descriptors.resume();
    drawSoon();
  }

  /** Lets go of the descriptors of the result before, which are large. */
  public void forgetDescriptors() {
    descriptors.forget();
  }

  public void close() {
    timer.stop();
    signals.close();
    descriptors.close();
  }

  private void redraw() {
    if (!isReading()) {
      timer.stop();
    }
    draw.run();
  }
}
