package org.remscope.edf;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.edf.internal.Header;
import org.remscope.recording.Channel;
import org.remscope.recording.ChannelChoice;
import org.remscope.recording.Recording;
import org.remscope.testing.HandMadeEdf;

/**
 * Damages valid files, and checks that each gives a result or a refusal. A test runs a few hundred
 * seeds; {@link #main} runs as many as fit into the time that it is given.
 */
final class Fuzzing {
  /** The files have a few kB, and a run that copies one takes some buffers and a class or two. */
  private static final long LARGE_ALLOCATION_BYTES = 32 << 20;

  private static final String[] NUMBERS = {
    "",
    "0",
    "-1",
    "1",
    "2",
    "3",
    "99999999",
    "-9999999",
    "1e308",
    "1e-308",
    "1e29",
    "-1e29",
    "1e-29",
    "1e-7",
    ".0000001",
    "0,5",
    "NaN",
    "+",
    ".",
    "65535",
    "8388607",
    "4096",
    "2678400",
    "0.333333",
    "1E5",
    "12.5",
    "+5",
    "5.",
    "-0",
    "1e",
    "31.12.84",
    "29.02.00"
  };

  private static final String[] PIECES = {
    "\24",
    "\25",
    "\0",
    "\24\24",
    "+",
    "-",
    ".",
    ",",
    ";",
    "\n",
    "\r",
    "\t",
    " ",
    "\"",
    "#",
    "e",
    "9999999999",
    "\u00ff\u00fe",
    "\u00c3",
    "\u00ef\u00bb\u00bf",
    "EDF+D",
    "EDF+C",
    "EDF Annotations",
    "Startdate ",
    "01-JAN-1960",
    "X",
    " F ",
    "+0\24\24",
    "(mV)"
  };

  private static final String[] TEXTS = {
    "1.5\n-2\n3e1\n", "1,5;-2,25;", "12 -7 ", "0.5,1.25,3\r\n", "\"1,5\"\t\"2\"\n", "# note\n4\n\n"
  };

  private Fuzzing() {}

  /** Arguments: an empty folder, the first seed, and the seconds to run. */
  public static void main(String[] arguments) throws IOException {
    long first = Long.parseLong(arguments[1]);
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.parseLong(arguments[2]));
    long seed = first;
    int opened = 0;
    for (; System.nanoTime() < end; seed++) {
      try {
        opened += run(seed, Path.of(arguments[0])) ? 1 : 0;
      } catch (RuntimeException | AssertionError e) {
        System.out.println("seed " + seed + ": " + e + " at " + e.getStackTrace()[0]);
      }
    }
    System.out.println(seed - first + " files, of which " + opened + " opened");
  }

  /** Whether the file of this seed opened. */
  static boolean run(long seed, Path folder) throws IOException {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    boolean text = random.nextInt(4) == 0;
    byte[] bytes = text ? text(random) : edf(random);
    for (int changes = 1 + random.nextInt(4); changes > 0 && bytes.length > 0; changes--) {
      bytes = damage(bytes, random, !text);
    }
    Path file = Files.write(folder.resolve("damaged"), bytes);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    boolean opened = use(file, folder.resolve("copy"));
    assertThat(threads.getCurrentThreadAllocatedBytes() - before)
        .isLessThan(LARGE_ALLOCATION_BYTES);
    return opened;
  }

  private static boolean use(Path file, Path copy) {
    Recording recording;
    try {
      if (Recordings.isEdf(file)) {
        AnnotationFile.read(file);
      }
      recording = Recordings.open(file, OptionalDouble.of(16));
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith(file.toString()).endsWith(".").doesNotContain("\n");
      return false;
    }
    try (recording) {
      for (Channel channel : recording.channels()) {
        if (channel.fault().isEmpty()) {
          assertThat(recording.read(channel, 0, 600)[0]).isFinite();
          recording.read(
              channel, Math.round(recording.durationSeconds() * channel.rateHz()) - 300, 600);
        }
      }
      choose(recording);
      if (AnnotatedFiles.canCopy(recording)) {
        AnnotatedFiles.writeCopy(recording, recording.annotations(), copy, Progress.NONE);
        compare(recording, copy);
      }
    }
    return true;
  }

  private static void choose(Recording recording) {
    try {
      ChannelChoice.eog(recording, Optional.empty(), Optional.empty());
      ChannelChoice.eeg(recording, List.of("all"));
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith(recording.path().toString());
    }
  }

  private static void compare(Recording source, Path file) {
    try (Recording copy = Recordings.open(file)) {
      assertThat(copy.segments()).isEqualTo(source.segments());
      assertThat(copy.annotations().size()).isEqualTo(source.annotations().size());
      assertThat(copy.channels().size()).isEqualTo(source.channels().size());
      assertThat(copy.warnings()).allMatch(warning -> warning.contains("numbered"));
    }
  }

  private static byte[] edf(Random random) {
    HandMadeEdf edf = Quirk.file(Quirk.some(random));
    if (random.nextBoolean()) {
      edf.patient = "P1 F 02-MAY-1951 Name";
    }
    if (!edf.reserved.isEmpty()) {
      edf.annotations(24, record -> "+" + record + ".25~30|Sleep stage R|Mark|$-1|A|$");
    }
    return edf.bytes();
  }

  private static byte[] text(Random random) {
    String text =
        (random.nextBoolean() ? "LOC,ROC,t (mV)\n" : "")
            + pick(TEXTS, random).repeat(1 + random.nextInt(40));
    return text.getBytes(random.nextInt(5) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }

  private static byte[] damage(byte[] bytes, Random random, boolean edf) {
    int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 1024));
    int kind = random.nextInt(12);
    if (kind == 0) {
      return Arrays.copyOf(bytes, at);
    }
    if (kind == 1) {
      System.arraycopy(bytes, at + 1, bytes, at, bytes.length - at - 1);
    } else if (kind < 4) {
      bytes[at] = (byte) random.nextInt(256);
    } else if (kind < 7 || !edf || bytes.length < Header.BLOCK_BYTES) {
      overwrite(bytes, at, pick(PIECES, random));
    } else if (kind < 9) {
      while (at + 1 < bytes.length && bytes[at] != '+') {
        at++;
      }
      overwrite(bytes, at + 1, pick(NUMBERS, random));
    } else {
      int[] fixed = {168, 176, 184, 236, 244, 244, 252};
      int signals = Math.max(1, bytes[252] - '0');
      int field =
          random.nextInt(3) == 0
              ? fixed[random.nextInt(fixed.length)]
              : 256
                  + signals * (random.nextInt(5) == 0 ? 216 : 104 + 8 * random.nextInt(4))
                  + 8 * random.nextInt(signals);
      overwrite(
          bytes, field, (pick(NUMBERS, random) + " ".repeat(8)).substring(0, field == 252 ? 4 : 8));
    }
    return bytes;
  }

  private static void overwrite(byte[] bytes, int at, String text) {
    for (int i = 0; i < text.length() && at + i < bytes.length; i++) {
      bytes[at + i] = (byte) text.charAt(i);
    }
  }

  private static String pick(String[] choices, Random random) {
    return choices[random.nextInt(choices.length)];
  }
}
