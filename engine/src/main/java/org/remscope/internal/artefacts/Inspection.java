package org.remscope.internal.artefacts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.remscope.base.Workers;
import org.remscope.internal.settings.OptionValues;
import org.remscope.microstructure.Note;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.internal.Lead;
import org.remscope.recording.internal.Omitted;
import org.remscope.recording.internal.SampleRange;
import org.remscope.recording.internal.SpanSet;
import org.remscope.signal.Amplitudes;

/**
 * What is doubtful in one bout.
 *
 * @param excluded what is left out
 * @param ifClean what would be with auto added
 * @param notes about its leads
 */
record Inspection(List<Artefact> artefacts, SpanSet excluded, SpanSet ifClean, List<Note> notes) {
  private static final double MOST_CORRELATION = 0.5;
  private static final double MOST_RMS_RATIO = 3;

  /** Inspects the leads before they are subtracted. */
  record Task(
      Recording recording,
      List<Lead> leads,
      int bout,
      SampleRange range,
      OptionValues settings,
      Wishes wishes)
      implements Workers.Task<Inspection> {
    @Override
    public long bytes() {
      return 20 * range.count();
    }

    @Override
    public Inspection run() {
      List<LeadScan> scans = new ArrayList<>();
      List<Artefact> found = new ArrayList<>();
      for (Lead lead : leads) {
        LeadScan scan =
            new LeadScan(lead.read(recording, range), range, settings.get(ArtefactOptions.FLAT));
        scans.add(scan);
        if (lead.isInMicrovolts()) {

          double large = settings.get(ArtefactOptions.LARGE) * (lead.isOneSide() ? 1 : 2);
          String label = lead.channel().label();
          add(found, scan.large(large), label, Artefact.Kind.LARGE, false);
          add(
              found,
              scan.muscle(
                  settings.get(ArtefactOptions.MUSCLE),
                  settings.get(ArtefactOptions.MUSCLE_RATIO),
                  large / 2),
              label,
              Artefact.Kind.MUSCLE,
              false);
          add(found, scan.flat(), label, Artefact.Kind.FLAT, false);
        }
      }
      SpanSet time = Artefact.time(found, any -> true);
      SpanSet excluded = inSamples(wishes.excluded(wishes.isAuto() ? time : SpanSet.EMPTY));
      SpanSet ifClean = inSamples(wishes.excluded(time));
      add(found, inSamples(wishes.marked()), "", Artefact.Kind.MARKED, false);
      add(found, inSamples(wishes.annotated()), "", Artefact.Kind.ANNOTATION, false);
      // One that is only partly left out becomes a row for each part.
      List<Artefact> rows = new ArrayList<>();
      for (Artefact artefact : found) {
        add(rows, excluded.within(artefact.span()), artefact.trace(), artefact.kind(), true);
        add(
            rows,
            SpanSet.of(artefact.span()).minus(excluded),
            artefact.trace(),
            artefact.kind(),
            false);
      }
      rows.sort(Comparator.comparingDouble(artefact -> artefact.span().startSeconds()));
      return new Inspection(
          rows,
          excluded,
          ifClean,
          scans.size() == 2
              ? compare(scans.get(0).eyeBand(excluded), scans.get(1).eyeBand(excluded))
              : List.of());
    }

    private SpanSet inSamples(SpanSet time) {
      return new SpanSet(new Omitted(range, time.spans()).spans());
    }

    private void add(
        List<Artefact> to, SpanSet time, String trace, Artefact.Kind kind, boolean isExcluded) {
      for (Span span : time.spans()) {
        to.add(new Artefact(bout, span, trace, kind, isExcluded));
      }
    }
  }

  private static List<Note> compare(double[] one, double[] other) {
    double first = Math.sqrt(Amplitudes.sumOfSquares(one, 0, one.length, 0));
    double second = Math.sqrt(Amplitudes.sumOfSquares(other, 0, other.length, 0));
    double product = 0;
    for (int i = 0; i < one.length; i++) {
      product += one[i] * other[i];
    }
    // What is left of two dead leads is rounding error, and says nothing.
    boolean isAlive = Math.max(first, second) > 1e-6;
    List<Note> notes = new ArrayList<>();
    if (isAlive && product > MOST_CORRELATION * first * second && Math.min(first, second) > 1e-6) {
      notes.add(Note.LEADS_IN_PHASE);
    }
    if (isAlive && Math.max(first, second) > MOST_RMS_RATIO * Math.min(first, second)) {
      notes.add(Note.LEADS_DIFFER);
    }
    return notes;
  }
}
