package org.remscope.viewer.montage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.base.InputException;

class MontageFileTest {
  /** The format of commit 30dd038. Never edit it. */
  private static final Path FORMAT_1 = Path.of("src/test/resources/montage/format-1.montage.json");

  private static final Montage STORED =
      new Montage(
          List.of(
              new MontageLine(
                  "C4", List.of("M1", "M2"), new Passband(0.3, 35, 50), OptionalDouble.of(200)),
              MontageLine.of("SpO2", List.of())),
          true,
          true);

  @TempDir Path folder;

  @Test
  void theFirstFormatOpensWholeAndIsWhatIsWritten() {
    assertThat(MontageFile.read(FORMAT_1)).isEqualTo(STORED);
    MontageFile.write(STORED, folder.resolve("a"));
    assertThat(folder.resolve("a")).hasSameTextualContentAs(FORMAT_1);
  }

  @Test
  void itOpensAsAnEditorSavesIt() throws IOException {
    String text = "\uFEFF" + Files.readString(FORMAT_1).replace("\n", "\r\n");
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      Path file = Files.writeString(folder.resolve("lab.txt"), text, charset);
      assertThat(MontageFile.isMontage(file)).isTrue();
      assertThat(MontageFile.read(file)).isEqualTo(STORED);
    }
  }

  @Test
  void anyMontageComesBack() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      String name = "µ\"\\<," + (char) random.nextInt(0x3000);
      Passband filters =
          new Passband(
              random.nextInt(2) * (0.01 + random.nextDouble()), 2 + random.nextDouble(), 60);
      OptionalDouble scale = OptionalDouble.of(Math.pow(10, 16 * random.nextDouble() - 8));
      Montage montage =
          new Montage(
              List.of(new MontageLine(name, List.of(name + 1), filters, scale)),
              random.nextBoolean(),
              random.nextBoolean());
      assertThat(MontageFile.parse(MontageFile.text(montage, ""))).isEqualTo(montage);
    }
  }

  @Test
  void aFileThatIsCutAnywhereIsRefused() throws IOException {
    String text = Files.readString(FORMAT_1).strip();
    for (int end = 0; end < text.length(); end++) {
      String cut = text.substring(0, end);
      assertThatThrownBy(() -> MontageFile.parse(cut)).isInstanceOf(InputException.class);
    }
  }

  @Test
  void eachRefusalNamesTheFileAndTheCause() throws IOException {
    refused("\"format\": 1", "\"format\": 2", "a later release");
    refused("REMscope montage", "other", "not a montage");
    refused("0.3", "40", "\"C4\" are wrong. The high-pass must lie below");
    refused("50", "55", "50 or 60");
    refused("200", "-1", "above 0");
    refused("200", "\"wide\"", "damaged");
    refused("true", "\"yes\"", "true or false");
  }

  private void refused(String good, String bad, String cause) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("lab.json"), Files.readString(FORMAT_1).replace(good, bad));
    assertThatThrownBy(() -> MontageFile.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("lab.json", cause);
  }
}
