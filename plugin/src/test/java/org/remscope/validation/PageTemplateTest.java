package org.remscope.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.remscope.testing.Prerequisites;

class PageTemplateTest {
  @Test
  void fillsSlotsAndTables() {
    PageTemplate page = new PageTemplate("All\nagree: {{f1}}\n{{rows}}\n");
    page.put("f1", "$%.2f", 0.987);
    page.row("rows", "%s | %d", "a", 1);
    page.row("rows", "%s | %d", "b", 2);
    page.claim("All agree", true);
    assertThat(page.text()).isEqualTo("All\nagree: $0.99\n| a | 1 |\n| b | 2 |\n");
  }

  @Test
  void refusesAFalseClaimALostClaimAnEmptySlotAndNoNumber() {
    PageTemplate page = new PageTemplate("All agree: {{f1}} {{count}}");
    page.put("f1", "%.2f", Double.NaN);
    page.claim("All agree", false);
    page.claim("None differs", true);
    assertThatThrownBy(page::text)
        .hasMessageContainingAll(
            "no longer true that \"All agree\"",
            "does not say \"None differs\"",
            "[count, f1]",
            "f1 lacks a number");
  }

  @Test
  void thePageHasTheProseOfItsTemplate() throws IOException {
    assertThat(Files.readString(Prerequisites.project(Validation.PAGE)))
        .as("Edit %s, and run resources/validate", Validation.TEMPLATE)
        .containsSubsequence(
            PageTemplate.SLOT.split(Files.readString(Prerequisites.project(Validation.TEMPLATE))));
  }
}
