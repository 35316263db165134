package org.remscope.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.remscope.edf.Recordings;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.testing.Eogs;
import org.remscope.testing.Fault;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.Run;

/** Copies of the real EOG, each with one synthetic fault. */
final class SpoiledEogs {
  static final int PINK_UV = 10;
  private static final int RATE_HZ = 256;
  private static final int PINK_OCTAVES = 9;

  /** One Python for many files, as it starts more slowly than it spoils. */
  private static final String REPEAT =
      """
      import os, runpy, sys
      tool, jobs = sys.argv[1], sys.argv[2:]
      sys.path.insert(0, os.path.dirname(tool))
      for file, fault in zip(jobs[::2], jobs[1::2]):
          sys.argv = [tool, file, fault]
          runpy.run_path(tool)
      """;

  private final Path folder;
  private final double[][] clean = Eogs.real();

  SpoiledEogs(Path folder) {
    this.folder = folder;
  }

  /** Has spoil-eog write a file for each span, and gives the way to open them. */
  Function<Span, Recording> byTool(String kind, List<Span> spans) {
    Function<Span, Path> file = span -> folder.resolve(spans.indexOf(span) + ".edf");
    List<Object> command =
        new ArrayList<>(
            List.of("/usr/bin/python3", "-c", REPEAT, Prerequisites.shared("tools/spoil-eog")));
    for (Span span : spans) {
      command.add(file.apply(span));
      command.add(kind + ":" + span.startSeconds() + "-" + span.endSeconds());
    }
    Run run = Run.of(command.toArray());
    if (run.status() != 0) {
      throw new IllegalStateException("spoil-eog failed. It needs NumPy and SciPy.\n" + run.err());
    }
    return file.andThen(Recordings::open);
  }

  Recording with(Fault fault, Span span) {
    return Eogs.recording(RATE_HZ, fault.spoil(clean, RATE_HZ, span, random(span)));
  }

  /** One lead is replaced by noise with the same power in each octave from 1/8 to 64 Hz. */
  Recording withPinkLead(Span span) {
    Random random = random(span);
    double[][] leads = {clean[0].clone(), clean[1].clone()};
    double[] lead = leads[random.nextInt(2)];
    int from = (int) (span.startSeconds() * RATE_HZ);
    int count = (int) (span.durationSeconds() * RATE_HZ);
    Arrays.fill(lead, from, from + count, 0);
    for (int octave = 0; octave < PINK_OCTAVES; octave++) {
      double lowHz = Math.scalb(0.125, octave);
      double[] noise = Fault.noise(random, count, RATE_HZ, lowHz, 2 * lowHz);
      for (int i = 0; i < count; i++) {
        lead[from + i] += PINK_UV * noise[i] / Math.sqrt(PINK_OCTAVES);
      }
    }
    return Eogs.recording(RATE_HZ, leads);
  }

  private static Random random(Span span) {
    return new Random(new SplittableRandom((long) span.startSeconds()).nextLong());
  }
}
