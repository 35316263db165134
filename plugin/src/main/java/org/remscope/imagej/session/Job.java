package org.remscope.imagej.session;

import ij.IJ;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.remscope.base.Progress;

/** One run of a command: who asked, the recording it holds, its progress, and whether to stop. */
public final class Job implements AutoCloseable {
  private static final int STEPS = 200;

  private final boolean scripted;
  private volatile Optional<Session> target;
  private volatile Optional<Session> held = Optional.empty();
  private volatile boolean stopped;
  private Runnable lastStep = () -> {};

  private Job(boolean scripted, Optional<Session> target) {
    this.scripted = scripted;
    this.target = target;
  }

  public static Job onFrontRecording(boolean scripted) {
    return new Job(scripted, Optional.empty());
  }

  /** For what the user does in a viewer. */
  public static Job on(Session session) {
    return new Job(false, Optional.of(session));
  }

  /** Whether a macro or script asked, so that nobody is there to answer a dialog. */
  public boolean isScripted() {
    return scripted;
  }

  /** The recording to act on. */
  public Session target() {
    target = target.or(() -> Optional.of(Sessions.front(scripted)));
    return target.orElseThrow();
  }

  /**
   * The same, and with results that have followed its edits. No other job gets it until this ends.
   */
  public Session session() {
    if (held.isEmpty()) {
      Session session = target();
      session.claim(this);
      held = Optional.of(session);
      session.follower().catchUp();
    }
    return held.orElseThrow();
  }

  /** Empty for a command that needed none. */
  public Optional<Session> actedOn() {
    return target;
  }

  /** Starts a step that shows in ImageJ's progress bar and in the viewer, and that Esc stops. */
  public Progress progress(String what) {
    IJ.resetEscape();
    AtomicInteger shown = new AtomicInteger(-1);
    Progress progress =
        fraction -> {
          if (stopped || IJ.escapePressed()) {
            stopped = true;
            throw new CancellationException();
          }
          int step = (int) (fraction * STEPS);
          if (shown.getAndAccumulate(step, Math::max) < step) {
            IJ.showStatus(what + "... (Esc stops)");
            IJ.showProgress(step, STEPS);
            held.ifPresent(session -> session.window().setBusy(what, fraction));
          }
        };
    progress.report(0);
    return progress;
  }

  /** Puts off a last step until the command is recorded, for one that ImageJ records by itself. */
  public void finishWith(Runnable step) {
    lastStep = step;
  }

  void finish() {
    lastStep.run();
  }

  void stop() {
    stopped = true;
  }

  public void clearProgress() {
    IJ.showProgress(1.0);
    IJ.showStatus("");
    held.ifPresent(session -> session.window().clearBusy());
  }

  @Override
  public void close() {
    clearProgress();
    held.ifPresent(Session::release);
  }
}
