package org.remscope.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.base.InputException;
import org.remscope.recording.Span;
import org.remscope.testing.Runs;

class SettingsTest {
  @Test
  void readsWhatPeopleType() {
    Settings settings =
        Runs.settings(
            "--rem 0:10:00-0:15:00.5, 20-30",
            "--window 1,5",
            "--thresholds -0.5,2",
            "--method PAPER");
    assertThat(settings.spans()).containsExactly(new Span(600, 900.5), new Span(20, 30));
    assertThat(settings.microstructure().windowSeconds()).isEqualTo(1.5);
    assertThat(settings.microstructure().lowThreshold()).isEqualTo(-0.5);
    assertThat(settings.textInEffect(Setting.BACKGROUND)).isEqualTo("64");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--rem 10:00-12:00",
        "--rem 50-20",
        "--rem ,",
        "--window 0",
        "--window NaN",
        "--sem-band 3-1",
        "--thresholds 1,0",
        "--method other",
        "--layers colours",
        "--substage phasic=rem",
        "--substage 1a=rem",
        "--substage a=rem; A=sem",
        "--split last",
        "--bridge -1"
      })
  void refusesWhatMakesNoSenseAndNamesTheOption(String option) {
    assertThatThrownBy(() -> Runs.settings(option))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(option.split(" ")[0] + " cannot be");
  }

  @Provide
  Arbitrary<String> typed() {
    return Arbitraries.strings().withChars("0123456789-,.:;= eEaN").ofMaxLength(14);
  }

  @Property(seed = "7", tries = 3000)
  void anyTextIsTakenOrRefusedClearly(@ForAll Setting setting, @ForAll("typed") String text) {
    try {
      Settings settings = Settings.defaults().with(setting, text);
      assertThat(Settings.defaults().with(setting, settings.text(setting))).isEqualTo(settings);
    } catch (InputException e) {
      assertThat(e).hasMessageContaining(setting.option());
    }
  }
}
