package org.remscope.scoring;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.edf.EdfWriter;
import org.remscope.recording.Annotation;
import org.remscope.recording.Channel;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;

/** Writes small scoring files, and gives stages as one letter an epoch: W, 1, 2, 3, R or ?. */
abstract class ScoringFixture {
  /** The night that most files hold: its REM sleep lies from 240 to 330 s. */
  static final String NIGHT = "WW122332RRRW";

  static final ScoringOptions AUTOMATIC = ScoringOptions.AUTOMATIC;

  @TempDir Path folder;

  /** A recording that is only a start and a length. */
  record Signal(
      Path path,
      Optional<LocalDate> startDate,
      Optional<LocalTime> startTime,
      List<Span> segments,
      List<Annotation> annotations)
      implements Recording {
    @Override
    public String format() {
      return "EDF";
    }

    @Override
    public List<Channel> channels() {
      return List.of();
    }

    @Override
    public List<String> warnings() {
      return List.of();
    }

    @Override
    public double[] read(Channel channel, long firstSample, int count) {
      throw new AssertionError("Reading a scoring needs no samples");
    }

    @Override
    public void close() {}
  }

  Recording recording(String start, double seconds) {
    LocalDateTime time = LocalDateTime.parse(start);
    return new Signal(
        folder.resolve("night.edf"),
        Optional.of(time.toLocalDate()),
        Optional.of(time.toLocalTime()),
        List.of(new Span(0, seconds)),
        List.of());
  }

  Path edf(String name, String start, int seconds, List<Annotation> annotations) {
    Path file = folder.resolve(name);
    new EdfWriter(LocalDateTime.parse(start), "")
        .add(new EdfWriter.Signal("EOG", "uV", 1, 100, sample -> 0))
        .annotate(annotations)
        .write(file, seconds, Progress.NONE);
    return file;
  }

  Path write(String name, String text) {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Path write(String name, byte[] bytes) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Scoring read(String text) {
    return read(text, AUTOMATIC);
  }

  Scoring read(String text, ScoringOptions options) {
    return Scorings.read(write("night.txt", text), options);
  }

  void assertRefused(String text, String... parts) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("night.txt")
        .hasMessageContainingAll(parts);
  }

  static String letters(Scoring scoring) {
    return scoring.hypnogram().stages().stream()
        .map(stage -> stage.symbol().replace("N", ""))
        .collect(Collectors.joining());
  }

  /** One line for each word. */
  static String lines(String words) {
    return words.replace(' ', '\n') + "\n";
  }

  static ScoringOptions codes(String codes) {
    return new ScoringOptions(
        Optional.of(codes),
        Optional.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        Optional.empty());
  }

  static ScoringOptions column(String column) {
    return new ScoringOptions(
        Optional.empty(),
        Optional.of(column),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        Optional.empty());
  }

  static ScoringOptions epoch(double seconds) {
    return new ScoringOptions(
        Optional.empty(),
        Optional.empty(),
        OptionalDouble.of(seconds),
        OptionalDouble.empty(),
        Optional.empty());
  }

  static ScoringOptions offset(double seconds) {
    return new ScoringOptions(
        Optional.empty(),
        Optional.empty(),
        OptionalDouble.empty(),
        OptionalDouble.of(seconds),
        Optional.empty());
  }
}
