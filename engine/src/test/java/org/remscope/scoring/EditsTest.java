package org.remscope.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.base.InputException;
import org.remscope.export.Csv;
import org.remscope.internal.message.Remarks;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.internal.SpanSet;
import org.remscope.scoring.internal.Edit;
import org.remscope.scoring.internal.Edits;
import org.remscope.scoring.internal.EditsFile;
import org.remscope.testing.Prerequisites;

class EditsTest extends ScoringFixture {
  private static final String HEADER = "start_s,end_s,edit,comment\n";

  private static Edit edit(double start, double end, Edit.Kind kind, String comment) {
    return new Edit(new Span(start, end), kind, comment);
  }

  private Edits edits(String rows) {
    return EditsFile.read(write("night_edits.csv", HEADER + rows));
  }

  @Test
  void theStoredSampleOpensAndIsWhatIsWritten() {
    Path stored = Prerequisites.project("engine/src/test/resources/stored/edits-1.csv");
    Edits edits = EditsFile.read(stored);
    assertThat(edits.rows())
        .containsExactly(
            edit(23810.5, 23832, Edit.Kind.EXCLUDE, "turned over, twice"),
            edit(24100, 24104, Edit.Kind.KEEP, "=a real eye movement"),
            edit(24300, 24360, Edit.Kind.N2, ""),
            edit(24360, 24390, Edit.Kind.UNSCORED, "électrode"));
    Csv.write(EditsFile.table(edits), folder.resolve("again.csv"));
    assertThat(folder.resolve("again.csv")).hasSameBinaryContentAs(stored);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "start_s;end_s;edit;comment\r\n3610,5;3632;EXCLUDE;turned, over\r\n;;;\r\n\r\n60;90;n2;\r\n",
        "Edit\tComment\tEnd s\tSTART_S\nExclude\tturned, over\t1:00:32\t1:00:10.5\n N2 \t\t0:01:30\t00:01:00",
        "sep=,\nNight 1\n\n\"start_s\",\"end_s\",\"edit\",\"comment\"\n\"3610,5\",\"3,632.0\",\"exclude\",\"turned, over\"\n6e1,90,N2\n",
        "start_s, end_s, edit, comment,,\n3610.50, 3632, exclude, turned, over,\n60, 90, N2,,,\n"
      })
  void peopleAndSpreadsheetsMaySaveItTheirWay(String text) {
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      for (String mark : List.of("", "\uFEFF")) {
        Path file = write("any.txt", (mark + text).getBytes(Charset.forName(encoding)));
        assertThat(EditsFile.isOne(file)).isTrue();
        assertThat(EditsFile.read(file).rows())
            .containsExactly(
                edit(3610.5, 3632, Edit.Kind.EXCLUDE, "turned, over"),
                edit(60, 90, Edit.Kind.N2, ""));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10,20,exlude|exlude", "10,5,20,5,exclude|decimal comma", "20,10,keep|an end after it",
            "-5,10,keep|from 0",
        "10,,keep|seconds", "ten,20,keep|ten", "1:30,1:40,keep|h:mm:ss",
            "23.810,23.832,keep|thousands"
      })
  void aFaultyRowIsNamed(String row, String cause) {
    for (String after : List.of("", "\n", "\n1,2,keep\n")) {
      assertThatThrownBy(() -> edits("1,2,keep\n\n" + row + after))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("night_edits.csv, line 4:", cause);
    }
  }

  @Test
  void cellsThatSlippedAreNotReadAsTimes() {
    assertThatThrownBy(
            () -> EditsFile.read(write("e.csv", "edit,start_s,end_s\nexclude,10,50,120\n")))
        .hasMessageContainingAll("line 2", "no more cells");
  }

  @Test
  void whatIsWrittenReadsBackExactly() {
    Random random = new Random(12);
    List<String> pieces =
        List.of("a", "é", ",", ";", "\"", "=", "-", "x\ty", "x\ny", "b c", "edit", "#");
    for (int round = 0; round < 60; round++) {
      List<Edit> rows = new ArrayList<>(List.of(edit(1.125, 1.375, Edit.Kind.KEEP, "")));
      for (int row = random.nextInt(12); row > 0; row--) {
        double start =
            random.nextBoolean()
                ? random.nextInt(9_000_000) / 256.0
                : Math.pow(10, random.nextDouble() * 12 - 7);
        rows.add(
            edit(
                start,
                start + 1e-3 + 100 * random.nextDouble(),
                Edit.Kind.values()[random.nextInt(Edit.Kind.values().length)],
                random
                    .ints(random.nextInt(6), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining())));
      }
      Path file = folder.resolve("e.csv");
      Csv.write(EditsFile.table(new Edits(rows, Optional.empty())), file);
      assertThat(EditsFile.read(file).rows()).isEqualTo(rows);
    }
  }

  @Test
  void eachSecondAndEachEpochGoesByTheLastRowThatHoldsIt() {
    Random random = new Random(5);
    Recording recording = recording("2020-01-02T23:00:00", 400);
    for (int round = 0; round < 200; round++) {
      int offset = random.nextInt(60) - 20;
      Scoring given =
          new Scoring(
              folder,
              new Hypnogram(
                  Collections.nCopies(12, Stage.N2),
                  30,
                  offset,
                  OptionalDouble.empty(),
                  OptionalDouble.empty()),
              Remarks.NONE);
      List<Edit> rows = new ArrayList<>();
      List<Stage> stages = new ArrayList<>(given.hypnogram().stages());
      Edit.Kind[] seconds = new Edit.Kind[340];
      for (int row = 0; row < 8; row++) {
        int start = random.nextInt(260);
        Edit edit =
            edit(start, start + 1 + random.nextInt(79), Edit.Kind.values()[random.nextInt(4)], "");
        rows.add(edit);
        if (edit.kind().stage().isEmpty()) {
          Arrays.fill(seconds, start, (int) edit.span().endSeconds(), edit.kind());
        } else {
          IntStream.range(0, 12)
              .filter(epoch -> edit.span().contains(offset + 30 * epoch + 15))
              .forEach(epoch -> stages.set(epoch, edit.kind().stage().orElseThrow()));
        }
      }
      Edits edits = new Edits(rows, Optional.empty());
      assertThat(edits.rescore(Optional.of(given), recording).orElseThrow().hypnogram().stages())
          .isEqualTo(stages);
      for (Edit.Kind kind : List.of(Edit.Kind.EXCLUDE, Edit.Kind.KEEP)) {
        SpanSet time = edits.time(kind);
        assertThat(
                IntStream.range(0, seconds.length)
                    .filter(
                        at ->
                            time.overlaps(new Span(at + 0.25, at + 0.75)) != (seconds[at] == kind)))
            .isEmpty();
      }
    }
  }

  @Test
  void editsAreNeverTakenForScoring() {
    Path stages = write("night.txt", lines("W N1 N2 R"));
    Path named = write("night.csv", HEADER + "0,30,W,\n30,60,N2,\n60,90,R,\n");
    edf("night.edf", "2020-01-02T23:00:00", 120, List.of());
    write("night_edits.csv", "start,end,stage\n0,30,W\n30,60,N2\n");
    assertThat(Scorings.filesIn(folder)).containsExactly(stages);
    assertThat(Scorings.find(recording("2020-01-02T23:00:00", 120))).isEqualTo(stages);
    assertThatThrownBy(() -> Scorings.read(named, AUTOMATIC))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("night.csv", "edits, and is no scoring");
  }
}
