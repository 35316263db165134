package org.remscope.testing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes BrainVision files without REMscope's code: LOC and ROC at 256 Hz, in steps of 0.1 µV. */
public final class HandMadeVision {
  private HandMadeVision() {}

  /** Returns the header. A marker is what follows "Mk1=". */
  public static Path write(
      Path folder,
      String name,
      boolean floats,
      boolean multiplexed,
      double[][] microvolts,
      List<String> markers)
      throws IOException {
    int count = microvolts[0].length;
    ByteBuffer data =
        ByteBuffer.allocate(2 * count * (floats ? 4 : 2)).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < 2 * count; i++) {
      double steps =
          10 * (multiplexed ? microvolts[i % 2][i / 2] : microvolts[i / count][i % count]);
      if (floats) {
        data.putFloat((float) steps);
      } else {
        data.putShort((short) Math.round(steps));
      }
    }
    Files.write(folder.resolve(name + ".eeg"), data.array());
    Files.writeString(
        folder.resolve(name + ".vmrk"),
        "Brain Vision Data Exchange Marker File, Version 1.0\n[Marker Infos]\n"
            + IntStream.range(0, markers.size())
                .mapToObj(i -> "Mk" + (i + 1) + "=" + markers.get(i) + "\n")
                .collect(Collectors.joining()));
    return Files.writeString(
        folder.resolve(name + ".vhdr"),
        String.join(
            "\r\n",
            "Brain Vision Data Exchange Header File Version 1.0",
            "[Common Infos]",
            "Codepage=UTF-8",
            "DataFile=" + name + ".eeg",
            "MarkerFile=" + name + ".vmrk",
            "DataFormat=BINARY",
            "DataOrientation=" + (multiplexed ? "MULTIPLEXED" : "VECTORIZED"),
            "NumberOfChannels=2",
            "DataPoints=" + count,
            "SamplingInterval=3906.25",
            "[Binary Infos]",
            "BinaryFormat=" + (floats ? "IEEE_FLOAT_32" : "INT_16"),
            "[Channel Infos]",
            "; Ch1=name,reference,resolution,unit",
            "Ch1=LOC,,0.1,µV",
            "Ch2=ROC,,0.0001,mV",
            "[Comment]",
            "NumberOfChannels=64",
            ""));
  }

  /** Two channels of seeded noise, in whole steps. */
  public static double[][] noise(long seed, int count) {
    Random random = new Random(seed);
    return Stream.generate(
            () -> random.ints(count, -900, 900).mapToDouble(step -> step / 10.0).toArray())
        .limit(2)
        .toArray(double[][]::new);
  }
}
