package org.remscope.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.cycles.internal.CycleOptions;
import org.remscope.recording.internal.InputOptions;

class ManifestTest {
  @TempDir Path folder;

  private Listing list(String text, Charset charset) throws IOException {
    return Listing.of(Files.write(folder.resolve("nights.csv"), text.getBytes(charset)));
  }

  private Listing list(String text) throws IOException {
    return list(text, StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "UTF-8|','|''|'\n'",
        "UTF-8|;|'\uFEFFsep=;\r\n'|'\r\n'",
        "windows-1252|;|'Our \"first\" study;;\r\n;;\r\n'|'\r\n'",
        "UTF-16LE|'\t'|'\uFEFF'|'\r\n'",
        "UTF-16|', '|''|'\r'"
      })
  void isReadHoweverItWasSaved(String charset, String separator, String above, String end)
      throws IOException {
    String table =
        "Group|Recording|EOG ref|split|scoring~Übung|a\\n 1.edf |M1|\"182,640\"|s/1.txt~||||~~|b.edf||NA~";
    Listing listing =
        list(above + table.replace("|", separator).replace("~", end), Charset.forName(charset));
    assertThat(listing.warnings()).isEmpty();
    assertThat(listing.rows())
        .containsExactly(
            new Listing.Row(
                folder.resolve("a/n 1.edf"),
                Optional.of(folder.resolve("s/1.txt")),
                "Übung",
                "",
                Map.of(InputOptions.EOG_REF, "M1", CycleOptions.SPLIT, "182,640"),
                Optional.empty()),
            Listing.Row.of(folder.resolve("b.edf")));
  }

  @Test
  void aSingleColumnMayHoldCommas() throws IOException {
    assertThat(list("recording\nDoe, J.edf\n").rows())
        .containsExactly(Listing.Row.of(folder.resolve("Doe, J.edf")));
  }

  @Test
  void aFaultyRowFailsOnlyItsOwnNight() throws IOException {
    Listing listing = list("recording,split\na.edf,182,640\nb.edf,soon\n,first\nc.edf,first\n");
    assertThat(listing.rows().get(0).fault().orElseThrow().toString())
        .contains("line 2", "quotation marks");
    assertThat(listing.rows().get(1).fault().orElseThrow().toString()).contains("line 3", "soon");
    assertThat(listing.rows().get(2).fault().orElseThrow().toString())
        .contains("line 4", "no recording");
    assertThat(listing.rows().get(3).fault()).isEmpty();
  }

  @Test
  void unknownColumnsAndRepeatedRecordingsAreReported() throws IOException {
    assertThat(list("recording,grup\na.edf,x\n./a.edf,y\n").warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("grup"),
            warning -> assertThat(warning).contains("more than once", "a.edf"));
  }

  @Test
  void aNightsOwnEogDoesNotInheritTheCommonReference() throws IOException {
    Settings common =
        Settings.defaults().with(InputOptions.EOG, "ROC").with(InputOptions.EOG_REF, "LOC");
    List<Listing.Row> rows = list("recording,eog\na.edf,HEOG\nb.edf,\n").rows();
    assertThat(rows.get(0).settings(common))
        .isEqualTo(Settings.defaults().with(InputOptions.EOG, "HEOG"));
    assertThat(rows.get(1).settings(common)).isEqualTo(common);
  }

  @ParameterizedTest
  @CsvSource({
    "'file,group\na.edf,x', headed recording",
    "'', headed recording",
    "'recording,group\n', no nights",
    "'recording,group,Group\na.edf,x,y', two columns",
    "'recording,group\n\"a.edf,x\nb.edf,y', never closed"
  })
  void whatCannotBeReadIsRefused(String text, String cause) {
    assertThatThrownBy(() -> list(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("nights.csv", cause);
  }
}
