package org.remscope.internal.statistics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.remscope.base.Table;

/** The comparisons as study_comparisons.csv. */
public final class ComparisonTable {
  public static final String NAME = "study_comparisons";
  private static final int DIGITS = 6;

  private ComparisonTable() {}

  public static Table of(List<Comparison> comparisons) {
    Table table =
        Table.of(NAME, comparisons)
            .text("measure", row -> row.measure().key())
            .text("comparison", row -> row.kind().name().toLowerCase(Locale.ROOT))
            .text("a", row -> row.a().name())
            .text("b", row -> row.b().name())
            .integer("n_a", row -> row.a().size())
            .integer("n_b", row -> row.b().size())
            .decimal("mean_a", DIGITS, row -> row.a().mean())
            .decimal("mean_b", DIGITS, row -> row.b().mean())
            .decimal("difference", DIGITS, Comparison::difference)
            .decimal(
                "ci_low",
                DIGITS,
                row -> row.test().map(test -> test.difference().low()).orElse(Double.NaN))
            .decimal(
                "ci_high",
                DIGITS,
                row -> row.test().map(test -> test.difference().high()).orElse(Double.NaN))
            .text("p", row -> row.test().map(test -> significant(test.p())).orElse(""))
            .text(
                "p_holm",
                row -> row.pHolm().isPresent() ? significant(row.pHolm().getAsDouble()) : "")
            .build();
    return new Table(
        NAME,
        table.columns().stream()
            .map(
                column ->
                    column.name().matches("p|p_holm")
                        ? new Table.Column(column.name(), Table.Type.DECIMAL)
                        : column)
            .toList(),
        table.rows());
  }

  /** With fixed decimals, a small p would read as 0. */
  private static String significant(double p) {
    return BigDecimal.valueOf(p).round(new MathContext(DIGITS)).toString();
  }
}
