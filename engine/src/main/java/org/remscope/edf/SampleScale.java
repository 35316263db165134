package org.remscope.edf;

import org.remscope.edf.internal.Family;
import org.remscope.edf.internal.SignalHeader;
import org.remscope.recording.internal.Voltage;

/** Turns a signal's digital values into physical ones, and voltages into µV. */
record SampleScale(double gain, double digitalMin, double physicalMin) {
  static SampleScale of(SignalHeader signal) {
    double factor = Voltage.of(signal.unit()).map(Voltage::microvolts).orElse(1.0);
    return new SampleScale(
        signal.gain() * factor, signal.digital().min(), signal.physical().min() * factor);
  }

  double apply(double digital) {
    return (digital - digitalMin) * gain + physicalMin;
  }

  /** Decodes samples into an array, from a given place on. */
  EdfFile.Sink into(double[] target, int offset, Family family) {
    return new EdfFile.Sink() {
      private int next = offset;

      @Override
      public void accept(byte[] bytes, int from, int to) {
        next =
            family == Family.EDF
                ? decode16(bytes, from, to, target, next)
                : decode24(bytes, from, to, target, next);
      }
    };
  }

  // The two loops repeat apply(): most of a short run passes before the compiler would inline it.
  private int decode16(byte[] bytes, int from, int to, double[] target, int offset) {
    int next = offset;
    for (int i = from; i < to; i += 2) {
      target[next++] =
          (((bytes[i] & 0xff) | (bytes[i + 1] << 8)) - digitalMin) * gain + physicalMin;
    }
    return next;
  }

  private int decode24(byte[] bytes, int from, int to, double[] target, int offset) {
    int next = offset;
    for (int i = from; i < to; i += 3) {
      int digital = (bytes[i] & 0xff) | ((bytes[i + 1] & 0xff) << 8) | (bytes[i + 2] << 16);
      target[next++] = (digital - digitalMin) * gain + physicalMin;
    }
    return next;
  }
}
