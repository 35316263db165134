package org.remscope.edf.internal;

import java.util.Optional;
import org.remscope.base.Phrases;
import org.remscope.internal.text.Decimals;
import org.remscope.recording.internal.RecordingLimits;

/**
 * What the header says of one signal. The limits stay text, so that a copy can repeat them exactly.
 *
 * @param samples how many it has in each record
 */
public record SignalHeader(
    String label,
    String transducer,
    String unit,
    Range physical,
    Range digital,
    String prefilter,
    int samples) {

  /** The two ends of a scale. A value is NaN where its text is no number. */
  public record Range(String minText, String maxText) {
    public static Range fullScale(Family family) {
      return new Range(
          Integer.toString(family.digitalMin()), Integer.toString(family.digitalMax()));
    }

    public double min() {
      return Decimals.parse(minText);
    }

    public double max() {
      return Decimals.parse(maxText);
    }

    public Range swapped() {
      return new Range(maxText, minText);
    }
  }

  boolean isAnnotations() {
    return marksAnnotations(label);
  }

  public static boolean marksAnnotations(String label) {
    return label.equalsIgnoreCase("EDF Annotations") || label.equalsIgnoreCase("BDF Annotations");
  }

  /** Physical units for one digital step. */
  public double gain() {
    return (physical.max() - physical.min()) / (digital.max() - digital.min());
  }

  /** The physical value of a digital one, in the file's unit. */
  public double valueAt(double digitalValue) {
    return physical.min() + (digitalValue - digital.min()) * gain();
  }

  /** Whether the digital limits are values that a sample can have. */
  public boolean fits(Family family) {
    return Math.min(digital.min(), digital.max()) >= family.digitalMin()
        && Math.max(digital.min(), digital.max()) <= family.digitalMax();
  }

  /** Why the samples have no physical values, as a clause. */
  public Optional<String> fault() {
    Optional<String> fault = fault("digital", digital).or(() -> fault("physical", physical));
    double step = Math.abs(gain());
    if (fault.isEmpty()
        && !(step < RecordingLimits.LARGEST_VALUE && step > 1 / RecordingLimits.LARGEST_VALUE)) {
      return Optional.of("its physical and digital limits give no usable scale");
    }
    return fault;
  }

  private static Optional<String> fault(String kind, Range range) {
    if (!(Math.abs(range.min()) < RecordingLimits.LARGEST_VALUE
        && Math.abs(range.max()) < RecordingLimits.LARGEST_VALUE)) {
      return Optional.of(
          "its "
              + kind
              + " limits, "
              + Phrases.quoted(range.minText())
              + " and "
              + Phrases.quoted(range.maxText())
              + ", are not usable numbers");
    }
    return range.min() == range.max()
        ? Optional.of("its " + kind + " minimum equals its maximum")
        : Optional.empty();
  }

  public SignalHeader with(String newLabel, String newUnit, Range newPhysical, Range newDigital) {
    return new SignalHeader(
        newLabel, transducer, newUnit, newPhysical, newDigital, prefilter, samples);
  }

  public SignalHeader divided(int parts) {
    return new SignalHeader(label, transducer, unit, physical, digital, prefilter, samples / parts);
  }
}
