package org.remscope.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.base.InputException;

/** What labels and numbers mean, and which column holds them. */
class StagesTest extends ScoringFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "W;Wake,AWAKE,Wach,Éveil,EVEİL,Veglia,Vigilia,SLEEP-S0,Stage 0,Sleep stage W,Wake|0,SDO:WakeState,Wake (W)",
        "1;N1,s1,NREM 1,Stage1,Sleep stage 1,Stade 1,Stage I,Stage 1 sleep|1,Non-REM 1",
        "2;N2,SLEEP-S2,Stage2,Stage - N2,Sleep stage N2,Stadium 2,NREM stage 2,Stage S2,Fase 2,Ｎ２",
        "3;N3,N4,S4,Sleep stage 4,SWS,Stage SWS,Deep sleep,Tiefschlaf,Stage 3/4",
        "R;R,REM,Stage R,SLEEP-REM,REM sleep|5,REM-Schlaf,Sommeil paradoxal,SDO:RapidEyeMovementSleep",
        "?;?,No Stage,Sleep stage ?,Movement time,SLEEP-MT,Artefact,A,Unscored|9,n/a,NaN"
      })
  void labelsComeInManySpellings(String letter, String labels) {
    for (String label : labels.split(",", -1)) {
      Scoring scoring = read("Epoch\tStage\n1\tN2\n2\t" + label + "\n3\tW\n");
      assertThat(letters(scoring)).as(label).isEqualTo("2" + letter + "W");
      assertThat(scoring.warnings()).as(label).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Cycle 1 REM",
        "NREM period 1",
        "REM sub-stage 3 (REM)",
        "Micro-éveil",
        "NREM",
        "Stage -1",
        "N1/N2",
        "REM (phasic)",
        "S  1"
      })
  void anUnknownLabelKeepsItsPlaceAndIsNamed(String label) {
    Scoring scoring = read("Epoch\tStage\n1\tN2\n2\t" + label + "\n3\tW\n");
    assertThat(letters(scoring)).isEqualTo("2?W");
    assertThat(scoring.warnings()).singleElement().asString().contains(label);
  }

  @Test
  void theFirstEpochsKeepTheirPlacesWhenTheyAreUnknownOrEmpty() {
    assertThat(letters(read(lines("X X W N1 N2 N2")))).isEqualTo("??W122");
    assertThat(letters(read(lines("Stage X W N1 N2 N2")))).isEqualTo("?W122");
    assertThat(letters(read(lines("stage \"\" 0 #N/A 2 2")))).isEqualTo("?W?22");
    assertThat(letters(read("A night\n\"\"\n0\n2\n2\n"))).isEqualTo("W22");
    assertThat(letters(read("1,\n2,W\n3,\n4,N2\n5,N2\n6,N2\n"))).isEqualTo("?W?222");
    assertThat(letters(read("[null, 0, NaN, 2]"))).isEqualTo("?W?2");
  }

  @ParameterizedTest
  @CsvSource({
    "6 1 2 3 4 2 5 6, W12332RW",
    "0 1 2 3 4 2 5 0, W12332RW",
    "0 1 2 3 2 4 0, W1232RW",
    "0 1 2 3 2 0, W1232W",
    "0 1 2 6 2 5 0, W12?2RW",
    "0 -1 2 9 2 4 0, W?2?2RW"
  })
  void numbersFollowTheConventionThatFits(String numbers, String expected) {
    assertThat(letters(read(lines(numbers)))).isEqualTo(expected);
  }

  @Test
  void aGuessIsRefusedWhenThreeInTenBordersOfRemAreWithN3() {
    String safe = "2 5 2 5 2 5 ";
    assertRefused(lines(safe + "2 5 3 5 3"), "3 of the 10", "--codes");
    assertThat(letters(read(lines(safe + "2 5 3 5 2")))).isEqualTo("2R2R2R2R3R2");
    assertThat(letters(read(lines("3 5 3"), codes("rem5")))).isEqualTo("3R3");
  }

  @Test
  void aGuessThatLeavesNoWakeIsWarnedOf() {
    assertThat(read(lines("1 1 2 2 3 3 2 5 ".repeat(20))).warnings())
        .singleElement()
        .asString()
        .contains("no wake", "--codes");
  }

  @Test
  void givenCodesReplaceOrAmendAConvention() {
    assertThat(letters(read(lines("0 1 2 3"), codes("0=W, 1=R, 2=n1")))).isEqualTo("WR1?");
    assertThat(letters(read(lines("0 6 4 7 5"), codes("rem5,6=W,7=N3")))).isEqualTo("WW33R");
    assertThat(letters(read(lines("0 4 5"), codes("REM4")))).isEqualTo("WR?");
    assertThat(letters(read(lines("W light light REM"), codes("Light=N2")))).isEqualTo("W22R");
    assertThat(letters(read("1,10\n2,20\n3,20\n", codes("10=W,20=N2")))).isEqualTo("W22");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rem7", "0=X", "0=1", "0=W,0=R", "rem4,rem5", ""})
  void badCodesAreRefused(String codes) {
    assertThatThrownBy(() -> read(lines("0 1"), codes(codes)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--codes");
  }

  @Test
  void profusionsStageFourIsNeverRem() {
    assertThat(letters(read("<a><SleepStage>2</SleepStage><SleepStage>4</SleepStage></a>")))
        .isEqualTo("23");
  }

  @Test
  void theNearestSidecarsLevelsWinOverAGuessAndCodesOverThem() {
    String levels =
        "{\"stage\": {\"Levels\": {\"1\": \"Wake\", \"2\": {\"Description\": \"%s\"}, \"4\": \"NREM stage 2 (light sleep)\"}}}";
    write("dataset_description.json", "{}");
    write("task-SLEEP_events.json", levels.formatted("Rapid eye movement sleep"));
    write("task-other_events.json", levels.formatted("N3"));
    Path table =
        write(
            "sub-1/eeg/sub-1_task-sleep_events.tsv",
            "onset\tduration\tstage\n0\t30\t1\n30\t30\t4\n60\t30\t2\n");
    assertThat(letters(Scorings.read(table, AUTOMATIC))).isEqualTo("W2R");
    Path near = write("sub-1/sub-1_events.json", levels.formatted("N1"));
    assertThat(letters(Scorings.read(table, AUTOMATIC))).isEqualTo("W21");
    assertThat(letters(Scorings.read(table, codes("rem5")))).isEqualTo("132");
    write("sub-1/sub-1_events.json", "{\"stage\": {");
    assertThatThrownBy(() -> Scorings.read(table, AUTOMATIC))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(near.toString());
  }

  @Test
  void aPersonsScoringComesBeforeAProgramsUnlessAColumnIsGiven() {
    String table = "epoch,stage_ai,stage_hum\n1,2,0\n2,2,1\n3,1,2\n";
    assertThat(letters(read(table))).isEqualTo("W12");
    assertThat(letters(read(table, column("STAGE_AI")))).isEqualTo("221");
    assertThat(letters(read(table, column("2")))).isEqualTo("221");
    assertThat(letters(read("auto,manual\nN2,W\nN1,N1\nN2,R\n"))).isEqualTo("W1R");
    assertThatThrownBy(() -> read(table, column("4")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("--column", "stage_hum");
  }

  @Test
  void anUnnamedColumnIsChosenByItsLikenessToStages() {
    assertThat(letters(read("1 1 0 0\n2 1 0 1\n3 1 2 0\n4 2 2 0\n5 2 5 1\n6 3 0 0\n")))
        .isEqualTo("WW22RW");
    assertThat(letters(read("R,W\nL,N1\nR,N2\n"))).isEqualTo("W12");
  }

  @Test
  void twoScorersWhoDifferAreRefused() {
    assertRefused("scorer1,scorer2\nW,W\nN1,N2\nN2,R\nR,R\n", "scorer1", "scorer2", "--column");
    assertThat(letters(read("scorer1,scorer2\nW,W\nN1,N1\nR,R\n"))).isEqualTo("W1R");
  }

  @Test
  void remLogicEventsWithoutStagesAreNoScoring() {
    assertRefused(
        "RemLogic Event Export\nSleep Stage\tTime [hh:mm:ss]\tEvent\tDuration[s]\nS2\t23:00:00\tAPNEA\t30\nREM\t23:10:00\tAPNEA\t30\n",
        "no sleep stages");
  }
}
