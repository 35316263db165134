package org.remscope.internal.brainvision;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Phrases;
import org.remscope.recording.Annotation;
import org.remscope.recording.Channel;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.internal.PositionalFile;
import org.remscope.recording.internal.RecordingFormat;
import org.remscope.recording.internal.RecordingLimits;

/** A BrainVision recording. Its path is that of the header. */
final class VisionRecording implements Recording {
  private static final int CHUNK_SAMPLES = 8192;

  private final VisionHeader header;
  private final List<VisionHeader.Scaled> scaled;
  private final List<Path> files = new ArrayList<>();
  private final long samples;
  private final VisionTimeline timeline;
  private final List<Annotation> annotations;
  private final List<String> warnings;
  private final PositionalFile data;

  VisionRecording(VisionHeader header, List<String> warnings) {
    this.header = header;
    scaled = header.channels(warnings);
    Path dataFile = header.dataFile(warnings);
    Optional<Path> markerFile = header.markerFile(warnings);
    files.addAll(List.of(header.path, dataFile));
    markerFile.ifPresent(files::add);
    List<VisionMarker> markers =
        markerFile.map(file -> VisionMarker.read(file, warnings)).orElse(List.of());
    data = PositionalFile.open(dataFile);
    try {
      samples = countSamples(markers, warnings);
      timeline = new VisionTimeline(header.path, header.rateHz, samples, markers, warnings);
    } catch (InputException e) {
      data.close();
      throw e;
    }
    annotations = timeline.annotations(markers, warnings);
    this.warnings = List.copyOf(warnings);
  }

  /** In vectorized order a wrong length would mix up the channels, so no doubt is allowed there. */
  private long countSamples(List<VisionMarker> markers, List<String> repairs) {
    long frame = (long) header.channelCount * header.sampleBytes();
    long held = data.size() / frame;
    long stated = (long) header.statedSamples();
    long beyond = markers.stream().filter(marker -> marker.sample() > held).count();
    String problem = "";
    if (held < stated || (held > stated && stated > 0 && !header.multiplexed)) {
      problem =
          "is too "
              + (held < stated ? "short" : "long")
              + ": it has "
              + held
              + " samples of each channel, and the header promises "
              + stated;
    } else if (held == 0 || data.size() % frame != 0) {
      problem =
          "is too short: its "
              + data.size()
              + " bytes are no whole number of samples of "
              + Phrases.counted(header.channelCount, "channel");
    } else if (beyond > 0 && stated == 0 && !header.multiplexed) {
      problem = "is too short: it ends before the last marker";
    }
    if (!problem.isEmpty()) {
      throw InputException.in(
          header.path,
          "its data file "
              + FileNames.name(data.path())
              + " "
              + problem
              + ". Copy or export the recording again.");
    }
    if (held > stated && stated > 0) {
      repairs.add(
          "The header counts only "
              + stated
              + " samples; the "
              + held
              + " in the data file were read.");
    }
    if (beyond > 0) {
      repairs.add(
          "The data file may be cut short: it ends before "
              + Phrases.counted(beyond, "marker")
              + ".");
    }
    return held;
  }

  String markerFile(List<Annotation> ours) {
    return VisionMarker.file(FileNames.name(data.path()), timeline.markers(ours));
  }

  @Override
  public Path path() {
    return header.path;
  }

  @Override
  public List<Path> files() {
    return List.copyOf(files);
  }

  @Override
  public String format() {
    return "BrainVision";
  }

  @Override
  public Optional<LocalDate> startDate() {
    return timeline.start().map(LocalDateTime::toLocalDate);
  }

  @Override
  public Optional<LocalTime> startTime() {
    return timeline.start().map(LocalDateTime::toLocalTime);
  }

  @Override
  public List<Span> segments() {
    return timeline.runs().stream()
        .map(
            run ->
                new Span(run.first() / header.rateHz, (run.first() + run.count()) / header.rateHz))
        .toList();
  }

  @Override
  public List<Channel> channels() {
    return scaled.stream().map(VisionHeader.Scaled::channel).toList();
  }

  @Override
  public List<Annotation> annotations() {
    return annotations;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public double[] read(Channel channel, long firstSample, int count) {
    RecordingFormat.requireUsable(path(), channel);
    double[] values = new double[count];
    Arrays.fill(values, Double.NaN);
    ByteBuffer chunk =
        ByteBuffer.allocate(CHUNK_SAMPLES * header.sampleBytes()).order(header.order);
    double factor = scaled.get(channel.index()).factor();
    for (VisionTimeline.Run run : timeline.runs(firstSample, firstSample + count)) {
      long end = Math.min(run.first() + run.count(), firstSample + count);
      for (long at = Math.max(run.first(), firstSample); at < end; at += CHUNK_SAMPLES) {
        int length = (int) Math.min(CHUNK_SAMPLES, end - at);
        fill(chunk.array(), channel.index(), run.stored() + at - run.first(), length);
        for (int i = 0; i < length; i++) {
          double value =
              factor
                  * (header.floats
                      ? chunk.getFloat(Float.BYTES * i)
                      : chunk.getShort(Short.BYTES * i));
          values[(int) (at - firstSample) + i] =
              Math.abs(value) < RecordingLimits.LARGEST_VALUE ? value : Double.NaN;
        }
      }
    }
    return values;
  }

  private void fill(byte[] chunk, int channel, long first, int count) {
    int width = header.sampleBytes();
    if (header.multiplexed) {
      long frame = (long) header.channelCount * width;
      data.gather(first * frame + (long) channel * width, frame, width, count, chunk);
    } else {
      data.read((channel * samples + first) * width, chunk, 0, count * width);
    }
  }

  @Override
  public void close() {
    data.close();
  }
}
