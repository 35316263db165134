package org.remscope.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.remscope.base.Progress;
import org.remscope.base.Unit;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OptionType;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.Paragraph;
import org.remscope.internal.step.SpanLayer;
import org.remscope.internal.step.Step;
import org.remscope.internal.step.TableKind;
import org.remscope.internal.step.Tables;
import org.remscope.microstructure.Bout;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;

/** A whole measure in one class: the seconds in which the EOG passes a limit. */
public final class ToyStep implements Step {
  private static final Option<Double> LIMIT =
      Option.of("loud_limit", Option.Group.MICROSTRUCTURE, OptionType.positive("µV"), "50")
          .field("Loud above", "")
          .help("Limit of a loud second");
  private static final TableKind<Loud> TABLE = TableKind.of("loud", Loud.class).inStudy();

  private record Loud(int bout, Span span) {}

  @Override
  public List<Option<?>> options() {
    return List.of(LIMIT);
  }

  @Override
  public void run(Night night, Recording recording, Progress progress) {
    int rate = (int) night.eog().rateHz();
    double limit = night.get(LIMIT);
    List<Loud> found = new ArrayList<>();
    for (Bout bout : night.bouts()) {
      for (long second = (long) bout.span().startSeconds();
          second < bout.span().endSeconds();
          second++) {
        if (DoubleStream.of(night.eog().read(recording, second * rate, rate).values())
            .anyMatch(uv -> uv > limit)) {
          found.add(new Loud(bout.number(), new Span(second, second + 1)));
        }
      }
    }
    night.keep(Loud.class, found);
  }

  @Override
  public void tabulate(Night night, Tables tables) {
    Tables.span(tables.of(TABLE).number("bout", "Bout", Unit.COUNT, Loud::bout), Loud::span);
    tables
        .of(TableKind.BOUTS)
        .number(
            "loud_s",
            "Loud",
            Unit.SECONDS,
            bout ->
                night.all(Loud.class).stream()
                    .filter(loud -> loud.bout() == bout.number())
                    .count());
  }

  @Override
  public List<SpanLayer> layers() {
    return List.of(SpanLayer.ofRows(TABLE, "loud", "Loud seconds", "Loud EOG"));
  }

  @Override
  public void describe(Paragraph methods) {
    methods.add("A second was loud above %s µV.", methods.settings().get(LIMIT));
  }
}
