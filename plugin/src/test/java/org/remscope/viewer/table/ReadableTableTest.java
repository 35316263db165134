package org.remscope.viewer.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.remscope.base.Table;
import org.remscope.base.Unit;
import org.remscope.internal.measures.Steps;

class ReadableTableTest {
  private static Table table(String name, String... powers) {
    return new Table(
        name,
        List.of(
            new Table.Column("pct_phasic", Table.Type.DECIMAL, "Phasic", Unit.PERCENT),
            new Table.Column("power_uv2", Table.Type.DECIMAL, "Power", Unit.POWER)),
        Stream.of(powers)
            .map(power -> List.of(new Table.Cell("12.3456"), new Table.Cell(power)))
            .toList());
  }

  @Test
  void numbersAreRoundedButNoneToNothing() {
    assertThat(
            new ReadableTable(table("eeg_power", "1234.567890", "0.003140", "0.000000", ""))
                .copied())
        .isEqualTo("Phasic (%)\tPower (µV²)\n12.3\t1234.6\n12.3\t0.003\n12.3\t0.0\n12.3\t\n");
  }

  @Test
  void theSummaryIsAList() {
    assertThat(new ReadableTable(table("summary", "2.000000")).copied().lines())
        .containsExactly("Measure\tValue", "Phasic (%)\t12.3", "Power (µV²)\t2.0");
  }

  @Test
  void everyTableOfAResultIsInWords() {
    for (Table table : Steps.headers(false)) {
      assertThat(ReadableTable.title(table)).matches("[A-Z][^_]+");
      assertThat(new ReadableTable(table).copied()).as(table.name()).doesNotContain("_");
    }
  }
}
