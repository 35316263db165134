package org.remscope.internal.artefacts;

import java.util.ArrayList;
import java.util.List;
import org.remscope.base.Phrases;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.SpanLayer;

/** The artefacts and the time left out, as a track and as annotations. */
final class ArtefactLayer {
  private static final String TRACK = "Artefacts";
  static final SpanLayer LAYER =
      new SpanLayer(
          "artefacts",
          TRACK,
          "Artefact \\((large|muscle|flat)\\)",
          false,
          night -> night.rows(Artefact.TABLE).isEmpty() ? List.of() : List.of(TRACK),
          ArtefactLayer::marks);

  private ArtefactLayer() {}

  private static List<SpanLayer.Mark> marks(Night night) {
    List<SpanLayer.Mark> marks = new ArrayList<>();
    for (Artefact artefact : Artefact.of(night)) {
      String kind = artefact.kind().text();
      String name = "Artefact (" + kind + ")";
      marks.add(
          new SpanLayer.Mark(
              artefact.span(),
              TRACK,
              artefact.kind().isFound() ? name : "",
              artefact.isExcluded() ? SpanLayer.EXCLUDED : "artefact",
              List.of(kind),
              () ->
                  name
                      + (artefact.trace().isEmpty() ? "" : " in " + artefact.trace())
                      + ", "
                      + Phrases.duration(artefact.span().durationSeconds())
                      + (artefact.isExcluded() ? ", left out" : ", not left out")));
    }
    night
        .bouts()
        .forEach(
            bout ->
                bout.excluded().spans().forEach(span -> marks.add(SpanLayer.excluded(span, ""))));
    return marks;
  }
}
