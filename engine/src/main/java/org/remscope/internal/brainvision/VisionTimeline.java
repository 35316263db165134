package org.remscope.internal.brainvision;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.remscope.base.Phrases;
import org.remscope.recording.Annotation;
import org.remscope.recording.internal.RecordingLimits;

/**
 * Where the stored samples lie in time. The data file has no gaps; New Segment markers tell them.
 */
final class VisionTimeline {
  /** A recorder's clock and its amplifier drift apart by less than this. */
  private static final double DRIFT = 1e-4;

  private final double rateHz;
  private final long samples;
  private final Optional<LocalDateTime> start;
  private final NavigableMap<Long, Run> byStored = new TreeMap<>();
  private final NavigableMap<Long, Run> byTime = new TreeMap<>();

  /** Samples without a gap: where they start in the file and on the time axis, and their number. */
  record Run(long stored, long first, long count) {}

  VisionTimeline(
      Path file, double rateHz, long samples, List<VisionMarker> markers, List<String> warnings) {
    this.rateHz = rateHz;
    this.samples = samples;
    List<VisionMarker> starts =
        markers.stream()
            .filter(marker -> marker.startsSegment() && marker.sample() < samples)
            .toList();
    start =
        starts.stream()
            .filter(marker -> marker.sample() == 0)
            .flatMap(marker -> marker.time().stream())
            .findFirst();
    long stored = 0;
    long first = 0;
    int joined = 0;
    for (VisionMarker marker : starts) {
      long count = marker.sample() - stored;
      double late =
          start.isPresent() && marker.time().isPresent()
              ? seconds(Duration.between(start.get(), marker.time().get())) * rateHz - first - count
              : Double.NaN;
      if (count > 0 && late >= 1) {
        add(new Run(stored, first, count));
        first += count + Math.round(late);
        stored = marker.sample();
      } else if (count > 0 && !(late >= -1 - DRIFT * count)) {
        joined++;
      }
    }
    add(new Run(stored, first, samples - stored));
    if ((first + samples - stored) / rateHz > RecordingLimits.SECONDS) {
      throw RecordingLimits.tooLong(
          file, "Check its SamplingInterval, and the dates of its New Segment markers.");
    }
    if (joined > 0) {
      warnings.add(
          "The recording starts anew in "
              + Phrases.counted(joined, "place")
              + " where the time is missing or runs backwards; the parts were joined without a gap.");
    }
  }

  Optional<LocalDateTime> start() {
    return start;
  }

  Collection<Run> runs() {
    return byTime.values();
  }

  /** The runs that may have samples from the first of these on the time axis to the second. */
  Collection<Run> runs(long from, long to) {
    return byTime.subMap(byTime.floorKey(Math.max(0, from)), Math.max(0, to)).values();
  }

  /** New Segment markers are no annotations. Stages last until the next is due. */
  List<Annotation> annotations(List<VisionMarker> markers, List<String> warnings) {
    List<VisionMarker> stages =
        markers.stream().filter(marker -> marker.isStage() && marker.samples() == 1).toList();
    long[] steps =
        IntStream.range(1, stages.size())
            .mapToLong(i -> stages.get(i).sample() - stages.get(i - 1).sample())
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    long usual = steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
    // Markers that stand only where the stage changes have no usual step.
    long epoch =
        Arrays.stream(steps).filter(step -> Math.abs(step - usual) <= 1).count()
                >= 0.6 * steps.length
            ? usual
            : 0;
    long firstPosition = stages.isEmpty() ? 0 : stages.get(0).sample() + 1;
    boolean atEnds =
        epoch > 1
            && firstPosition >= epoch
            && (firstPosition % epoch == 0 || stages.get(stages.size() - 1).sample() == samples);
    if (atEnds) {
      warnings.add(
          "The stage markers stand at the ends of epochs, so each was taken for the epoch before it.");
    }
    long back = atEnds ? epoch - (firstPosition % epoch == 0 ? 1 : 0) : 0;
    List<Annotation> annotations = new ArrayList<>();
    for (VisionMarker marker : markers) {
      boolean isEpoch =
          marker.isStage()
              && marker.samples() == 1
              && !marker.text().matches("(?i).*(light|licht).*");
      long from = Math.max(0, marker.sample() - (isEpoch ? back : 0));
      long count = isEpoch ? epoch : marker.samples();
      if (!marker.startsSegment()) {
        Run run = byStored.floorEntry(from).getValue();
        annotations.add(
            new Annotation(
                (run.first + from - run.stored) / rateHz,
                count > 1 ? count / rateHz : 0,
                marker.text()));
      }
    }
    annotations.sort(Comparator.comparingDouble(Annotation::onsetSeconds));
    return List.copyOf(annotations);
  }

  /** The segments, and the part of each annotation that has samples. */
  List<VisionMarker> markers(List<Annotation> annotations) {
    List<VisionMarker> markers = new ArrayList<>();
    for (Run run : runs()) {
      markers.add(
          new VisionMarker(
              "New Segment",
              "",
              run.stored,
              1,
              start.map(time -> time.plusNanos(Math.round(run.first / rateHz * 1e6) * 1000))));
    }
    for (Annotation annotation : annotations) {
      long from = storedAt(annotation.onsetSeconds());
      long to = storedAt(annotation.onsetSeconds() + annotation.durationSeconds());
      if (to > from || (annotation.durationSeconds() * rateHz < 1 && from < samples)) {
        markers.add(
            new VisionMarker(
                "Comment", annotation.text(), from, Math.max(1, to - from), Optional.empty()));
      }
    }
    return markers;
  }

  private long storedAt(double seconds) {
    long sample = Math.max(0, Math.round(seconds * rateHz));
    Run run = byTime.floorEntry(sample).getValue();
    return run.stored + Math.min(run.count, sample - run.first);
  }

  private void add(Run run) {
    byStored.put(run.stored, run);
    byTime.put(run.first, run);
  }

  private static double seconds(Duration duration) {
    return duration.toSeconds() + duration.toNanosPart() / 1e9;
  }
}
