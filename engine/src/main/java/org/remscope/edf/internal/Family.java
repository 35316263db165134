package org.remscope.edf.internal;

/** EDF and BDF differ in the size of a sample and in a few fixed texts. */
public enum Family {
  EDF(2, "0"),
  BDF(3, "\u00ffBIOSEMI");

  private final int sampleBytes;
  private final String version;

  Family(int sampleBytes, String version) {
    this.sampleBytes = sampleBytes;
    this.version = version;
  }

  public int sampleBytes() {
    return sampleBytes;
  }

  /** The first field of the header. */
  String version() {
    return version;
  }

  public int digitalMax() {
    return (1 << (8 * sampleBytes - 1)) - 1;
  }

  public int digitalMin() {
    return -digitalMax() - 1;
  }

  /** The nearest value that a sample can have. */
  public double clamp(double digital) {
    return Math.max(digitalMin(), Math.min(digitalMax(), digital));
  }
}
