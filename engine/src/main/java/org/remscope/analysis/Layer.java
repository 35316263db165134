package org.remscope.analysis;

import java.util.Locale;

/**
 * The layers of release 1.0.
 *
 * @deprecated this list does not grow; the setting layers takes every layer
 */
@Deprecated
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
