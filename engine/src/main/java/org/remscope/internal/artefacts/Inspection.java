package org.remscope.internal.artefacts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.remscope.base.Workers;
import org.remscope.internal.settings.OptionValues;
import org.remscope.microstructure.Note;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.internal.Lead;
import org.remscope.recording.internal.Omitted;
import org.remscope.recording.internal.SampleRange;
import org.remscope.recording.internal.SpanSet;

/**
 * What is doubtful in one bout.
 *
 * @param excluded what is left out
 * @param ifClean what would be with auto added
 * @param notes about its leads
 */
record Inspection(List<Artefact> artefacts, SpanSet excluded, SpanSet ifClean, List<Note> notes) {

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
      return 10 * range.count();
    }

    @Override
    public Object key() {
      return List.of(
          recording,
          leads,
          bout,
          range,
          settings.with(ArtefactOptions.EDITS, ""),
          wishes.within(range.span()));
    }

    @Override
    public Inspection run() {
      List<LeadScan> scans = new ArrayList<>();
      List<Artefact> found = new ArrayList<>();
      for (Lead lead : leads) {
        LeadScan scan =
            new LeadScan(
                new LeadBlocks(recording, lead, range), range, settings.get(ArtefactOptions.FLAT));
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
      return new Inspection(rows, excluded, ifClean, notes(scans, ifClean));
    }

    /**
     * One movement would outweigh the rest of a bout, so the leads are judged without the
     * artefacts. Where those leave too little, as a dead lead does, they are judged with them.
     */
    private List<Note> notes(List<LeadScan> scans, SpanSet ifClean) {
      return Stream.of(ifClean, wishes.excluded(SpanSet.EMPTY))
          .filter(ignored -> new Omitted(range, ignored.spans()).leavesEnough())
          .findFirst()
          .map(ignored -> LeadNotes.of(scans, ignored))
          .orElse(List.of());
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
}
