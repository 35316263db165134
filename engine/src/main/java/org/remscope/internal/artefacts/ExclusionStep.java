package org.remscope.internal.artefacts;

import java.util.ArrayList;
import java.util.List;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.base.Unit;
import org.remscope.base.Workers;
import org.remscope.cycles.internal.CycleOptions;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OptionValues;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.Step;
import org.remscope.internal.step.Tables;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.Trace;
import org.remscope.recording.internal.Lead;
import org.remscope.recording.internal.SampleRange;

/** Finds the artefacts, and decides which time the later steps leave out. */
public final class ExclusionStep implements Step {
  @Override
  public List<Option<?>> options() {
    return ArtefactOptions.ALL;
  }

  @Override
  public void check(OptionValues settings) {
    ArtefactOptions.Choice choice = settings.get(ArtefactOptions.EXCLUDE);
    boolean excludes =
        choice.isAuto()
            || !choice.spans().isEmpty()
            || !settings.get(ArtefactOptions.ANNOTATIONS).isEmpty()
            || ArtefactOptions.namedEdits(settings).isPresent();
    if (excludes && settings.get(CycleOptions.ORIGINAL)) {
      throw InputException.of(
          CycleOptions.ORIGINAL,
          " reproduces a program that leaves nothing out, so it cannot go with ",
          ArtefactOptions.EXCLUDE,
          ", ",
          ArtefactOptions.ANNOTATIONS,
          " or ",
          ArtefactOptions.EDITS,
          ". Choose one or the other.");
    }
  }

  @Override
  public double effort(Night night) {
    return 0.5;
  }

  @Override
  public void run(Night night, Recording recording, Progress progress) {
    Trace eog = night.eog();
    List<Lead> leads = eog.leads();
    if (!leads.stream().allMatch(Lead::isInMicrovolts)) {
      night.warn(
          "Artefacts are not looked for in a lead whose unit is unknown, as their limits are in µV. Look through the bouts, and leave time out with ",
          ArtefactOptions.EXCLUDE,
          ".");
    } else if (eog.rateHz() <= 2 * LeadBlocks.MUSCLE_TOP_HZ) {
      night.choose("Muscle artefacts are not looked for, as that needs an EOG of over 90 Hz.");
    }
    Wishes wishes = Wishes.of(night, recording);
    List<Inspection.Task> tasks = new ArrayList<>();
    for (Span span : night.all(Span.class)) {
      tasks.add(
          new Inspection.Task(
              recording,
              leads,
              tasks.size() + 1,
              SampleRange.ofBout(recording, span, eog),
              night.settings(),
              wishes));
    }
    List<Inspection> inspections = Workers.run(tasks, progress);
    List<Artefact> artefacts =
        inspections.stream().flatMap(bout -> bout.artefacts().stream()).toList();
    night
        .keep(Inspection.class, inspections)
        .keep(Artefact.class, artefacts)
        .keepExcluded(Artefact.time(artefacts, Artefact::isExcluded));
  }

  @Override
  public void tabulate(Night night, Tables tables) {
    Tables.span(
            tables.of(Artefact.TABLE).number("bout", "Bout", Unit.COUNT, Artefact::bout),
            Artefact::span)
        .text("trace", "Lead", Artefact::trace)
        .text("kind", "Kind", artefact -> artefact.kind().text())
        .number("excluded", "Left out", Unit.COUNT, artefact -> artefact.isExcluded() ? 1 : 0);
  }

  @Override
  public void restore(Night night, Recording recording) {
    night.keepExcluded(Artefact.time(Artefact.of(night), Artefact::isExcluded));
  }
}
