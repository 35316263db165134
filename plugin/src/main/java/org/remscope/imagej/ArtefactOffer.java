package org.remscope.imagej;

import java.util.Comparator;
import java.util.List;
import org.remscope.analysis.NightResult;
import org.remscope.base.Phrases;
import org.remscope.chart.ArtefactTime;
import org.remscope.chart.ResultWords;
import org.remscope.cycles.internal.CycleOptions;
import org.remscope.imagej.dialog.ArtefactFields;
import org.remscope.imagej.dialog.EventThread;
import org.remscope.imagej.session.Session;
import org.remscope.internal.artefacts.ArtefactOptions;
import org.remscope.internal.step.Row;
import org.remscope.internal.step.TableKind;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.Note;
import org.remscope.recording.Span;
import org.remscope.viewer.OfferBar;

/** Offers in the viewer to analyze again without the artefacts, where they change the result. */
final class ArtefactOffer {
  private final Session session;
  private final List<Span> artefacts;

  private ArtefactOffer(Session session, List<Span> artefacts) {
    this.session = session;
    this.artefacts = artefacts;
  }

  static void make(Session session, NightResult result) {
    List<Bout> noted =
        result.bouts().stream().filter(bout -> bout.notes().contains(Note.ARTEFACTS)).toList();
    // The original program leaves nothing out, so the click could only fail.
    if (noted.isEmpty() || result.settings().get(CycleOptions.ORIGINAL)) {
      return;
    }
    ArtefactOffer offer = new ArtefactOffer(session, ArtefactTime.of(result).counted().spans());
    String text = sentence(result, noted);
    List<OfferBar.Offer> buttons =
        List.of(
            new OfferBar.Offer("Leave artefacts out", offer::accept),
            new OfferBar.Offer("Show next", offer::showNext));
    EventThread.run(() -> session.window().offer(text, buttons));
  }

  /** Of the worst bout, as the night's share can hide what happens to one. */
  private static String sentence(NightResult result, List<Bout> noted) {
    List<Row> rows = result.night().rows(TableKind.BOUTS);
    // NaN, where too little would be left, sorts as the greatest.
    Row worst =
        noted.stream()
            .map(bout -> rows.get(bout.number() - 1))
            .max(
                Comparator.comparingDouble(
                    row -> Math.abs(row.number("clean_pct_phasic") - row.number("pct_phasic"))))
            .orElseThrow();
    double clean = worst.number("clean_pct_phasic");
    return "Artefacts affect %s. Bout %s is %s phasic with them, and %s without."
        .formatted(
            Phrases.counted(noted.size(), "bout"),
            worst.count("bout"),
            ResultWords.percent(worst.number("pct_phasic")),
            Double.isNaN(clean) ? "too little is left" : ResultWords.percent(clean));
  }

  private void showNext() {
    if (!artefacts.isEmpty()) {
      double after = session.model().target().map(Span::startSeconds).orElse(-1.0);
      Span span =
          artefacts.stream()
              .filter(each -> each.startSeconds() > after)
              .findFirst()
              .orElse(artefacts.get(0));
      // With some of the signal on each side, to judge it by.
      double margin = span.durationSeconds() / 2;
      session.model().showTarget(span, span.startSeconds() - margin, 4 * margin);
    }
  }

  private void accept() {
    String last = session.lastAnalysis().orElseThrow().text(ArtefactOptions.EXCLUDE);
    AnalyzeMicrostructure.repeat(
        session, ArtefactOptions.EXCLUDE, ArtefactFields.withAuto(last, true));
  }
}
