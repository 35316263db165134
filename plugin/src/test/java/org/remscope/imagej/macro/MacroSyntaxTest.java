package org.remscope.imagej.macro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.cycles.internal.CycleOptions;
import org.remscope.database.SubStageQuery;
import org.remscope.internal.measures.Steps;
import org.remscope.microstructure.internal.SubStageOptions;
import org.remscope.recording.internal.InputOptions;

class MacroSyntaxTest {
  private static final List<MacroKey> KEYS = MacroKey.list(Steps.options(), MacroKey.OPEN);

  private static MacroOptions read(String text) {
    return MacroSyntax.read(
        text, KEYS, name -> Optional.of("a b.edf").filter(value -> name.equals("path")));
  }

  @Test
  void aKeyIsNotFoundInsideAnotherKeyOrAValue() {
    Settings settings =
        read("min_rem=3 rem_band=1-4 substage=[x=rem=1 AND sem] open=[original three_way.edf] ")
            .over(Settings.defaults());
    assertThat(settings.spans()).isEmpty();
    assertThat(settings.cycles().minRemMinutes()).isEqualTo(3);
    assertThat(settings.microstructure().remBand().highHz()).isEqualTo(4);
    assertThat(settings.queries()).containsExactly(new SubStageQuery("x", "rem=1 AND sem"));
    assertThat(settings.get(CycleOptions.ORIGINAL)).isFalse();
    assertThat(settings.get(SubStageOptions.THREE_WAY)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "open=night.edf|night.edf",
        "open=[my night [1] b.edf]|my night [1] b.edf",
        "open=[[old] night.edf]|[old] night.edf",
        "open=/data/[1]/a.edf|/data/[1]/a.edf",
        "open=[a[b.edf]|a[b.edf",
        "open=[a]b.edf]|a]b.edf",
        "open='it''s ] odd'|it's ] odd",
        "open=[C:\\nights\\a.edf]|C:\\nights\\a.edf",
        "open=&path|a b.edf",
        "open=[R&D.edf]|R&D.edf",
        "open=[d\u00c3\u00a9j\u00c3\u00a0/été.edf]|déjà/été.edf"
      })
  void readsPaths(String text, String path) {
    MacroOptions options = read(text + " eog=[ROC] original");
    assertThat(options.text(MacroKey.OPEN)).contains(path);
    assertThat(options.over(Settings.defaults()))
        .isEqualTo(
            Settings.defaults().with(InputOptions.EOG, "ROC").with(CycleOptions.ORIGINAL, "true"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "metod=paper|'metod' is no key",
        "sem-band=1-2|'sem-band' is no key",
        "open=my night.edf|goes in [brackets]",
        "method|method has no value",
        "method = paper|method has no value",
        "=paper|is no key",
        "seed=1 seed=2|seed is given twice",
        "open=[night.edf|does not end with ]",
        "open=&nothing|no variable nothing"
      })
  void refusesWhatItCannotBeSureOf(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void subStagesAddUp() {
    assertThat(read("substage=[a=sem] substage=[b=rem]").over(Settings.defaults()).queries())
        .extracting(SubStageQuery::name)
        .containsExactly("a", "b");
  }

  @Test
  void anEmptyValueAndFalseUndoTheBase() {
    Settings base =
        Settings.defaults()
            .with(CycleOptions.SPLIT, "first")
            .with(CycleOptions.DROP_INCOMPLETE, "true");
    String text =
        MacroSyntax.write(MacroOptions.changes(base, Settings.defaults(), Steps.options()));
    assertThat(text).isEqualTo("drop_incomplete=false split=[]");
    assertThat(read(text).over(base)).isEqualTo(Settings.defaults());
  }

  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.strings().withChars("ab =[]'\"&\\é;夜").ofMaxLength(12);
  }

  @Property(seed = "1", tries = 2000)
  void whatIsWrittenReadsBack(@ForAll("awkward") String first, @ForAll("awkward") String second) {
    MacroOptions options =
        MacroOptions.NONE
            .with(MacroKey.OPEN, first)
            .with(CycleOptions.ORIGINAL, "true")
            .with(InputOptions.EOG, second);
    assertThat(read(MacroSyntax.write(options) + " ")).isEqualTo(options);
  }

  @Property(seed = "2", tries = 2000)
  void anyTextIsReadOrRefused(@ForAll("awkward") String text) {
    assertThat(org.assertj.core.api.Assertions.catchThrowable(() -> read("open=" + text)))
        .matches(thrown -> thrown == null || thrown instanceof InputException);
  }
}
