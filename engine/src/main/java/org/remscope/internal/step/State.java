package org.remscope.internal.step;

import java.util.ArrayList;
import java.util.List;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.SubStage;
import org.remscope.microstructure.SubStageRun;
import org.remscope.recording.Span;
import org.remscope.recording.internal.SpanSet;

/** A sub-stage, or several together. */
public enum State {
  NONE("1", SubStage.NONE),
  SEM("2", SubStage.SEM),
  REM("3", SubStage.REM),
  BOTH("4", SubStage.BOTH),
  TONIC("tonic", SubStage.NONE, SubStage.SEM),
  PHASIC("phasic", SubStage.REM, SubStage.BOTH),
  ALL("all", SubStage.values());

  private final String text;
  private final int members;

  State(String text, SubStage... subStages) {
    this.text = text;
    int bits = 0;
    for (SubStage subStage : subStages) {
      bits |= 1 << subStage.number();
    }
    members = bits;
  }

  /** As in the column state. */
  public String text() {
    return text;
  }

  public boolean holds(SubStage subStage) {
    return (members & 1 << subStage.number()) != 0;
  }

  /** Its unbroken runs in a bout. */
  public SpanSet in(Bout bout) {
    List<Span> spans = new ArrayList<>();
    for (SubStageRun run : bout.runs()) {
      if (holds(run.subStage())) {
        spans.add(run.span());
      }
    }
    return new SpanSet(spans);
  }
}
