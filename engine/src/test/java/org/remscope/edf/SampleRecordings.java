package org.remscope.edf;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.remscope.testing.HandMadeEdf;

/** Makes the files in test-recordings. Its argument is the folder to write to. */
final class SampleRecordings {
  static final int RATE_HZ = 16;
  static final int SECONDS = 300;

  private SampleRecordings() {}

  public static void main(String[] arguments) throws IOException {
    write(Path.of(arguments[0]));
  }

  static void write(Path folder) throws IOException {
    new HandMadeEdf(SECONDS)
        .signal("LOC", RATE_HZ, i -> -halfOfEog(i))
        .signal("ROC", RATE_HZ, SampleRecordings::halfOfEog)
        .annotations(24, record -> "+" + record + ".25||$" + annotation(record))
        .with(edf -> edf.recording += " Synthetic")
        .write(folder.resolve("scored.edf"));
    Quirk.file(EnumSet.allOf(Quirk.class)).write(folder.resolve("every-quirk.bdf"));
    Files.writeString(
        folder.resolve("decimal-commas.txt"),
        IntStream.range(60 * RATE_HZ, SECONDS * RATE_HZ)
            .mapToObj(i -> BigDecimal.valueOf(2L * halfOfEog(i), 1).toString().replace('.', ','))
            .collect(Collectors.joining("\r\n", "EOG (µV)\r\n", "\r\n")),
        StandardCharsets.ISO_8859_1);
  }

  private static String annotation(int record) {
    return switch (record) {
      case 0 -> "+0.25~60|Sleep stage N2|$";
      case 60 -> "+60.25~240|Sleep stage R|$";
      case 100 -> HandMadeEdf.utf8("+100.75|Lumière éteinte|$");
      default -> "";
    };
  }

  /** In steps of 0.1 µV: slow eye movements at 120 and 240 s, and rapid ones at 180 and 240 s. */
  private static int halfOfEog(long sample) {
    double t = (double) sample / RATE_HZ;
    double slow = 5 + 60 * (burst(t, 120) + burst(t, 240));
    double rapid = 3 + 40 * (burst(t, 180) + burst(t, 240));
    return (int)
        Math.round(
            5
                * (slow * StrictMath.sin(2 * Math.PI * 0.4 * t)
                    + rapid * StrictMath.sin(2 * Math.PI * 2.1 * t)));
  }

  private static double burst(double t, double centre) {
    return StrictMath.exp(-(t - centre) * (t - centre) / 25);
  }
}
