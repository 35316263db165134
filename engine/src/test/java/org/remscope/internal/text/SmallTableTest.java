package org.remscope.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SmallTableTest {
  @TempDir Path folder;

  @Test
  void readsEachSeparatorUnderATitleAndNumbersTheLines() throws IOException {
    for (String mark : List.of(",", ";", "\t")) {
      String text = "My edits\nKind|Start s\n|\n\nsem| \"1,5\"\nrem\nrem|2|5\n".replace("|", mark);
      Path file = Files.writeString(folder.resolve("edits.csv"), text);
      SmallTable table = SmallTable.read(file, "start_s").orElseThrow();
      assertThat(table.lines()).map(SmallTable.Line::number).containsExactly(5L, 6L, 7L);
      assertThat(table.lines())
          .map(line -> table.cell(line, "start_s"))
          .containsExactly("1,5", "", "2");
      assertThat(table.lines()).map(table::overflows).containsExactly(false, false, true);
      assertThat(SmallTable.read(file, "recording")).isEmpty();
    }
  }
}
