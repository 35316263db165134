package org.remscope.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.junit.jupiter.api.Assertions;
import org.remscope.base.InputException;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;

/** What is written reads back the same, and what is damaged is read or refused. */
class ScoringPropertiesTest {
  private static final long MOST_ALLOCATED_BYTES = 100_000_000;
  private static final List<Samples.Sample> SAMPLES = Samples.all();

  private Path file;

  @BeforeProperty
  void makeFile() throws IOException {
    file = Files.createTempFile("remscope", ".txt");
  }

  @AfterProperty
  void removeFile() throws IOException {
    Files.delete(file);
  }

  @Property(seed = "1")
  void anyNightReadsBackFromAListAndFromRuns(
      @ForAll @Size(min = 1, max = 60) List<Stage> rest,
      @ForAll @IntRange(min = -9000, max = 9000) int start,
      @ForAll boolean shortEpochs)
      throws IOException {
    List<Stage> stages = Stream.concat(Stream.of(Stage.W, Stage.N1), rest.stream()).toList();
    int epoch = shortEpochs ? 20 : 30;
    Hypnogram night = Hypnogram.of(stages, epoch);
    assertThat(read(stages.stream().map(Stage::symbol).collect(Collectors.joining("\n"))).stages())
        .isEqualTo(stages);
    StringBuilder runs = new StringBuilder("onset,duration,label\n");
    for (Hypnogram.Run run : night.runs()) {
      Span span = night.span(run.firstEpoch(), run.lastEpoch());
      runs.append(
          (start + span.startSeconds())
              + ","
              + span.durationSeconds()
              + ",Sleep stage "
              + run.stage().symbol()
              + "\n");
    }
    assertThat(read(runs.toString())).isEqualTo(night);
  }

  @Property(seed = "2", tries = 1000)
  void damagedTextIsReadOrRefused(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] text =
        SAMPLES
            .get(random.nextInt(SAMPLES.size()))
            .text()
            .getBytes(random.nextInt(10) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    assertReadOrRefused(Damage.of(text, random));
  }

  @Property(seed = "3", tries = 100)
  void aDamagedWorkbookIsReadOrRefused(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    assertReadOrRefused(
        random.nextBoolean()
            ? Damage.of(Samples.workbook(), random)
            : Damage.inside(Samples.workbook(), random));
  }

  @Property(seed = "4")
  void damagedAnnotationsAreReadOrRefused(@ForAll long seed) throws IOException {
    assertReadOrRefused(
        Damage.of(
            Samples.annotationFile("02.03.2123.58.00", Samples.annotations()), new Random(seed)));
  }

  private Hypnogram read(String text) throws IOException {
    return Scorings.read(Files.writeString(file, text), ScoringOptions.AUTOMATIC).hypnogram();
  }

  private void assertReadOrRefused(byte[] bytes) throws IOException {
    Files.write(file, bytes);
    Recording recording =
        new ScoringFixture.Signal(
            Path.of("night.edf"),
            Optional.of(LocalDate.of(2021, 3, 2)),
            Optional.of(LocalTime.of(23, 58)),
            List.of(new Span(0, 360)),
            List.of());
    Assertions.assertTimeoutPreemptively(
        Duration.ofMinutes(2),
        () -> {
          ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
          long before = threads.getCurrentThreadAllocatedBytes();
          try {
            Hypnogram hypnogram =
                Scorings.read(file, recording, ScoringOptions.AUTOMATIC).hypnogram();
            assertThat(hypnogram.epochs() * hypnogram.epochSeconds())
                .isPositive()
                .isLessThanOrEqualTo(31 * 86_400);
            assertThat(hypnogram.offsetSeconds()).isFinite();
          } catch (InputException e) {
            assertThat(e.getMessage())
                .startsWith(file.toString())
                .endsWith(".")
                .doesNotContain("memory");
          }
          assertThat(threads.getCurrentThreadAllocatedBytes() - before)
              .isLessThan(MOST_ALLOCATED_BYTES);
        });
  }
}
