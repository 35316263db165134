package org.remscope.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.base.InputException;
import org.remscope.scoring.Samples.Sample;

/** Every format gives the same night, however it was saved. */
class FormatsTest extends ScoringFixture {
  static List<Sample> samples() {
    return Samples.all();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void givesTheNightWithoutAnOptionOrAWarning(Sample sample) {
    Scoring scoring = read(sample.text());
    assertThat(letters(scoring)).isEqualTo(NIGHT);
    assertThat(scoring.hypnogram().epochSeconds()).isEqualTo(30);
    assertThat(scoring.hypnogram().offsetSeconds()).isZero();
    assertThat(scoring.warnings()).isEmpty();
    assertThat(scoring.choices().get(0)).startsWith("Format: ");
  }

  @ParameterizedTest
  @MethodSource("samples")
  void encodingAndLineEndsDoNotMatter(Sample sample) {
    for (String charset :
        List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252", "x-MacRoman")) {
      for (String end : List.of("\r\n", "\r")) {
        String mark = charset.startsWith("UTF") && end.length() == 2 ? "\uFEFF" : "";
        Path file =
            write(
                "night.txt",
                (mark + sample.text().replace("\n", end)).getBytes(Charset.forName(charset)));
        assertThat(letters(Scorings.read(file, AUTOMATIC))).as(charset).isEqualTo(NIGHT);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void caseAndLocaleDoNotMatter(Sample sample) {
    Locale before = Locale.getDefault();
    try {
      for (Locale locale : List.of(Locale.GERMANY, Locale.forLanguageTag("tr-TR"))) {
        Locale.setDefault(locale);
        String text = sample.text().replace("<?xml version=\"1.0\"?>", "");
        assertThat(letters(read(text.toLowerCase(Locale.ROOT)))).isEqualTo(NIGHT);
        assertThat(letters(read(text.toUpperCase(text.startsWith("<") ? Locale.ROOT : locale))))
            .isEqualTo(NIGHT);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {",", ";", "\t", "|", " ", "   ", ", ", " ; "})
  void separatorsQuotesTitlesAndBlankRowsDoNotMatter(String separator) {
    for (String quote : List.of("", "\"")) {
      for (String title : List.of("", "Sleep scoring, night 2; lab B\n\n", "sep=;\n")) {
        String between = quote + separator + quote;
        String decimals = separator.contains(",") && quote.isEmpty() ? ".0" : ",0";
        Sample sample =
            new Sample(
                "",
                title + quote + "Onset" + between + "Duration" + between + "Stage" + quote + "\n",
                "Wach!Stage 1!S2!NREM3!REM",
                quote + "{onset}" + decimals + between + "{dur}" + between + "{label}" + quote
                    + "\n\n",
                "");
        assertThat(letters(read(sample.text()))).as(sample.text()).isEqualTo(NIGHT);
      }
    }
  }

  @Test
  void workbookGivesItsSheetOfStagesAndItsTimes() {
    Scoring scoring =
        Scorings.read(
            write("night.xlsx", Samples.workbook()),
            recording("2021-03-02T23:57:00", 600),
            AUTOMATIC);
    assertThat(letters(scoring)).isEqualTo(NIGHT);
    assertThat(scoring.hypnogram().offsetSeconds()).isEqualTo(60);
    assertThat(scoring.choices().get(0)).contains("sheet \"Stages\"");
  }

  @Test
  void annotationsAreReadFromAFileOfTheirOwnWhateverItsName() {
    assertThat(
            letters(
                Scorings.read(
                    write(
                        "night.txt",
                        Samples.annotationFile("02.03.2123.58.00", Samples.annotations())),
                    AUTOMATIC)))
        .isEqualTo(NIGHT);
  }

  @Test
  void saysHowTheFileWasRead() {
    Path file = write("night.csv", "Epoch;Stadium\n1;0\n2;2\n3;5\n");
    assertThat(Scorings.read(file, recording("2021-03-02T23:00:00", 90), AUTOMATIC).choices())
        .containsExactly(
            "Format: text separated by semicolons, with data from line 2.",
            "Stages: column 2 (\"Stadium\").",
            "Stage codes, guessed: rem5 (0=W, 1=N1, 2=N2, 3 and 4=N3, 5=R). --codes sets others.",
            "Epoch length: 30 s (assumed; --epoch sets another).",
            "Offset: 0 s from the first sample to epoch 1 (a list without times starts with the recording).");
  }

  @Test
  void neverLoadsADtdOrAnOutsideEntity() {
    String body = "<a><SleepStage>0</SleepStage><SleepStage>&x;</SleepStage></a>";
    assertRefused(
        "<!DOCTYPE a [<!ENTITY x SYSTEM \"" + write("outside.txt", "5").toUri() + "\">]>" + body,
        "never loads");
    assertRefused(
        "<!DOCTYPE a SYSTEM \"" + write("outside.dtd", "<!ENTITY x \"5\">").toUri() + "\">" + body,
        "never loads");
    String broken = "<!DOCTYPE a SYSTEM \"" + write("broken.dtd", "<<<").toUri() + "\">";
    assertThat(letters(read(broken + body.replace("&x;", "2")))).isEqualTo("W2");
  }

  @Test
  void whatIsNoScoringIsRefusedWithTheCause() throws IOException {
    assertRefused("", "is empty");
    assertRefused("Notes on the night\nThe patient slept well.\n", "no sleep stages");
    assertRefused("0.25\n-1.5\n3.75\n", "no sleep stages");
    assertRefused("[0, 1, 2", "cut short");
    assertRefused("<a><SleepStage>0</SleepStage>", "cut short");
    assertRefused("{\"stage\": {\"Description\": \"x\"}}", "sidecar");
    assertRefused("{\\rtf1 W}", "RTF");
    assertRefused(
        "Brain Vision Data Exchange Marker File\nMk1=Stimulus,S1,5120,1,0\nMk2=Response,R  1,20480,1,0\n",
        "no sleep stages");
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(archive)) {
      zip.putNextEntry(new ZipEntry("night.txt"));
    }
    assertThatThrownBy(() -> Scorings.read(write("night.zip", archive.toByteArray()), AUTOMATIC))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Unpack");
    assertThatThrownBy(() -> Scorings.read(folder.resolve("absent.txt"), AUTOMATIC))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> Scorings.read(folder, AUTOMATIC))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("folder");
  }
}
