package org.remscope.testing;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.remscope.analysis.NightResult;
import org.remscope.export.Csv;

/** The eye movements that YASA finds in the real EOG. */
public final class YasaMovements {
  public static final double WITHIN_SECONDS = 0.1;

  private YasaMovements() {}

  /** On the real EOG at a rate, from its two leads or their difference. */
  public static Detections agreement(int rateHz, boolean isBipolar) {
    double[][] leads = Eogs.real(rateHz);
    double[] difference =
        IntStream.range(0, leads[0].length).mapToDouble(i -> leads[1][i] - leads[0][i]).toArray();
    return agreement(
        Eogs.analyze(
            isBipolar ? Eogs.recording(rateHz, difference) : Eogs.recording(rateHz, leads)));
  }

  public static Detections agreement(NightResult night) {
    double[] yasa =
        Detections.column(
            Csv.read(Prerequisites.shared("data/expected/eye-movements/rem-eog-256hz.yasa.csv")),
            "peak_s");
    return Detections.of(
        Detections.column(night.table("eye_movements").orElseThrow(), "peak_s"),
        DoubleStream.of(yasa).filter(t -> t < Eogs.REAL_SECONDS).toArray(),
        WITHIN_SECONDS);
  }
}
