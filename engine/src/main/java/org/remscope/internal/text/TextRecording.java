package org.remscope.internal.text;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.remscope.base.InputException;
import org.remscope.recording.Annotation;
import org.remscope.recording.Channel;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.internal.FileText;
import org.remscope.recording.internal.InputOptions;
import org.remscope.recording.internal.PositionalFile;
import org.remscope.recording.internal.RecordingFormat;
import org.remscope.recording.internal.RecordingLimits;
import org.remscope.recording.internal.Voltage;

/**
 * A text file of samples: one row, or one column for each channel. It is parsed once into a
 * temporary file of doubles, so that a night needs no heap and is read by range as an EDF is.
 */
public final class TextRecording implements Recording {
  private static final int CHUNK_SAMPLES = 8192;
  private static final int LONGEST_LABEL = 32;
  private static final double HIGHEST_RATE_HZ = 1e7;
  private static final Pattern NAME_AND_UNIT =
      Pattern.compile("(?:(.*?)\\s*[(\\[_ ])?([^\\s_()\\[\\]]+)[)\\]]?");

  private final Path path;
  private final PositionalFile doubles;
  private final long rows;
  private final List<Channel> channels = new ArrayList<>();
  private final List<Double> factors = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private TextRecording(Path path, Path spool, TextLayout layout, double rateHz) {
    this.path = path;

    TextSamples samples = parse(spool, layout, rateHz);
    this.rows = samples.rows();
    List<String> labels = FileText.distinctLabels(labels(layout, samples.columns()), warnings);
    for (String label : labels) {
      Matcher parts = NAME_AND_UNIT.matcher(label);
      Optional<Voltage> unit = parts.matches() ? Voltage.of(parts.group(2)) : Optional.empty();
      // In "EOG V" and "EOG_V" the letter more likely means vertical.
      boolean vertical =
          unit.isPresent() && parts.end(2) == label.length() && parts.group(2).length() == 1;
      factors.add(vertical ? 1 : unit.orElse(Voltage.MICROVOLT).microvolts());
      channels.add(
          new Channel(
              channels.size(),
              label,
              Channel.MICROVOLTS,
              rateHz,
              Double.NEGATIVE_INFINITY,
              Double.POSITIVE_INFINITY,
              Optional.empty()));
    }
    this.doubles = PositionalFile.open(spool);
  }

  public static Recording open(Path path, OptionalDouble rateHz) {
    byte[] head = PositionalFile.head(path, TextLayout.HEAD_BYTES);
    refuseOtherKinds(path, FileText.latin1(head));
    Optional<TextLayout> layout = TextLayout.of(head);
    if (layout.isEmpty()) {
      throw RecordingFormat.unknown(
          path,
          "it has no EDF header, and is no text file of samples either, whose lines hold only numbers. Choose the recording, or export it as EDF.");
    }
    if (rateHz.isEmpty()) {
      throw RecordingFormat.unknown(
          path,
          "it is text. If it holds the samples of a signal, give their sampling rate in Hz (",
          InputOptions.RATE,
          ").");
    }
    double rate = rateHz.getAsDouble();
    if (!(rate > 0 && rate <= HIGHEST_RATE_HZ)) {
      throw InputException.in(
          path,
          "the sampling rate must be above 0 and at most 10 MHz. Check it (",
          InputOptions.RATE,
          ").");
    }
    Path spool;
    try {
      spool = Files.createTempFile("remscope", ".samples");
    } catch (IOException e) {
      throw InputException.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
    try {
      return new TextRecording(path, spool, layout.get(), rate);
    } finally {
      discard(spool);
    }
  }

  /** An open file can be deleted and still be read, except on Windows, where close() does it. */
  private static void discard(Path spool) {
    if (!spool.toFile().delete() && Files.exists(spool)) {
      spool.toFile().deleteOnExit();
    }
  }

  private TextSamples parse(Path spool, TextLayout layout, double rateHz) {
    try (Reader reader = new InputStreamReader(Files.newInputStream(path), layout.charset());
        OutputStream out = Files.newOutputStream(spool)) {
      if (reader.skip(layout.skippedChars()) < layout.skippedChars()) {
        throw new IOException("it changed while it was read");
      }
      TextSamples samples =
          new TextSamples(path, layout, (long) (RecordingLimits.SECONDS * rateHz), out);
      samples.read(reader, warnings);
      return samples;
    } catch (IOException e) {
      throw new InputException(
          path
              + ": cannot be read into a temporary file ("
              + e.getMessage()
              + "). Check that "
              + spool.getParent()
              + " has room.",
          e);
    }
  }

  private List<String> labels(TextLayout layout, int columns) {
    Optional<List<String>> names =
        layout
            .names(columns)
            .filter(all -> all.stream().allMatch(name -> name.length() <= LONGEST_LABEL))
            // A lone "1.5x" is a damaged sample, not a name.
            .filter(all -> columns > 1 || Character.isLetter(all.get(0).charAt(0)));
    int passedOver = layout.titles().size() - (names.isPresent() ? 1 : 0);
    if (passedOver > 0) {
      warnings.add(
          "The text before the first sample was passed over: "
              + FileText.listed(layout.titles().subList(0, passedOver))
              + ".");
    }
    return names.orElseGet(
        () ->
            columns == 1
                ? List.of("EOG")
                : IntStream.rangeClosed(1, columns).mapToObj(i -> "Column " + i).toList());
  }

  @Override
  public Path path() {
    return path;
  }

  @Override
  public String format() {
    return TEXT;
  }

  @Override
  public Optional<LocalDate> startDate() {
    return Optional.empty();
  }

  @Override
  public Optional<LocalTime> startTime() {
    return Optional.empty();
  }

  @Override
  public List<Span> segments() {
    return List.of(new Span(0, (double) rows / channels.get(0).rateHz()));
  }

  @Override
  public List<Channel> channels() {
    return Collections.unmodifiableList(channels);
  }

  @Override
  public List<Annotation> annotations() {
    return List.of();
  }

  @Override
  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  @Override
  public double[] read(Channel channel, long firstSample, int count) {
    double[] values = new double[count];
    Arrays.fill(values, Double.NaN);
    double factor = factors.get(channel.index());
    long stride = (long) channels.size() * Double.BYTES;
    long end = Math.min(rows, firstSample + count);
    ByteBuffer chunk = ByteBuffer.allocate(Math.min(count, CHUNK_SAMPLES) * Double.BYTES);
    for (long row = Math.max(0, firstSample); row < end; row += CHUNK_SAMPLES) {
      int samples = (int) Math.min(CHUNK_SAMPLES, end - row);
      doubles.gather(
          row * stride + (long) channel.index() * Double.BYTES,
          stride,
          Double.BYTES,
          samples,
          chunk.array());
      for (int i = 0; i < samples; i++) {
        values[(int) (row - firstSample) + i] = chunk.getDouble(i * Double.BYTES) * factor;
      }
    }
    return values;
  }

  @Override
  public void close() {
    doubles.close();
    discard(doubles.path());
  }

  /** Names the kinds of file that users most often take for a recording. */
  private static void refuseOtherKinds(Path file, String start) {
    Map<String, String> causes =
        Map.of(
            "\\z", "it is empty. Copy or export it again.",
            "\\x1f\\x8b|7z|Rar!", "it is a compressed archive. Unpack it first.",
            "PK\\x03\\x04",
                "it is a zip archive or a spreadsheet. Unpack it, or save the samples as text.",
            "version https://git-lfs|/annex/objects",
                "it only points to a file that was not downloaded. Download the file itself.",
            "MATLAB ", "it is a MATLAB or EEGLAB file. Export it as EDF.");
    causes.forEach(
        (mark, cause) -> {
          if (Pattern.compile(mark).matcher(start).lookingAt()) {
            throw RecordingFormat.unknown(file, cause);
          }
        });
  }
}
