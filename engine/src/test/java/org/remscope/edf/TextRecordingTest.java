package org.remscope.edf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.base.InputException;
import org.remscope.internal.text.Decimals;
import org.remscope.recording.Channel;
import org.remscope.recording.ChannelChoice;
import org.remscope.recording.Recording;
import org.remscope.recording.Trace;
import org.remscope.testing.HandMadeEdf;

class TextRecordingTest {
  @TempDir Path folder;

  private Recording open(String text, Charset charset) throws IOException {
    return Recordings.open(
        Files.write(folder.resolve("eog.txt"), text.getBytes(charset)), OptionalDouble.of(2));
  }

  private Recording open(String text) throws IOException {
    return open(text, StandardCharsets.UTF_8);
  }

  private static double[] eog(Recording recording) {
    Trace trace = ChannelChoice.eog(recording, Optional.empty(), Optional.empty());
    return trace.read(recording, 0, (int) (2 * recording.durationSeconds())).values();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5\n-2\n30.25\n",
        "1.5\r\n-2\r\n30.25",
        "1.5\r-2\r30.25\r\r",
        "1.5 -2 30.25",
        "1.5,-2,30.25,\n",
        "1.5, -2, 30.25",
        "1.5\t-2\t30.25\n",
        "1,5\n-2\n30,25\n",
        "1,5;-2;30,25",
        "1,5 -2 30,25",
        "1,5;\n-2;\n30,25;\n",
        "\"1,5\",\"-2\",\"30,25\"",
        "\"1.5\"\n\"-2\"\n\"30.25\"\n",
        "   1.5000000e+00\n  -2.0000000e+00\n   3.0250000E+01\n",
        "[1.5, -2, 30.25]",
        "+1.5\n−2\n30.25 # end\n",
        "# Created by Octave\n# rows: 3\n 1.5\n -2\n 30.25\n\n\n",
        "Night 3, 256 Hz\n\nÉlectro\n1.5\n-2\n30.25\n",
        "EOG (mV)\n0.0015\n-0.002\n0.03025\n",
        "EOG_V\n1.5\n-2\n30.25\n",
        "time,EOG\n0,1.5\n0.5,-2\n1,30.25\n",
        "LOC;ROC\n1;2,5\n2;0\n0;30,25\n",
        "\"\",\"EOG\"\n\"1\",1.5\n\"2\",-2\n\"3\",30.25\n",
        ",1.5\n,-2\n,30.25\n",
        "sep=;\n1,5;-2;30,25\n"
      })
  void layoutsAndEncodingsGiveTheSameSamples(String text) throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String mark : List.of("", "\ufeff")) {
        try (Recording recording = open(mark + text, Charset.forName(charset))) {
          assertThat(eog(recording))
              .as(charset)
              .containsExactly(new double[] {1.5, -2, 30.25}, within(1e-12));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/2/NaN/4            | line 3 has "NaN"
          NaN/2/3              | line 1 has "NaN"
          1/#N/A/3             | line 2 has "#N/A"
          1/2/3x/4             | line 3 has "3x"
          1/2/1e999            | line 3 has "1e999"
          1.5,,3               | empty cell
          1.5/2.5/1,234.5      | line 3 has 2 numbers
          1.5/2,5              | mixes decimal points and commas
          987/1,002/-1,250     | decimals or thousands
          1 2 3 4/5 6 7 8      | 2 rows of 4 numbers
          1 159,37;59,7;28,2   | different separators
          1.159,37;59,7;28,2   | different separators
          1'159.37 59.7 28.2   | different separators
          (5) 1 2 3 4 5 6 7 8 9 1 2 3 4 5 6 7 8 | line 1 has "(5)"
          Only words           | no text file of samples
          """)
  void whatIsUnclearIsRefused(String lines, String cause) {
    assertThatThrownBy(() -> open(lines.replace('/', '\n').replace("#N\nA", "#N/A")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("eog.txt", cause);
  }

  @Test
  void whatWasAssumedIsSaid() throws IOException {
    try (Recording recording =
        open("Labor für Schlaf, Raum 2, links\nµV\n1,5\n\n2,5\n", StandardCharsets.ISO_8859_1)) {
      assertThat(eog(recording)).containsExactly(1.5, 2.5);
      assertThat(recording.warnings()).hasSize(3);
      assertThat(String.join(" ", recording.warnings()))
          .contains("decimal commas", "1 empty line", "Labor für Schlaf");
    }
  }

  @Test
  void wholeNumbersBesideACounterAreNotDecimals() throws IOException {
    try (Recording recording =
        open(IntStream.range(0, 50).mapToObj(i -> i + ",7\n").collect(Collectors.joining()))) {
      assertThat(recording.channels())
          .extracting(Channel::label)
          .containsExactly("Column 1", "Column 2");
      assertThat(recording.read(recording.channels().get(1), 49, 2)).containsExactly(7, Double.NaN);
    }
  }

  /** The layout is told from the beginning, which may end anywhere in a number. */
  @ParameterizedTest
  @ValueSource(strings = {"\n", " ", ";"})
  void longFilesWithDecimalCommas(String separator) throws IOException {
    for (int shift = 0; shift < 5; shift++) {
      try (Recording recording = open(" ".repeat(shift) + ("-1,5" + separator).repeat(60_000))) {
        assertThat(recording.durationSeconds()).isEqualTo(30_000);
        assertThat(DoubleStream.of(eog(recording)).distinct()).containsExactly(-1.5);
      }
    }
  }

  @Test
  void aRowMayHaveAName() throws IOException {
    try (Recording recording = open("HEOG" + ",12".repeat(40))) {
      assertThat(recording.channels()).extracting(Channel::label).containsExactly("HEOG");
      assertThat(eog(recording)).hasSize(40).containsOnly(12);
    }
  }

  @Test
  void paddedZerosAreNotTheVersionOfAnEdf() throws IOException {
    try (Recording recording = open("0       ".repeat(100))) {
      assertThat(eog(recording)).hasSize(100).containsOnly(0);
    }
  }

  @Test
  void theRateIsChecked() throws IOException {
    Path file = Files.writeString(folder.resolve("slow.txt"), "1\n2\n3\n");
    assertThatThrownBy(() -> Recordings.open(file, OptionalDouble.of(1e-6)))
        .hasMessageContaining("31 days");
    assertThatThrownBy(() -> Recordings.open(file, OptionalDouble.of(0)))
        .hasMessageContaining("--rate");
    try (Recording edf = Recordings.open(HandMadeEdf.eyes(1).write(file), OptionalDouble.of(99))) {
      assertThat(edf.channels().get(0).rateHz()).isEqualTo(16);
      assertThat(edf.warnings())
          .singleElement()
          .asString()
          .contains("sampling rate that was given was not used");
    }
  }

  @Property(seed = "4", tries = 2000)
  void numbersReadAsJavaReadsThem(@ForAll long digits, @ForAll @IntRange(max = 20) int decimals) {
    String text = BigDecimal.valueOf(digits, decimals).toPlainString();
    assertThat(Decimals.parse(text)).isEqualTo(Double.parseDouble(text));
    assertThat(Decimals.parse(text.replace('.', ','))).isEqualTo(Double.parseDouble(text));
  }
}
