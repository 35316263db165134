package org.remscope.recording;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An open recording. Samples are read on demand, and any number of threads may read at once. */
public interface Recording extends AutoCloseable {
  /** The {@link #format()} of a text file of samples. */
  String TEXT = "text";

  Path path();

  /** Every file that it is read from, starting with {@link #path()}. */
  default List<Path> files() {
    return List.of(path());
  }

  /** EDF, EDF+C, EDF+D, BDF, BDF+C, BDF+D, BrainVision or text. */
  String format();

  /** The local date of the first sample, where the file has a valid one. */
  Optional<LocalDate> startDate();

  /** The local time of the first sample, with its fraction of a second. */
  Optional<LocalTime> startTime();

  /** The stretches that have signal, in order: one, unless the recording has gaps. */
  List<Span> segments();

  /** From the first sample to the end of the last, gaps included. */
  default double durationSeconds() {
    List<Span> segments = segments();
    return segments.get(segments.size() - 1).endSeconds();
  }

  /** The stretches between the segments. */
  default List<Span> gaps() {
    List<Span> gaps = new ArrayList<>();
    List<Span> segments = segments();
    for (int i = 1; i < segments.size(); i++) {
      double from = segments.get(i - 1).endSeconds();
      double to = segments.get(i).startSeconds();
      gaps.add(new Span(from, to));
    }
    return gaps;
  }

  /** The signals, without the annotation signals. */
  List<Channel> channels();

  /** The file's own annotations by onset. The first call may read through the file. */
  List<Annotation> annotations();

  /**
   * Each repair that was needed to read the file, as a sentence. Those of the annotations are among
   * them once {@link #annotations()} has been called.
   */
  List<String> warnings();

  /**
   * Reads samples on the time axis: sample i lies at i / rate seconds, and a segment begins with
   * the sample nearest to its start. Samples in a gap or outside the recording are NaN.
   *
   * @throws org.remscope.base.InputException if the channel has a fault or the file cannot be read
   */
  double[] read(Channel channel, long firstSample, int count);

  @Override
  void close();
}
