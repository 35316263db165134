package org.remscope.internal.measures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.base.Numbers;
import org.remscope.base.Phrases;
import org.remscope.internal.step.InBout;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.SpanLayer;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.Event;
import org.remscope.microstructure.Note;
import org.remscope.microstructure.SubStageRun;
import org.remscope.microstructure.internal.SubStageOptions;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.formats.ScoringFiles;

/** The layers of the sub-stages, and of the events behind them. */
final class SubStageLayers {
  private static final String TRACK = "Sub-stage";

  public static final SpanLayer SUB_STAGES =
      new SpanLayer(
          "substages",
          "Sub-stages",
          ScoringFiles.SUB_STAGE_TEXTS,
          true,
          night -> night.hasSignal() ? List.of(TRACK) : List.of(),
          SubStageLayers::runs);

  public static final SpanLayer EVENTS =
      new SpanLayer(
          "events",
          "Events",
          "(SEM|REM|Delta|Theta|Alpha|Sigma|Beta|Gamma) event \\(.+\\)",
          false,
          SubStageLayers::bands,
          SubStageLayers::events);

  private SubStageLayers() {}

  private static List<SpanLayer.Mark> runs(Night night) {
    Stage analyzed = night.get(SubStageOptions.STAGE);
    String prefix = (analyzed == Stage.R ? "REM" : analyzed.symbol()) + " sub-stage ";
    List<SpanLayer.Mark> marks = new ArrayList<>();
    for (Bout bout : night.bouts()) {
      for (SubStageRun run : bout.runs()) {
        String label = run.subStage().label();
        marks.add(
            new SpanLayer.Mark(
                run.span(),
                TRACK,
                prefix + label,
                SpanLayer.kind(run.subStage()),
                List.of(label, Integer.toString(run.subStage().number())),
                () ->
                    "Sub-stage "
                        + label
                        + " for "
                        + Phrases.duration(run.span().durationSeconds())
                        + ", bout "
                        + bout.number()));
      }
      bout.excluded().spans().forEach(span -> marks.add(SpanLayer.excluded(span, TRACK)));
      if (bout.shares().isEmpty()) {
        String why =
            "Bout "
                + bout.number()
                + ": "
                + bout.notes().stream().map(Note::explanation).collect(Collectors.joining("; "));
        marks.add(
            new SpanLayer.Mark(
                bout.span(), TRACK, "", "blank", List.of(why, "no sub-stages"), () -> why));
      }
    }
    return marks;
  }

  private static List<String> bands(Night night) {
    Stream<String> eeg =
        Band.EEG.stream()
            .map(Band::name)
            .filter(band -> night.bouts().stream().anyMatch(bout -> !bout.events(band).isEmpty()));
    return night.hasSignal()
        ? Stream.concat(eeg, Stream.of(Band.SEM, Band.REM))
            .map(band -> Band.title(band) + " events")
            .toList()
        : List.of();
  }

  private static List<SpanLayer.Mark> events(Night night) {
    List<SpanLayer.Mark> marks = new ArrayList<>();
    for (InBout<Event> row : InBout.<Event>all(night, Bout::events)) {
      Event event = row.item();
      String name = Band.title(event.band()) + " event";
      marks.add(
          new SpanLayer.Mark(
              event.span(),
              name + "s",
              name + " (" + event.trace() + ")",
              event.band(),
              List.of(),
              () ->
                  name
                      + " on "
                      + event.trace()
                      + ": "
                      + Phrases.duration(event.span().durationSeconds())
                      + ", peak "
                      + Numbers.fixed(event.peak(), 2)));
    }
    return marks;
  }
}
