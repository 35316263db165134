package org.remscope.internal.artefacts;

import java.util.ArrayList;
import java.util.List;
import org.remscope.base.Phrases;
import org.remscope.internal.settings.OptionValues;
import org.remscope.internal.step.Paragraph;
import org.remscope.internal.step.TableKind;

/** What the methods paragraph says of artefacts, of time left out, and of edits. */
final class ArtefactText {
  private ArtefactText() {}

  static void describe(Paragraph methods) {
    if (!methods.hasSignal()) {
      return;
    }
    OptionValues settings = methods.settings();
    List<String> what = new ArrayList<>();
    if (settings.get(ArtefactOptions.EXCLUDE).isAuto()) {
      methods.add(
          "Artefacts were found in each EOG lead: swings of over %s µV after a 0.3 Hz high-pass, drifts of that size, jumps of one and a half times that, or steps of half that in 10 ms (all doubled in a bipolar channel); muscle activity whose 1 s RMS in 20–45 Hz exceeded both %s µV and %s times its usual value, or a third of that for 4 s with a swing of half the first limit; and 2 s of under %s µV from peak to peak, or of weak white noise alone. They were widened by 2 s (drifts and muscle by 1 s).",
          settings.get(ArtefactOptions.LARGE),
          settings.get(ArtefactOptions.MUSCLE),
          settings.get(ArtefactOptions.MUSCLE_RATIO),
          settings.get(ArtefactOptions.FLAT));
      what.add("these artefacts");
    }
    if (!settings.get(ArtefactOptions.ANNOTATIONS).isEmpty()) {
      what.add(
          "events annotated as " + String.join(" or ", settings.get(ArtefactOptions.ANNOTATIONS)));
    }
    long edited = methods.count(night -> ArtefactOptions.namedEdits(night).isPresent());
    if (methods.count(night -> !night.get(ArtefactOptions.EXCLUDE).spans().isEmpty()) > 0
        || methods
            .night()
            .map(
                night ->
                    Artefact.of(night).stream()
                        .anyMatch(each -> each.kind() == Artefact.Kind.MARKED))
            .orElse(false)) {
      what.add("stretches chosen by hand");
    }
    if (what.isEmpty() && edited == 0) {
      methods.add("No time was left out for artefacts.");
    } else if (!what.isEmpty()) {
      methods.add(
          "In a departure from the published method, %s were left out%s: they were bridged by a straight line before filtering, and counted in neither the background nor the shares. A bout with under 10 s or a tenth of its time left gave no sub-stages.",
          Phrases.list(what),
          methods
              .night()
              .map(
                  night ->
                      " ("
                          + Phrases.duration(
                              night.rows(TableKind.SUMMARY).get(0).number("excluded_s"))
                          + " in all)")
              .orElse(""));
    }
    if (edited > 0) {
      methods.add(
          "%s edited by hand, to leave stretches out, keep them, or rescore epochs%s.",
          methods.night().isPresent()
              ? "The night was"
              : Phrases.counted(edited, "night") + (edited == 1 ? " was" : " were"),
          methods
              .night()
              .map(
                  night ->
                      " ("
                          + night.rows(TableKind.SUMMARY).get(0).count("rescored_epochs")
                          + " rescored)")
              .orElse(""));
    }
  }
}
