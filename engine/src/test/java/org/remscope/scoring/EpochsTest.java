package org.remscope.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.internal.text.Decimals;
import org.remscope.recording.Span;

/** From entries and lists to epochs. */
class EpochsTest extends ScoringFixture {
  private static final String TIMED = "onset,duration,label\n";

  @Test
  void holesAreUnscoredAndTheFirstEntryMayBeUnscored() {
    assertThat(letters(read(TIMED + "60,30,?\n90,60,W\n210,30,R\n240,30,Movement time\n")))
        .isEqualTo("?WW??R?");
  }

  @Test
  void anEntryWithoutDurationLastsUntilTheNextAndTheLastOneEpoch() {
    assertThat(
            letters(read(TIMED + "0,0,W\n45,,Arousal\n90,n/a,N2\n150,,Movement time\n180,0,R\n")))
        .isEqualTo("WWW22?R");
    assertThat(letters(read(TIMED + "0,0.004,W\n90,0.004,N2\n150,0.004,R\n"))).isEqualTo("WWW22R");
  }

  @Test
  void eventsThatOverlapScoredEpochsArePassedOver() {
    Scoring scoring =
        read(
            TIMED
                + "3,5,Artefact\n30,120,N2\n60,30,Artefact\n95,10,Movement\n100,0.6,REM\n110,0,Wake\n120,0,3\n150,30,R\n");
    assertThat(letters(scoring)).isEqualTo("2222R");
    assertThat(scoring.warnings()).isEmpty();
    assertThat(scoring.choices()).contains("Passed over 6 other events.");
  }

  @Test
  void anUnknownLabelInATimedListKeepsItsPlace() {
    Scoring scoring =
        read(
            "22:00:00;Xy\n22:00:30;W\n22:01:00;W\n22:01:30;W\n22:02:00;Zz\n22:02:30;N2\n22:03:00;N2\n");
    assertThat(letters(scoring)).isEqualTo("?WWW?22");
    assertThat(scoring.warnings()).singleElement().asString().contains("Xy", "Zz");
  }

  @Test
  void aLabelThatMayBeAStageIsNamedWhereItIsPassedOver() {
    assertThat(read("0,W\n90,Somnolence\n150,N2\n300,R\n").warnings())
        .singleElement()
        .asString()
        .contains("Somnolence", "--codes");
  }

  @Test
  void anArtefactAtTheEndOfAWholeDayStaysThere() {
    String day =
        "Start,Duration,Stage\n14:00:00,36000,W\n00:00:00,28800,N2\n08:00:00,3600,W\n09:00:00,18000,Artefact\n";
    assertThat(letters(read(day)))
        .isEqualTo("W".repeat(1200) + "2".repeat(960) + "W".repeat(120) + "?".repeat(600));
  }

  @Test
  void rowsMayBeSortedByStage() {
    assertThat(
            letters(
                read(
                    "N2\t23:59:30\t00:00:30\nR\t00:00:30\t00:01:00\nW\t23:59:00\t23:59:30\nW\t00:01:00\t00:01:30\n")))
        .isEqualTo("W22RW");
  }

  @ParameterizedTest
  @CsvSource({
    "20, 20 40 100 20",
    "30, 600 1200 60 120",
    "10, 10 30 20 10",
    "4, 8 4 12 4",
    "30, 60 30 90 17"
  })
  void theEpochLengthComesFromTheEntries(double expected, String durations) {
    StringBuilder table = new StringBuilder(TIMED);
    int onset = 0;
    String label = "W";
    for (String duration : durations.split(" ", -1)) {
      table.append(onset + "," + duration + "," + label + "\n");
      onset += Integer.parseInt(duration);
      label = label.equals("W") ? "N2" : "W";
    }
    assertThat(read(table.toString()).hypnogram().epochSeconds()).isEqualTo(expected);
  }

  @Test
  void theFilesEpochLengthWinsOverTheOptionWhichWinsOverThirty() {
    Scoring scoring = read("0,W\n20,W\n40,N1\n60,N1\n", epoch(30));
    assertThat(scoring.hypnogram().epochSeconds()).isEqualTo(20);
    assertThat(scoring.warnings()).singleElement().asString().contains("--epoch 30");
    assertThat(read("Epoch length: 20 s\nW\nN1\n").hypnogram().epochSeconds()).isEqualTo(20);
    assertThat(read(lines("W N1"), epoch(20)).hypnogram().epochSeconds()).isEqualTo(20);
    assertThat(letters(read(TIMED + "0,60,W\n60,60,N2\n", epoch(20)))).isEqualTo("WWW222");
    assertThat(read("0,W\n60,W\n120,N1\n180,N1\n").hypnogram().epochSeconds()).isEqualTo(60);
    assertThat(
            read("Sampling rate: 100Hz\nType,Description,Position\nSleepStage,0,2000\nSleepStage,1,4000\n")
                .hypnogram()
                .epochSeconds())
        .isEqualTo(20);
  }

  @Test
  void threeThousandValuesInRunsOfThirtyAreSeconds() {
    assertThat(letters(read("0\n".repeat(60) + "2\n".repeat(2940))))
        .isEqualTo("WW" + "2".repeat(98));
    assertThat(read("0\n".repeat(60) + "2\n".repeat(2910)).hypnogram().epochs()).isEqualTo(2970);
    assertThat(read("0\n".repeat(61) + "2\n".repeat(2939)).hypnogram().epochs()).isEqualTo(3000);
    assertThat(
            letters(
                read(
                    IntStream.range(0, 120)
                        .mapToObj(i -> i + (i < 30 ? ",W\n" : ",R\n"))
                        .collect(Collectors.joining("", "onset,stage\n", "")))))
        .isEqualTo("WRRR");
  }

  @Test
  void skippedEpochNumbersAndMarkersAreHoles() {
    Scoring scoring = read("Epoch,Stage\n1,W\n2,W\n3,N1\n6,R\n7,R\n");
    assertThat(letters(scoring)).isEqualTo("WW1??RR");
    assertThat(scoring.warnings()).singleElement().asString().contains("2 epochs");
    assertThat(
            letters(read("Mk1=Stage,W,100\nMk2=Stage,W,200\nMk3=Stage,N1,300\nMk4=Stage,R,500\n")))
        .isEqualTo("WW1?R");
    assertThat(read("Epoch,Stage\n5,W\n6,W\n7,N1\n").warnings())
        .singleElement()
        .asString()
        .contains("--offset 120");
  }

  @Test
  void thousandsSeparatorsAreNoDecimals() {
    assertThat(Decimals.ofCell("1 020 300,5")).isEqualTo(1_020_300.5);
    assertThat(Decimals.ofCell("4 100 2970")).isNaN();
    assertThat(read("onset;stage\n0;W\n990;N1\n1.020;N2\n1.050;R\n").hypnogram().epochs())
        .isEqualTo(36);
    assertThat(read("onset;stage\n0,0;W\n990,0;N1\n1.020,0;N2\n1.050,0;R\n").hypnogram().epochs())
        .isEqualTo(36);
  }

  @Test
  void whatCannotBePlacedIsRefused() {
    assertRefused(TIMED + "0,90,W\n30,30,N2\n90,30,R\n", "30 s twice");
    assertRefused("Epoch,Stage\n1,W\n2,W\n3,N1\n1,N2\n2,N2\n", "epoch 1 twice");
    assertRefused(TIMED + "0,30,W\nsoon,30,N1\n60,30,N2\n90,30,N2\n", "line 3", "soon");
    assertRefused(TIMED + "0,30,W\n30,-30,N1\n60,30,N2\n", "line 3", "-30");
    assertRefused("Time,Stage\n22:30,W\n22:30,W\n22:31,N1\n22:31,N2\n", "no seconds", "--epoch");
    assertRefused("onset,value\n1.7,1\n4.4,2\n9.3,1\n11.2,3\n", "triggers");
    assertRefused("start_sample,stage\n0,W\n7680,N1\n30720,N2\n38400,R\n", "samples");
    assertRefused(
        "Position Time Event\nLeft 22:00:00 W\nHalf left 22:00:30 N1\nLeft 22:01:00 N2\nLeft 22:01:30 N2\n",
        "line 3");
    assertRefused(
        IntStream.range(0, 20).mapToObj(i -> i * 3840 + ",N2\n").collect(Collectors.joining()),
        "3840 apart");
  }

  @Test
  void lightsMarksCountFromTheFirstEpoch() {
    Hypnogram timed =
        read(TIMED
                + "50,0,Lights on\n60,300,W\n75.5,0,Lights off@@EEG\n200,0,Licht an\n210,0,Licht aus\n340,0,LIGHTS_ON\n")
            .hypnogram();
    assertThat(timed.lightsOffSeconds()).hasValue(15.5);
    assertThat(timed.lightsOnSeconds()).hasValue(280);
    Hypnogram list = read("Stage,Note\nW,\nW,Lights out\nN1,\nW,Lights on\n").hypnogram();
    assertThat(list.lightsOffSeconds()).hasValue(30);
    assertThat(list.lightsOnSeconds()).hasValue(90);
    assertThat(
            read("Lights off: 00:00:10\nTime,Stage\n23:59:30,W\n00:00:00,W\n00:00:30,N1\n")
                .hypnogram()
                .lightsOffSeconds())
        .hasValue(40);
  }

  @Test
  void lightsThatGoOffAgainWereNotOnForTheMorning() {
    Scoring scoring =
        read(TIMED + "0,600,N2\n10,0,Lights off\n200,0,Lights on\n260,0,Lights off\n");
    assertThat(scoring.hypnogram().lightsOnSeconds()).isEmpty();
    assertThat(scoring.warnings()).singleElement().asString().contains("lights-on");
  }

  @Test
  void givenLightsWinOverTheFiles() {
    ScoringOptions options =
        new ScoringOptions(
            Optional.empty(),
            Optional.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            Optional.of(new Span(5, 50)));
    Hypnogram hypnogram = read(TIMED + "0,60,W\n10,0,Lights off\n", options).hypnogram();
    assertThat(hypnogram.lightsOffSeconds()).hasValue(5);
    assertThat(hypnogram.lightsOnSeconds()).hasValue(50);
  }

  @Test
  void anUnnamedTimeAfterTheStageMayBeItsEnd() {
    String rows = "W\t60\nN2\t150\nR\t180\nW\t240\n";
    assertRefused(rows, "column 2", "\"end\"");
    for (String head : new String[] {"stage\tend\n", "*Duration_sec\t240\n*Datafile\tx.edf\n"}) {
      Scoring ends = read(head + rows);
      assertThat(letters(ends)).isEqualTo("WW222RWW");
      assertThat(ends.warnings()).isEmpty();
    }
    assertThat(read("stage\tonset\n" + rows).warnings()).isEmpty();
    assertThat(read("W\t0\n" + rows).warnings()).isEmpty();
  }

  @Test
  void aTimedRowForEachSecondGivesEpochsWithoutAWarning() {
    Scoring scoring =
        read(
            "onset,stage\n"
                + IntStream.range(0, 360)
                    .mapToObj(second -> second + "," + "Stage " + NIGHT.charAt(second / 30) + "\n")
                    .collect(Collectors.joining()));
    assertThat(letters(scoring)).isEqualTo(NIGHT);
    assertThat(scoring.warnings()).isEmpty();
  }

  @Test
  void anUnknownLabelRightUnderTheHeaderIsEpochOne() {
    for (String label : new String[] {"Calibration", "Not yet in bed"}) {
      Scoring scoring = read("Stage\n" + label + "\n" + lines("W W N2 N2 R"));
      assertThat(letters(scoring)).isEqualTo("?WW22R");
      assertThat(scoring.warnings()).singleElement().asString().contains(label);
    }
    assertThat(letters(read("Hypnogram\nMiller\n" + lines("W W N2 N2 R")))).isEqualTo("WW22R");
  }

  @Test
  void aHeartRateIsNoTimeInHours() {
    assertThat(letters(read("Stage,HR\nW,60\nW,61\nN2,63\nN2,64\nR,66\n"))).isEqualTo("WW22R");
  }
}
