package org.remscope.demo;

/** Noise through a resonator, which waxes and wanes like a rhythm of the brain. */
final class Rhythm {
  private static final double GLIDE_SECONDS = 1.5;

  private final double feedback1;
  private final double feedback2;
  private final double drive;
  private final double glide;
  private long noise;
  private double previous;
  private double beforePrevious;
  private double size;

  /** A width near the sampling rate gives white noise. */
  Rhythm(double centreHz, double widthHz, double rateHz, long seed) {
    double radius = StrictMath.exp(-Math.PI * widthHz / rateHz);
    feedback1 = 2 * radius * StrictMath.cos(2 * Math.PI * centreHz / rateHz);
    feedback2 = -radius * radius;
    // The variance of a second-order autoregression, solved for the drive that makes it 1.
    double variance =
        (1 - feedback2)
            / ((1 + feedback2) * ((1 - feedback2) * (1 - feedback2) - feedback1 * feedback1));
    drive = Math.sqrt(3 / variance) / Long.MAX_VALUE;
    glide = 1 / (GLIDE_SECONDS * rateHz);
    noise = seed;
  }

  /** Writes the next samples. Their root mean square glides to the given size. */
  void next(double[] block, double microvolts) {
    for (int i = 0; i < block.length; i++) {
      // Knuth's linear congruence: 60 million draws are needed, and they only have to look random.
      noise = noise * 6364136223846793005L + 1442695040888963407L;
      double value = drive * (double) noise + feedback2 * beforePrevious + feedback1 * previous;
      beforePrevious = previous;
      previous = value;
      size += glide * (microvolts - size);
      block[i] = size * value;
    }
  }
}
