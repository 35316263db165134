package org.remscope.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.edf.Recordings;
import org.remscope.recording.Annotation;
import org.remscope.recording.Recording;
import org.remscope.testing.Prerequisites;

/** Each file has an arousal of 4.5 s, 250 s after the start of its epoch 1. */
class EventsTest extends ScoringFixture {
  private static final String[] STAGES = "W W N1 N2 N2 N3 N3 N2 R R R W".split(" ");

  private static String rows(IntFunction<String> row) {
    return IntStream.range(0, STAGES.length).mapToObj(row).collect(Collectors.joining());
  }

  private static String clock(double seconds) {
    return LocalTime.of(23, 58)
        .plusNanos((long) (seconds * 1e9))
        .format(DateTimeFormatter.ofPattern("HH:mm:ss.SSS"));
  }

  /** The text, and where epoch 1 lies in a recording that starts at 23:57. */
  static Stream<Arguments> tablesAndXml() {
    return Stream.of(
        Arguments.of(
            "onset\tduration\ttrial_type\n"
                + rows(i -> (60 + 30 * i) + "\t30\t" + STAGES[i] + "\n")
                + "310\t4.5\tArousal\n",
            60),
        Arguments.of(
            "onset,duration,stage,event\n"
                + rows(i -> (60 + 30 * i) + ",30," + STAGES[i] + ",\n")
                + "310,4.5,,Arousal\n",
            60),
        Arguments.of(
            "Start time;End time;Event\n"
                + rows(i -> clock(30 * i) + ";" + clock(30 * i + 30) + ";" + STAGES[i] + "\n")
                + clock(250)
                + ";"
                + clock(254.5)
                + ";Arousal\n",
            60),
        Arguments.of(
            "onset,duration,label\n"
                + rows(i -> 30_000 * i + ",30000," + STAGES[i] + "\n")
                + "250000,4500,Arousal\n",
            0),
        Arguments.of(
            "<PSGAnnotation><ScoredEvents>"
                + rows(
                    i ->
                        "<ScoredEvent><EventType>Stages|Stages</EventType><EventConcept>"
                            + STAGES[i]
                            + "</EventConcept><Start>"
                            + (60 + 30 * i)
                            + "</Start><Duration>30</Duration></ScoredEvent>")
                + "<ScoredEvent><EventType>Arousals|Arousals</EventType><EventConcept>Arousal|Arousal ()</EventConcept><Start>310</Start><Duration>4.5</Duration></ScoredEvent></ScoredEvents></PSGAnnotation>",
            60),
        Arguments.of(
            "<CMPStudyConfig><ScoredEvents><ScoredEvent><Name>Arousal (ASDA)</Name><Start>250</Start><Duration>4.5</Duration><Input>C3</Input></ScoredEvent></ScoredEvents><SleepStages>"
                + rows(i -> "<SleepStage>" + "001223325550".charAt(i) + "</SleepStage>")
                + "</SleepStages></CMPStudyConfig>",
            0),
        Arguments.of(
            "<annotations><rater name='a'><events><event_type type='Arousal'><event><event_start>250</event_start><event_end>254.5</event_end></event></event_type></events><stages>"
                + rows(
                    i ->
                        "<epoch><epoch_start>"
                            + 30 * i
                            + "</epoch_start><epoch_end>"
                            + (30 * i + 30)
                            + "</epoch_end><stage>"
                            + STAGES[i]
                            + "</stage></epoch>")
                + "</stages></rater><rater name='b'><events><event_type type='Arousal'><event><event_start>9</event_start><event_end>12</event_end></event></event_type></events></rater></annotations>",
            0),
        Arguments.of(
            "<PatientStudy><Session><Duration>360</Duration></Session><Events><Event Family='Neuro' Type='Arousal' Start='250' Duration='4.5'/></Events><UserStaging><NeuroAdultAASMStaging>"
                + rows(i -> "<Stage Type='" + STAGES[i] + "' Start='" + 30 * i + "'/>")
                + "</NeuroAdultAASMStaging></UserStaging></PatientStudy>",
            0));
  }

  static Stream<Arguments> markersAndJson() {
    String list = rows(i -> ",\"" + STAGES[i] + "\"").substring(1);
    return Stream.of(
        Arguments.of(
            "Brain Vision Data Exchange Marker File, Version 1.0\n[Marker Infos]\n"
                + rows(
                    i ->
                        "Mk"
                            + (i + 1)
                            + "=SleepStage,"
                            + STAGES[i]
                            + ","
                            + (1 + 3000 * i)
                            + ",1,0\n")
                + "Mk13=Comment,Arousal,25001,450,0\n",
            0),
        Arguments.of(
            "Sampling rate: 100Hz, SamplingInterval: 10ms\nType, Description, Position, Length\n"
                + rows(i -> "SleepStage, " + STAGES[i] + ", " + 3000 * (i + 1) + ", 1\n")
                + "Comment, Arousal, 25001, 450\n",
            0),
        Arguments.of(
            "["
                + rows(
                    i ->
                        "{\"onset\":"
                            + (60 + 30 * i)
                            + ",\"duration\":30,\"label\":\""
                            + STAGES[i]
                            + "\"},")
                + "{\"onset\":310,\"duration\":4.5,\"label\":\"Arousal\"}]",
            60),
        Arguments.of(
            "{\"stages\":["
                + list
                + "],\"events\":[{\"start\":250,\"end\":254.5,\"label\":\"Arousal\"}]}",
            0));
  }

  private static void assertArousal(Scoring scoring, double onset, double seconds) {
    assertThat(letters(scoring)).as("%s", scoring.choices()).isEqualTo(NIGHT);
    assertThat(scoring.events())
        .singleElement()
        .satisfies(
            event -> {
              assertThat(event.text()).contains("Arousal");
              assertThat(event.onsetSeconds()).isCloseTo(onset, within(1e-6));
              assertThat(event.durationSeconds()).isCloseTo(seconds, within(1e-6));
            });
  }

  private void assertMovesWithTheStages(Path file, int firstEpoch) {
    Recording recording = recording("2020-01-02T23:57:00", 360 + firstEpoch);
    assertArousal(Scorings.read(file, AUTOMATIC), 250, 4.5);
    assertArousal(Scorings.read(file, recording, AUTOMATIC), firstEpoch + 250, 4.5);
    assertArousal(Scorings.read(file, recording, offset(-17)), 233, 4.5);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource({"tablesAndXml", "markersAndJson"})
  void anEventKeepsItsPlaceAmongTheStages(String text, int firstEpoch) {
    assertMovesWithTheStages(write("scoring.txt", text), firstEpoch);
  }

  @Test
  void anEdfFileCountsFromItsOwnStartButTheRecordingKeepsItsEventsToItself() {
    List<Annotation> notes = new ArrayList<>(List.of(new Annotation(280, 4.5, "Arousal")));
    for (int i = 0; i < STAGES.length; i++) {
      notes.add(new Annotation(30 + 30 * i, 30, "Sleep stage " + STAGES[i]));
    }
    Path file = edf("other.edf", "2020-01-02T23:57:30", 390, notes);
    assertMovesWithTheStages(file, 60);
    try (Recording own = Recordings.open(file)) {
      assertThat(Scorings.read(file, own, offset(10)).events()).isEmpty();
    }
  }

  @Test
  void anEventBesideAnEpochLastsThatEpoch() {
    IntFunction<String> rest = i -> "," + STAGES[i] + (i == 8 ? ",Arousal\n" : ",\n");
    assertArousal(read("epoch,stage,event\n" + rows(i -> (i + 1) + rest.apply(i))), 240, 30);
    assertArousal(read("onset,stage,event\n" + rows(i -> 30 * i + rest.apply(i))), 240, 30);
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 60, 67})
  void anOffsetThatPlacesLateStageMarkersLeavesTheEventsAtTheirSamples(int start) {
    Path file =
        write(
            "late.vmrk",
            rows(
                    i ->
                        "Mk"
                            + (i + 1)
                            + "=SleepStage,"
                            + STAGES[i]
                            + ","
                            + (1 + 100 * start + 3000 * i)
                            + ",1,0\n")
                + "Mk13=Comment,Arousal,25001,450,0\n");
    assertArousal(
        Scorings.read(file, recording("2020-01-02T23:57:00", 360 + start), offset(start)),
        250,
        4.5);
  }

  @Test
  void theRealRemLogicAndNoxturnalFilesGiveWhatAPlainReadingDoes() throws IOException {
    Path remLogic = Prerequisites.shared("data/scoring/remlogic/brux1.txt");
    List<Annotation> expected = new ArrayList<>();
    for (String line : Files.readAllLines(remLogic, StandardCharsets.ISO_8859_1)) {
      String[] cells = line.split("\t", -1);
      if (cells.length > 4 && cells[3].startsWith("MCAP")) {
        int ofDay =
            LocalTime.parse(cells[2], DateTimeFormatter.ofPattern("H.mm.ss")).toSecondOfDay();
        expected.add(
            new Annotation(
                Math.floorMod(ofDay - 22 * 3600, 86_400), Double.parseDouble(cells[4]), cells[3]));
      }
    }
    assertThat(
            Scorings.read(remLogic, recording("2010-01-28T22:00:00", 36_000), AUTOMATIC).events())
        .filteredOn(event -> event.text().startsWith("MCAP"))
        .hasSizeGreaterThan(100)
        .isEqualTo(expected);

    Path nox = Prerequisites.shared("data/scoring/noxturnal/noxturnal_events_example_unicode.csv");
    expected.clear();
    LocalDateTime start = LocalDateTime.parse("2016-01-15T22:29:00");
    for (String line : Files.readAllLines(nox, StandardCharsets.UTF_16)) {
      String[] cells = line.split(",", -1);
      if (cells[0].contains("/2016") && !cells[2].matches("Éveil|N[123]|REM")) {
        LocalDateTime onset =
            LocalDateTime.parse(cells[0], DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm:ss"));
        expected.add(
            new Annotation(
                (double) ChronoUnit.SECONDS.between(start, onset),
                Double.parseDouble(cells[3]),
                cells[2]));
      }
    }
    List<Annotation> events =
        Scorings.read(nox, recording(start.toString(), 40_000), AUTOMATIC).events();

    assertThat(events).hasSizeGreaterThan(50).containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void threeDecimalsAreNoThousandsAndThePluralHeadingIsNoEpoch() {
    assertArousal(
        read(
            "onset,duration,label\n"
                + rows(i -> 30 * i + ",30," + STAGES[i] + "\n")
                + "25.125,4.104,Arousal\n"),
        25.125,
        4.104);
    for (String heading : List.of("stages", "Sleep stages", "Stades")) {
      assertThat(letters(read(heading + "\n" + rows(i -> STAGES[i] + "\n")))).isEqualTo(NIGHT);
    }
  }
}
