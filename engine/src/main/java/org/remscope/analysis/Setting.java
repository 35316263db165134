package org.remscope.analysis;

import java.util.Locale;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.settings.Option;

/**
 * The settings of release 1.0.
 *
 * @deprecated this list does not grow; {@link Settings#with(String, String)} takes every setting
 */
@Deprecated
public enum Setting {
  RATE,
  EOG,
  EOG_REF,
  REM,
  CODES,
  COLUMN,
  EPOCH,
  OFFSET,
  LIGHTS,
  METHOD,
  SEM_BAND,
  REM_BAND,
  WINDOW,
  BACKGROUND,
  THRESHOLDS,
  BRIDGE,
  STAGE,
  THREE_WAY,
  EEG,
  SUBSTAGE,
  ORIGINAL,
  SLEEP_START,
  MIN_REM,
  DROP_INCOMPLETE,
  SPLIT,
  SEED,
  NREM_MIN,
  NREM_END,
  NO_PLOTS,
  SCYCLES,
  EXPORT_COPY,
  LAYERS,
  DATABASE;

  /** What a setting bears on. */
  public enum Group {
    SIGNAL,
    SCORING,
    MICROSTRUCTURE,
    BOTH_METHODS,
    CYCLES,
    OUTPUT,
    EXPORT
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String option() {
    return declared().toString();
  }

  public Group group() {
    return Group.valueOf(declared().group().name());
  }

  public boolean isFlag() {
    return declared().isFlag();
  }

  public String valueLabel() {
    return declared().type().valueLabel();
  }

  public String defaultText() {
    return declared().defaultText();
  }

  public String help() {
    return declared().help();
  }

  Option<?> declared() {
    return Steps.option(key()).orElseThrow();
  }
}
