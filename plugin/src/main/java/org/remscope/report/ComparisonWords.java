package org.remscope.report;

import java.util.List;
import java.util.Locale;
import org.remscope.base.Numbers;
import org.remscope.base.Phrases;
import org.remscope.base.Table;
import org.remscope.base.TableBuilder;
import org.remscope.internal.statistics.Comparison;
import org.remscope.internal.statistics.Comparison.Design;
import org.remscope.internal.statistics.Comparison.Kind;
import org.remscope.internal.statistics.Estimate;
import org.remscope.internal.statistics.Measure;
import org.remscope.internal.statistics.Side;
import org.remscope.internal.statistics.Significance;

/**
 * Comparisons as sentences and as a table. Logarithms of power are turned back into µV² and ratios.
 */
final class ComparisonWords {
  private ComparisonWords() {}

  static String sentence(Comparison row) {
    Measure measure = row.measure();
    String sides =
        "%s was %s in %s and %s in %s (%s)"
            .formatted(
                name(measure),
                mean(measure, row.a()),
                place(row, row.a()),
                mean(measure, row.b()),
                place(row, row.b()),
                row.design() == Design.PAIRED
                    ? Phrases.counted(row.a().size(), "subject") + ", paired"
                    : row.a().size() + " and " + row.b().size() + " subjects");
    if (row.test().isEmpty()) {
      return sides + ". There is no test: " + whyUntested(row) + ".";
    }
    return "%s. The %s is %s%s (95\u00a0%% interval %s; p %s, corrected p %s)."
        .formatted(
            sides,
            measure.isPower() ? "ratio" : "difference",
            effect(measure, row.difference()),
            measure.isPower()
                ? ""
                : measure.unit().equals("%") ? " percentage points" : " " + measure.unit(),
            interval(row),
            related(row.test().get().p()),
            related(row.pHolm().orElseThrow()));
  }

  /** For comparisons of one kind. */
  static Table table(List<Comparison> rows) {
    boolean ofGroups = rows.get(0).kind() == Kind.GROUPS;
    TableBuilder<Comparison> table =
        Table.of("comparisons", rows).text("Measure", row -> name(row.measure()));
    if (ofGroups) {
      table.text("A", row -> row.a().name()).text("B", row -> row.b().name());
    }
    return table
        .text(
            "Subjects",
            row ->
                row.design() == Design.PAIRED
                    ? row.a().size() + " paired"
                    : row.a().size() + ", " + row.b().size())
        .text(
            ofGroups ? "Mean of A" : capital(rows.get(0).a().name()),
            row -> mean(row.measure(), row.a()))
        .text(
            ofGroups ? "Mean of B" : capital(rows.get(0).b().name()),
            row -> mean(row.measure(), row.b()))
        .text(
            "Difference",
            row -> (row.measure().isPower() ? "× " : "") + effect(row.measure(), row.difference()))
        .text("95 % interval", row -> row.test().isPresent() ? interval(row) : "no test")
        .text("p", row -> row.test().map(test -> p(test.p())).orElse("–"))
        .text("Corrected p", row -> row.pHolm().isPresent() ? p(row.pHolm().getAsDouble()) : "–")
        .build();
  }

  static String whyUntested(Comparison row) {
    if (row.design() == Design.OVERLAPPING) {
      return "the groups share only some of their subjects";
    }
    if (Math.min(row.a().size(), row.b().size()) < Significance.FEWEST_SUBJECTS) {
      return "that needs " + Significance.FEWEST_SUBJECTS + " subjects a side";
    }
    return "the " + (row.design() == Design.PAIRED ? "differences" : "values") + " do not vary";
  }

  private static String name(Measure measure) {
    return measure.isPower()
        ? capital(measure.name()) + " power of " + measure.trace()
        : measure.name();
  }

  private static String place(Comparison row, Side side) {
    return switch (row.kind()) {
      case GROUPS -> side.name();
      case CYCLES -> "the " + side.name() + " cycle";
      case STATES -> side.name() + " REM";
    };
  }

  private static String mean(Measure measure, Side side) {
    if (side.size() == 0) {
      return "–";
    }
    return measure.isPower()
        ? number(Math.pow(10, side.mean())) + " µV²"
        : Numbers.fixed(side.mean(), 1) + " " + measure.unit();
  }

  private static String interval(Comparison row) {
    Estimate difference = row.test().orElseThrow().difference();
    return effect(row.measure(), difference.low())
        + " to "
        + effect(row.measure(), difference.high());
  }

  private static String effect(Measure measure, double difference) {
    if (Double.isNaN(difference)) {
      return "–";
    }
    return measure.isPower() ? Numbers.fixed(Math.pow(10, difference), 2) : number(difference);
  }

  private static String number(double value) {
    return Numbers.fixed(value, Math.abs(value) < 1 ? 2 : 1).replace('-', '−');
  }

  private static String p(double p) {
    return p < 0.001 ? "< 0.001" : Numbers.fixed(p, p < 0.1 ? 3 : 2);
  }

  private static String related(double p) {
    return (p < 0.001 ? "" : "= ") + p(p);
  }

  private static String capital(String word) {
    return word.isEmpty()
        ? word
        : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }
}
