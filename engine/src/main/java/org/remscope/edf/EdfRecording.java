package org.remscope.edf;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.edf.internal.Header;
import org.remscope.edf.internal.Start;
import org.remscope.recording.Annotation;
import org.remscope.recording.Channel;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.internal.InputOptions;
import org.remscope.recording.internal.PositionalFile;
import org.remscope.recording.internal.RecordingFormat;

/** A recording in an EDF or BDF file. */
final class EdfRecording implements Recording {
  private final EdfFile file;
  private final SignalBlocks blocks;
  private final Header header;
  private final Timeline timeline;
  private final Start start;
  private final List<Span> segments;
  private final List<Channel> channels;
  private final List<Integer> signalOfChannel;
  private final List<SampleScale> scales;
  private final List<String> openingWarnings;
  private volatile Optional<AnnotationScan.Result> scanned = Optional.empty();

  EdfRecording(PositionalFile bytes, List<String> warnings) {
    file = new EdfFile(bytes, warnings);
    blocks = new SignalBlocks(file);
    header = file.header();
    signalOfChannel = header.indices(false);
    if (signalOfChannel.isEmpty()) {
      throw InputException.in(
          bytes.path(),
          "it holds only annotations, as a hypnogram does, and no signals. Open the recording that it belongs to, and give this file as the scoring (",
          InputOptions.SCORING,
          ").");
    }
    timeline = TimelineReader.read(file, warnings);
    AnnotationScan.refuseIfCrowded(file);
    start = header.start().plus(timeline.originTicks());
    segments = timeline.segments(header.recordTicks());
    channels = Channels.of(header, warnings);
    scales = signalOfChannel.stream().map(header.signals()::get).map(SampleScale::of).toList();
    openingWarnings = List.copyOf(warnings);
  }

  EdfFile file() {
    return file;
  }

  Timeline timeline() {
    return timeline;
  }

  @Override
  public Path path() {
    return file.path();
  }

  @Override
  public String format() {
    return header.format();
  }

  @Override
  public Optional<LocalDate> startDate() {
    return start.date();
  }

  @Override
  public Optional<LocalTime> startTime() {
    return start.time();
  }

  @Override
  public List<Span> segments() {
    return segments;
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public synchronized List<Annotation> annotations() {
    if (scanned.isEmpty()) {
      scanned = Optional.of(AnnotationScan.read(file, timeline.originTicks()));
    }
    return scanned.get().annotations();
  }

  /** What reading the annotations had to repair or leave out. */
  List<String> annotationWarnings() {
    annotations();
    return scanned.get().warnings();
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(
            openingWarnings.stream(), scanned.stream().flatMap(scan -> scan.warnings().stream()))
        .toList();
  }

  @Override
  public double[] read(Channel channel, long firstSample, int count) {
    RecordingFormat.requireUsable(path(), channel);
    int signal = signalOfChannel.get(channel.index());
    int perRecord = header.signals().get(signal).samples();
    double[] values = new double[count];
    int filled = 0;
    for (int i = lastRunFrom(firstSample, channel); i < segments.size(); i++) {
      Timeline.Run run = timeline.runs().get(i);
      long runStart = firstSampleOf(i, channel);
      if (runStart >= firstSample + count) {
        break;
      }
      long from = Math.max(runStart, firstSample + filled);
      long to = Math.min(runStart + run.records() * perRecord, firstSample + count);
      if (from < to) {
        int offset = (int) (from - firstSample);
        Arrays.fill(values, filled, offset, Double.NaN);
        EdfFile.Sink sink = scales.get(channel.index()).into(values, offset, header.family());
        blocks.stream(signal, run.firstRecord() * perRecord + from - runStart, to - from, sink);
        filled = (int) (to - firstSample);
      }
    }
    Arrays.fill(values, filled, count, Double.NaN);
    return values;
  }

  private long firstSampleOf(int run, Channel channel) {
    return Numbers.nearest(segments.get(run).startSeconds() * channel.rateHz());
  }

  /** The last run that starts at or before the sample, or the first run. */
  private int lastRunFrom(long sample, Channel channel) {
    int low = 0;
    int high = segments.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (firstSampleOf(middle, channel) <= sample) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  @Override
  public void close() {
    file.bytes().close();
    blocks.forget();
  }
}
