package org.remscope.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.remscope.base.InputException;
import org.remscope.testing.Run;

/** Large input is read, or refused with its cause, in a small heap. */
class LimitsTest extends ScoringFixture {
  private static final int MONTH_EPOCHS = 31 * 2880;

  /** Prints the number of epochs in each file, or why it is refused. */
  static final class SmallHeap {
    private SmallHeap() {}

    public static void main(String[] files) {
      for (String file : files) {
        try {
          System.out.println(
              Scorings.read(Path.of(file), ScoringOptions.AUTOMATIC).hypnogram().epochs());
        } catch (InputException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  @Test
  void thirtyOneDaysAreReadAndOneEpochMoreIsRefused() {
    assertThat(read("W\n" + "N2\n".repeat(MONTH_EPOCHS - 1)).hypnogram().epochs())
        .isEqualTo(MONTH_EPOCHS);
    assertRefused("W\n" + "N2\n".repeat(MONTH_EPOCHS), "31 days");
    assertRefused("onset,duration,stage\n0,30,W\n30,9e14,N2\n", "31 days");
    assertRefused("Epoch,Stage\n1,W\n2,W\n3,W\n2000000000,N2\n", "31 days");
    assertThatThrownBy(() -> read("onset,duration,stage\n0,86400,W\n", epoch(1e-6)))
        .isInstanceOf(InputException.class);
  }

  @Test
  void aSmallHeapGivesAResultOrTheCause() throws IOException {
    Path large = folder.resolve("large.txt");
    try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
      file.setLength(100_000_001);
    }
    Path packed = folder.resolve("packed.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(packed))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int i = 0; i < 101; i++) {
        zip.write(new byte[1_000_000]);
      }
    }
    Path wide = folder.resolve("wide.csv");
    try (Writer out = Files.newBufferedWriter(wide)) {
      for (int row = 0; row < 400_000; row++) {
        out.write(row + ",W," + row + ".1," + row + ".2," + row + ".3," + row + ".4\n");
      }
    }
    Run run =
        Run.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Xmx128m",
            "-cp",
            System.getProperty("java.class.path"),
            SmallHeap.class.getName(),
            large,
            packed,
            write("long.txt", "0\n2\n".repeat(3_000_000)),
            wide,
            write("seconds.txt", ("0\n".repeat(30) + "2\n".repeat(30)).repeat(MONTH_EPOCHS / 2)));
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("large.txt", "100 MB"),
            line -> assertThat(line).contains("packed.xlsx", "100 MB when unpacked"),
            line -> assertThat(line).contains("long.txt", "31 days"),
            line -> assertThat(line).contains("wide.csv", "-Xmx", "ImageJ"),
            line -> assertThat(line).isEqualTo("" + MONTH_EPOCHS));
  }
}
