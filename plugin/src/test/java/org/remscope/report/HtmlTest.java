package org.remscope.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.remscope.base.Table;
import org.remscope.chart.Examples;

class HtmlTest {
  @Property(tries = 200, seed = "5")
  void escapedTextHasNoMarkupAndReadsBack(@ForAll("awkward") String text) {
    String escaped = Html.escape(text);

    assertThat(escaped).doesNotContain("<", ">", "\"");
    assertThat(
            escaped
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&amp;", "&"))
        .isEqualTo(text);
  }

  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.strings().withChars("<>&\"';ltampµ/ ").ofMaxLength(30);
  }

  @Test
  void everyPartOfAPageEscapes() {
    String odd = "<x>\"";
    Html page = new Html(odd, odd);
    page.section(odd);
    page.subheading(odd);
    page.paragraph(odd);
    page.note(odd);
    page.list(List.of(odd));
    page.alert(List.of(odd));
    page.tiles(List.of(new Html.Tile(odd, odd)));
    page.image(new byte[1], odd, odd);
    page.folded(
        odd,
        () ->
            page.table(
                Table.of(odd, List.of(odd)).text(odd, row -> row).build(),
                odd,
                row -> Optional.of("c:" + odd)));

    assertThat(new String(Examples.bytes(page::writeTo), StandardCharsets.UTF_8))
        .doesNotContain("<x", "x>", "&gt;\"\"")
        .contains("href=\"./c%3A%3Cx%3E%22\"", "alt=\"&lt;x&gt;&quot;\"");
  }
}
