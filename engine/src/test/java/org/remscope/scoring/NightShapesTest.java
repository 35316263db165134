package org.remscope.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.base.InputException;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.codes.CodeGuess;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.codes.Vocabulary;
import org.remscope.testing.Prerequisites;

/** Seeded random nights, and real ones, come back from every shape and code, or are refused. */
class NightShapesTest extends ScoringFixture {
  private static final List<String> CONVENTIONS = List.of("01234", "01235", "61235");
  private static final String LONG = NightShapes.night(new Random(1));
  private static final String OTHER = NightShapes.night(new Random(2));

  static Stream<String> nights() {
    return IntStream.range(0, 8).mapToObj(seed -> NightShapes.night(new Random(7919L * seed)));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("nights")
  void everyLayoutGivesTheNight(String night) {
    NightShapes.layouts(night)
        .forEach(
            (name, text) -> {
              Scoring scoring = read(text);
              assertThat(letters(scoring)).as(name).isEqualTo(night);
              assertThat(scoring.warnings()).as(name).isEmpty();
            });
    Path file =
        write("night.xlsx", NightShapes.workbook(NightShapes.summary(), NightShapes.sheet(night)));
    assertThat(letters(Scorings.read(file, AUTOMATIC))).isEqualTo(night);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("nights")
  void clocksThatChangeLoseAndRepeatNoHour(String night) {
    for (String start :
        List.of(
            "2021-10-30T23:30+02:00[Europe/Berlin]",
            "2021-03-27T23:30Z[Europe/London]",
            "2021-11-06T23:30-04:00[America/New_York]")) {
      for (String pattern :
          List.of("yyyy-MM-dd'T'HH:mm:ssXXX", "yyyy-MM-dd HH:mm:ssx", "yyyy-MM-dd HH:mm:ss z")) {
        ZonedDateTime zero = ZonedDateTime.parse(start);
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        NightShapes.Row row =
            (label, from, to) ->
                format.format(zero.plusSeconds(from))
                    + ","
                    + format.format(zero.plusSeconds(to))
                    + ","
                    + label;
        for (String rows :
            List.of(
                NightShapes.epochs(night, "W N1 N2 N3 R", "\n", row),
                NightShapes.runs(night, "W N1 N2 N3 R", "\n", row))) {
          assertThat(letters(read("start,end,stage\n" + rows)))
              .as(start + pattern)
              .isEqualTo(night);
        }
      }
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("nights")
  void everyRecodingGivesTheNightOrAsksForCodes(String night) {
    assertRecodings(night);
    assertRefused(
        "onset,duration,stage\n"
            + NightShapes.runs(
                night,
                "5 1 2 3 4",
                "\n",
                (label, start, end) -> start + "," + (end - start) + "," + label),
        "--codes");
  }

  @Test
  void everyRecodingOfTheRealNightsGivesTheNightOrAsksForCodes() throws IOException {
    try (Stream<Path> files = Files.walk(Prerequisites.shared("data/scoring"))) {
      int count = 0;
      for (Path file : files.filter(path -> path.toString().endsWith(".stages")).toList()) {
        String night = answer(file).replace("?", "");
        if (night.length() >= 360 && night.length() < 3000) {
          assertRecodings(night);
          // Some people have no N3, and some nights no REM.
          for (String lacking : List.of(night.replace('3', '2'), night.replace('R', '2'))) {
            assertThat(letters(read(NightShapes.coded(lacking, "01235")))).isEqualTo(lacking);
          }
          count++;
        }
      }
      assertThat(count).isGreaterThan(30);
    }
  }

  private void assertRecodings(String night) {
    for (String convention : CONVENTIONS) {
      assertThat(letters(read(NightShapes.coded(night, convention)))).isEqualTo(night);
    }
    for (String digits : List.of("01234", "01235", "12345", "12356")) {
      for (String order : NightShapes.orders(digits)) {
        List<Label> codes = Stream.of(order.split("")).map(Vocabulary::label).toList();
        List<Label> labels =
            night.chars().mapToObj(c -> codes.get(NightShapes.STAGES.indexOf(c))).toList();
        try {
          StringBuilder read = new StringBuilder();
          CodeGuess.decode(labels, row -> 30, new Reading(folder, ScoringOptions.AUTOMATIC))
              .forEach(label -> read.append(label.stage().symbol().replace("N", "")));
          assertThat(read.toString().equals(night)).as("read right as %s", order).isTrue();
        } catch (InputException e) {
          assertThat(e).hasMessageContaining("--codes");
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clocks-back.csv",
        "clocks-forward.csv",
        "zone-z.csv",
        "two-sleeps.txt",
        "scoringhero.json",
        "alice.rml",
        "iso-dates.xlsx",
        "summary-first.xlsx"
      })
  void reportedFilesAreReadAndFound(String name) throws IOException {
    Path file = Prerequisites.shared("data/reported/" + name);
    Scoring scoring = Scorings.read(file, AUTOMATIC);
    assertThat(letters(scoring)).isEqualTo(answer(file.resolveSibling(name + ".stages")));
    assertThat(scoring.warnings())
        .hasSize(name.startsWith("two") ? 1 : 0)
        .allMatch(text -> text.contains("nap"));
    assertThat(Scorings.filesIn(file.getParent())).contains(file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"zmax.txt", "physip.txt"})
  void reportedCodesAreRefused(String name) {
    Path file = Prerequisites.shared("data/reported/" + name);
    assertThatThrownBy(() -> Scorings.read(file, AUTOMATIC)).hasMessageContaining("--codes");
  }

  @Test
  void aShortListThatStartsInRemIsOnlyWarnedOf() {
    assertThat(read(lines("5 5 1 2 2 0")).warnings())
        .singleElement()
        .asString()
        .contains("starts in REM", "--codes");
  }

  @Test
  void utcIsNamedWhenItMeetsARecording() {
    DateTimeFormatter format = DateTimeFormatter.ISO_OFFSET_DATE_TIME;
    Path file =
        write(
            "night.csv",
            "time,stage\n"
                + NightShapes.epochs(
                    NIGHT,
                    "W N1 N2 N3 R",
                    "\n",
                    (label, start, end) ->
                        format.format(NightShapes.START.plusSeconds(start).atZone(ZoneId.of("Z")))
                            + ","
                            + label));
    assertThat(Scorings.read(file, recording("2021-10-30T22:30:00", 360), AUTOMATIC).warnings())
        .singleElement()
        .asString()
        .contains("UTC", "--offset");
    assertThatThrownBy(() -> Scorings.read(file, recording("2021-10-31T00:30:00", 360), AUTOMATIC))
        .hasMessageContainingAll("UTC", "--offset");
    assertThat(Scorings.read(file, recording("2021-10-31T00:30:00", 360), offset(0)).warnings())
        .isEmpty();
  }

  @Test
  void overThreeHoursBetweenSleepsIsANap() {
    String wake = "W ".repeat(360);
    assertThat(read(lines("N2 " + wake + "? N2")).warnings())
        .singleElement()
        .asString()
        .contains("nap");
    assertThat(read(lines(wake + "W N2 " + wake + "N2 W " + wake)).warnings()).isEmpty();
  }

  @Test
  void sheetChoosesAmongNights() {
    Path file =
        write(
            "night.xlsx",
            NightShapes.workbook(
                NightShapes.summary(), NightShapes.sheet(LONG), NightShapes.sheet(OTHER)));
    assertThatThrownBy(() -> Scorings.read(file, AUTOMATIC))
        .hasMessageContainingAll("Part 2", "Part 3", "--sheet");
    assertThat(letters(Scorings.read(file, sheet("part 2")))).isEqualTo(LONG);
    assertThat(letters(Scorings.read(file, sheet("3")))).isEqualTo(OTHER);
    assertThatThrownBy(() -> Scorings.read(file, sheet("4")))
        .hasMessageContainingAll("1 to 3", "Part 1");
    Path summary = write("summary.xlsx", NightShapes.workbook(NightShapes.summary()));
    assertThatThrownBy(() -> Scorings.read(summary, AUTOMATIC)).isInstanceOf(InputException.class);
  }

  @Test
  void columnChoosesAmongScorers() {
    String both =
        "<annotations>"
            + NightShapes.rater("A", LONG)
            + NightShapes.rater("B", OTHER)
            + "</annotations>";
    assertRefused(both, "\"A\"", "\"B\"", "--column");
    assertThat(letters(read(both, column("B")))).isEqualTo(OTHER);
    Scoring machine = read(NightShapes.alice("", LONG));
    assertThat(letters(machine)).isEqualTo(LONG);
    assertThat(machine.warnings()).singleElement().asString().contains("machine");
  }

  @Test
  void unknownLayoutsAreRefused() {
    assertRefused(
        "<a><SleepStage Start='0'>0</SleepStage><SleepStage Start='600'>2</SleepStage></a>",
        "XML layout");
    assertRefused(
        "<a>" + "<b><At>0</At><SleepStage>2</SleepStage></b>".repeat(2) + "</a>", "XML layout");
    assertRefused("MATLAB 5.0 MAT-file" + "\0\1\2\3\0\0\7".repeat(40), "MATLAB");
  }

  private static ScoringOptions sheet(String sheet) {
    return new ScoringOptions(
        Optional.empty(),
        Optional.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        Optional.empty(),
        Optional.of(sheet));
  }

  private static String answer(Path file) throws IOException {
    return String.join("", Files.readAllLines(file)).replace("N", "");
  }
}
