package org.remscope.internal.heart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.remscope.base.Table;
import org.remscope.internal.step.Row;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.Shares;
import org.remscope.microstructure.SubStage;
import org.remscope.microstructure.SubStageRun;
import org.remscope.recording.Span;
import org.remscope.recording.internal.SpanSet;
import org.remscope.testing.MadeRecording;

class OnsetResponseTest {
  /** Tonic but for 5 s from each onset. */
  private static Bout bout(int number, Span span, SpanSet excluded, double... onsets) {
    SpanSet phasic =
        new SpanSet(DoubleStream.of(onsets).mapToObj(t -> new Span(t, t + 5)).toList());
    List<SubStageRun> runs = new ArrayList<>();
    for (Span tonic : SpanSet.of(span).minus(excluded).minus(phasic).spans()) {
      runs.add(new SubStageRun(tonic, SubStage.NONE));
    }
    for (double onset : onsets) {
      runs.add(new SubStageRun(new Span(onset, onset + 2), SubStage.REM));
      runs.add(new SubStageRun(new Span(onset + 2, onset + 5), SubStage.BOTH));
    }
    runs.sort(Comparator.comparingDouble(run -> run.span().startSeconds()));
    return new Bout(
        number,
        OptionalInt.empty(),
        span,
        Optional.of(new Shares(1, 1, 1, 1)),
        runs,
        List.of(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        OptionalDouble.empty(),
        List.of(),
        excluded);
  }

  private static List<Beat> beats(Bout bout, DoubleUnaryOperator bpm) {
    return Beat.of(
        bout,
        DoubleStream.iterate(
                bout.span().startSeconds() + 0.1,
                bout.span()::contains,
                t -> t + 60 / bpm.applyAsDouble(t + 30 / bpm.applyAsDouble(t)))
            .filter(t -> !bout.excluded().contains(t))
            .toArray());
  }

  private static List<Row> rows(List<Beat> beats) {
    return Row.of(
        Table.of("beats", beats)
            .integer("bout", Beat::bout)
            .seconds("time_s", Beat::seconds)
            .decimal("rr_ms", 3, Beat::intervalMs)
            .integer("normal", beat -> beat.isNormal() ? 1 : 0)
            .build());
  }

  private static Map<Double, OnsetResponse.Point> byTime(OnsetResponse response) {
    return response.points().stream()
        .collect(Collectors.toMap(OnsetResponse.Point::seconds, point -> point));
  }

  @Test
  void followsTheFormulaOfTheRate() {
    Bout bout =
        bout(
            1,
            new Span(0, 3050),
            SpanSet.EMPTY,
            IntStream.rangeClosed(1, 30).mapToDouble(i -> 100.0 * i).toArray());
    DoubleUnaryOperator bpm = t -> 60 + 8 * MadeRecording.bump(4, 5, (t + 50) % 100 - 50);
    OnsetResponse response = OnsetResponse.of(List.of(bout), rows(beats(bout, bpm)));
    assertThat(response.runs()).isEqualTo(30);
    assertThat(response.points())
        .hasSize(81)
        .allSatisfy(
            point ->
                assertThat(point.meanBpm())
                    .isCloseTo(bpm.applyAsDouble(100 + point.seconds()), within(0.25)));
  }

  @Test
  void takesOnlyKeptTimeOfTheRunsOwnBout() {
    Bout first = bout(1, new Span(0, 100), SpanSet.of(new Span(40, 50)), 0, 50, 60, 90);
    Bout second = bout(2, new Span(100, 200), SpanSet.EMPTY, 150);
    List<Beat> beats = new ArrayList<>(beats(first, t -> 60));
    beats.addAll(beats(second, t -> 75));
    OnsetResponse response = OnsetResponse.of(List.of(first, second), rows(beats));
    assertThat(response.runs()).as("those at 0 and 50 s are not seen to begin").isEqualTo(3);
    Map<Double, OnsetResponse.Point> points = byTime(response);
    assertThat(points.get(0.0).meanBpm()).isCloseTo(65, within(1e-6));
    assertThat(points.get(0.0).standardErrorBpm()).isCloseTo(5, within(1e-6));
    for (double seconds : new double[] {-15, 15}) {
      assertThat(points.get(seconds).runs()).isEqualTo(2);
      assertThat(points.get(seconds).meanBpm()).isCloseTo(67.5, within(1e-6));
    }
  }

  @Test
  void anAbnormalIntervalLeavesAGap() {
    Bout bout = bout(1, new Span(0, 100), SpanSet.EMPTY, 50);
    double[] times =
        IntStream.range(0, 100).filter(t -> t != 55).mapToDouble(t -> t + 0.1).toArray();
    OnsetResponse response = OnsetResponse.of(List.of(bout), rows(Beat.of(bout, times)));
    assertThat(byTime(response)).hasSize(77).doesNotContainKeys(4.5, 5.0, 5.5, 6.0);
    assertThat(response.points()).allMatch(point -> point.meanBpm() == 60);
    assertThat(OnsetResponse.of(List.of(bout), List.of()).runs()).isZero();
  }
}
