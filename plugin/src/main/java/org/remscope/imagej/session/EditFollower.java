package org.remscope.imagej.session;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.base.Phrases;
import org.remscope.base.Progress;
import org.remscope.base.internal.Memo;
import org.remscope.chart.ResultWords;
import org.remscope.cycles.internal.CycleOptions;
import org.remscope.imagej.dialog.EventThread;
import org.remscope.imagej.dialog.Messages;
import org.remscope.internal.artefacts.ArtefactOptions;
import org.remscope.internal.message.Message;
import org.remscope.internal.step.Corrections;
import org.remscope.microstructure.Bout;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.internal.Edit;
import org.remscope.scoring.internal.Edits;
import org.remscope.viewer.OfferBar;
import org.remscope.viewer.model.ViewerModel;

/**
 * Makes a session's results follow its edits, with the last settings. Edits that come while it
 * works are taken together in its next turn.
 */
public final class EditFollower {
  private final Session session;
  private final SessionCommands commands;
  private final Memo memo = new Memo();
  private final AtomicBoolean isDue = new AtomicBoolean();

  /** Each renews an open figure, and says whether it is still open. */
  private final List<Predicate<NightResult>> figures = new CopyOnWriteArrayList<>();

  /** The warnings of the results that edits have replaced. Used on the event thread only. */
  private final Set<String> earlierWarnings = new HashSet<>();

  /** The viewer's edits when the results were made or last tried. */
  private volatile List<Edit> tried = List.of();

  private volatile List<Edit> followed = List.of();
  private volatile Optional<Message> obstacle = Optional.empty();
  private volatile String remark = "";

  EditFollower(Session session, SessionCommands commands) {
    this.session = session;
    this.commands = commands;
  }

  /** Every analysis comes through here, so that the next edit costs only its bout. */
  public NightResult analyze(Edits edits, Settings settings, Progress progress) {
    Corrections corrections = new Corrections(edits, session.model().uneditedScoring());
    return memo.during(() -> Analysis.night(session.recording(), corrections, settings, progress));
  }

  /**
   * New results are shown, made when the viewer had these edits. Older figures stay, to compare.
   */
  void restart(Edits edits) {
    figures.clear();
    tried = edits.rows();
    followed = tried;
    obstacle = Optional.empty();
  }

  public void addFigure(Predicate<NightResult> renew) {
    figures.add(renew);
  }

  private void renewFigures(NightResult result) {
    figures.removeAll(figures.stream().filter(renew -> !renew.test(result)).toList());
  }

  /** Says what the user did, and follows it in the background. */
  public void after(String done) {
    remark = done;
    session.window().tell(done);
    soon();
  }

  /** A command that holds the session calls this again when it ends. */
  public void soon() {
    if (!tried.equals(session.model().edits().rows()) && !isDue.getAndSet(true)) {
      EventThread.leave(this::inBackground);
    }
  }

  private synchronized void inBackground() {
    isDue.set(false);
    if (!session.isBusy()) {
      catchUp();
    }
  }

  /** Returns when the results have followed, or cannot. Call off the event thread. */
  public synchronized void catchUp() {
    Edits edits = session.edits().current();
    if (edits.rows().equals(tried) || session.isClosed()) {
      return;
    }
    tried = edits.rows();
    try {
      follow(edits);
      followed = tried;
      obstacle = Optional.empty();
    } catch (RuntimeException | OutOfMemoryError e) {
      if (!session.isClosed()) {
        failed(Messages.explanation(e));
      }
    } finally {
      session.retitle();
    }
  }

  public boolean hasFailed() {
    return obstacle.isPresent();
  }

  /** Numbers that lack an edit must not be saved or read as if they had it. */
  public void requireCurrent() {
    if (obstacle.isPresent()) {
      throw InputException.of(
          "The results do not follow the last edits, which are kept. ", obstacle.get());
    }
  }

  private void follow(Edits edits) {
    ViewerModel model = session.model();
    if (model.result().isPresent()) {
      NightResult old = model.result().orElseThrow();
      Settings settings = session.lastAnalysis().orElseThrow();
      boolean isBack = edits.rows().equals(followed);
      NightResult result = isBack ? old : analyze(edits, applying(settings), progress());
      session.showFollowed(
          !isBack,
          () -> {
            boolean wasOffering = session.window().isOffering();
            model.follow(result);
            ResultWindows.follow(session, result.tables());
            withdrawSettledWarnings(old, result);
            if (wasOffering) {
              commands.offerArtefacts(result);
            }
            session.window().tell(remark + effect(old, result));
          });
      // The result stands even if a figure of it cannot be drawn.
      followed = edits.rows();
      renewFigures(result);
    } else if (model.cycles().isPresent()) {
      CyclesResult old = model.cycles().orElseThrow();
      Optional<Scoring> scoring = edits.rescore(model.uneditedScoring(), session.recording());
      boolean isSame = edits.rows().equals(followed) || scoring.equals(Optional.of(old.scoring()));
      Optional<CyclesResult> cycles =
          isSame
              ? Optional.of(old)
              : scoring.map(edited -> Analysis.cycles(edited, applying(old.settings())));
      session.showFollowed(
          !isSame,
          () -> {
            model.follow(cycles);
            ResultWindows.follow(session, model.tables());
            session.window().tell(remark);
          });
    }
  }

  /** A warning whose numbers have only changed still stands. */
  private void withdrawSettledWarnings(NightResult old, NightResult now) {
    old.remarks().warnings().stream().map(Messages::forPeople).forEach(earlierWarnings::add);
    if (now.remarks().warnings().size() < old.remarks().warnings().size()) {
      now.remarks().warnings().stream().map(Messages::forPeople).forEach(earlierWarnings::remove);
      session.window().withdrawWarnings(earlierWarnings);
    }
  }

  private static Settings applying(Settings settings) {
    if (settings.get(CycleOptions.ORIGINAL)) {
      throw InputException.of(
          CycleOptions.ORIGINAL, " is on, which applies no edits. Analyze again without it.");
    }
    if (!EditsStore.areApplied(settings)) {
      throw InputException.of(
          "The last analysis had ",
          ArtefactOptions.EDITS.as("none"),
          ". Analyze again without that.");
    }
    return settings;
  }

  private Progress progress() {
    return fraction -> {
      if (session.isClosed()) {
        throw new CancellationException();
      }
    };
  }

  /** Of the bout on the page. */
  private String effect(NightResult old, NightResult now) {
    return session
        .model()
        .currentBout()
        .map(
            bout -> {
              Optional<String> was =
                  old.bouts().stream()
                      .filter(each -> each.span().intersection(bout.span()).isPresent())
                      .findFirst()
                      .map(EditFollower::phasic)
                      .filter(text -> !text.equals(phasic(bout)));
              return " Bout "
                  + bout.number()
                  + " is "
                  + phasic(bout)
                  + was.map(text -> "; it was " + text).orElse("")
                  + ".";
            })
        .orElse(" The night has " + Phrases.counted(now.bouts().size(), "bout") + ".");
  }

  private static String phasic(Bout bout) {
    return bout.shares()
        .map(shares -> ResultWords.percent(shares.phasicPercent()) + " phasic")
        .orElse("without sub-stages");
  }

  private void failed(Message why) {
    String words = Messages.forPeople(why);
    if (!obstacle.equals(Optional.of(why))) {
      Messages.heading("the results do not follow the last edits, which are kept");
      Messages.line(why);
    }
    obstacle = Optional.of(why);
    boolean isSplit = why.names(CycleOptions.SPLIT);
    OfferBar.Offer again =
        new OfferBar.Offer(
            isSplit ? "Split anew" : "Analyze again...",
            () -> EventThread.leave(() -> commands.analyzeAgain(isSplit)));
    String text =
        "The numbers are out of date; your edits are kept. "
            + (isSplit ? "The split of a long NREM part no longer fits the stages." : words);
    EventThread.run(() -> session.window().offer(text, List.of(again)));
  }
}
