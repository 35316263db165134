package org.remscope.internal.artefacts;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The method with time left out, as docs/methods.md words it: slow, and with no code of the engine.
 */
record PlainExclusion(double rateHz, double windowSeconds, double backgroundSeconds) {
  /**
   * Each sample's sub-stage, and 0 where it is left out. A background of 0 s is the bout's mean.
   */
  int[] subStages(double[] trace, boolean[] out) {
    double[] bridged = bridge(trace, out);
    boolean[] slow = events(component(bridged, 0.2, 0.6), out);
    boolean[] rapid = events(component(bridged, 1, 3), out);
    return IntStream.range(0, out.length)
        .map(i -> out[i] ? 0 : 1 + (slow[i] ? 1 : 0) + (rapid[i] ? 2 : 0))
        .toArray();
  }

  private static double[] bridge(double[] trace, boolean[] out) {
    double[] bridged = trace.clone();
    for (int i = 0; i < trace.length; i++) {
      int before = i;
      int after = i;
      while (before >= 0 && out[before]) {
        before--;
      }
      while (after < trace.length && out[after]) {
        after++;
      }
      if (before < 0 || after == trace.length) {
        bridged[i] = trace[before < 0 ? after : before];
      } else if (out[i]) {
        bridged[i] = (trace[before] * (after - i) + trace[after] * (i - before)) / (after - before);
      }
    }
    return bridged;
  }

  private double[] component(double[] trace, double lowHz, double highHz) {
    int n = trace.length;
    double[] cos = IntStream.range(0, n).mapToDouble(i -> Math.cos(2 * Math.PI * i / n)).toArray();
    double[] sin = IntStream.range(0, n).mapToDouble(i -> Math.sin(2 * Math.PI * i / n)).toArray();
    double[] component = new double[n];
    for (int bin = (int) Math.round(lowHz * n / rateHz);
        bin <= Math.round(highHz * n / rateHz);
        bin++) {
      double even = 0;
      double odd = 0;
      for (int i = 0; i < n; i++) {
        even += trace[i] * cos[bin * i % n];
        odd += trace[i] * sin[bin * i % n];
      }
      for (int i = 0; i < n; i++) {
        component[i] += 2 * (even * cos[bin * i % n] + odd * sin[bin * i % n]) / n;
      }
    }
    return component;
  }

  private double moving(IntToDoubleFunction values, int n, double seconds, int at) {
    int half = (int) Math.round(seconds * rateHz / 2);
    int centre = Math.max(half, Math.min(at, n - half - 2));
    double sum = 0;
    for (int i = centre - half; i <= centre + half; i++) {
      sum += Math.abs(values.applyAsDouble(i));
    }
    return sum / (2 * half + 1);
  }

  private boolean[] events(double[] component, boolean[] out) {
    int n = component.length;
    double[] amplitude =
        IntStream.range(0, n)
            .mapToDouble(i -> moving(j -> component[j], n, windowSeconds, i))
            .toArray();
    double mean =
        IntStream.range(0, n)
            .filter(i -> !out[i])
            .mapToDouble(i -> amplitude[i])
            .average()
            .orElseThrow();
    boolean[] inEvent = new boolean[n];
    int first = 0;
    boolean isHigh = false;
    for (int i = 0; i <= n; i++) {
      double descriptor = -1;
      if (i < n && !out[i]) {
        double background =
            backgroundSeconds == 0
                ? mean
                : moving(j -> out[j] ? 0 : component[j], n, backgroundSeconds, i)
                    / moving(j -> out[j] ? 0 : 1, n, backgroundSeconds, i);
        descriptor = (amplitude[i] - background) / background;
      }
      isHigh |= descriptor > 1;
      if (descriptor <= 0) {
        Arrays.fill(inEvent, first, i, isHigh);
        first = i + 1;
        isHigh = false;
      }
    }
    return inEvent;
  }
}
