package org.remscope.analysis;

import java.util.Locale;

/** A kind of annotation that can be exported. */
public enum Layer {
  SUBSTAGES,
  CYCLES,
  NREM,
  STAGES,
  EVENTS,
  CUSTOM;

  /** As the user writes it. */
  public String text() {
    return name().toLowerCase(Locale.ROOT);
  }
}
