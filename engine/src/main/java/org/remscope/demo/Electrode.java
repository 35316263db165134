package org.remscope.demo;

import org.remscope.demo.Wave.Source;

/** The channels of the demo night, and how strongly each picks up each source. */
enum Electrode {
  LEFT_EYE("EOG E1-M2", -1, 0.9, 0.3, 0.08, 0.1, 0.5),
  RIGHT_EYE("EOG E2-M2", 1, 0.9, 0.3, 0.08, 0.1, 0.5),
  FRONTAL("EEG F4-M1", 0.12, 0.45, 1, 0.7, 0.35, 1),
  CENTRAL("EEG C4-M1", 0.04, 0.15, 0.8, 1, 0.6, 1),
  OCCIPITAL("EEG O2-M1", 0, 0, 0.4, 0.35, 1, 0.9),
  CHIN("EMG chin", 0, 0, 0, 0, 0, 0);

  private final String label;
  private final double gaze;
  private final double blink;
  private final double frontal;
  private final double central;
  private final double occipital;
  private final double local;

  Electrode(
      String label,
      double gaze,
      double blink,
      double frontal,
      double central,
      double occipital,
      double local) {
    this.label = label;
    this.gaze = gaze;
    this.blink = blink;
    this.frontal = frontal;
    this.central = central;
    this.occipital = occipital;
    this.local = local;
  }

  String label() {
    return label;
  }

  double gain(Source source) {
    return switch (source) {
      case GAZE -> gaze;
      case BLINK -> blink;
      case FRONTAL -> frontal;
      case CENTRAL -> central;
      case OCCIPITAL -> occipital;
      case MUSCLE -> this == CHIN ? 1 : 0.08;
    };
  }

  /** The size of the activity that no other channel shares. */
  double localGain() {
    return local;
  }
}
