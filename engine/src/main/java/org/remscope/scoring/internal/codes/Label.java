package org.remscope.scoring.internal.codes;

import org.remscope.scoring.Stage;

/**
 * What the text of a cell or an annotation says.
 *
 * @param stage unscored unless the kind is {@link Kind#STAGE}
 * @param number the text as a number, or NaN
 */
public record Label(String text, Kind kind, Stage stage, double number) {
  /** How pandas writes a missing value in a single column, and some programs a blank row. */
  public static final String EMPTY_CELL = "\"\"";

  /** The kinds of label. */
  public enum Kind {
    /** Wake or a stage of sleep. */
    STAGE,
    /** Says that nobody scored the epoch. */
    UNSCORED,
    /** Movement or artefact, which may be an epoch or an event within one. */
    DISTURBANCE,
    /** A whole number whose meaning is still to be guessed. */
    CODE,
    /** Meant as a stage, but none that is known. */
    UNKNOWN_STAGE,
    LIGHTS_OFF,
    LIGHTS_ON,
    /** Blank, or a mark for a missing value. */
    MISSING,
    OTHER
  }

  public Label as(Kind newKind) {
    return new Label(text, newKind, Stage.UNSCORED, number);
  }

  public Label as(Stage meaning) {
    return new Label(text, meaning == Stage.UNSCORED ? Kind.UNSCORED : Kind.STAGE, meaning, number);
  }

  public boolean isScored() {
    return kind == Kind.STAGE;
  }

  /** Whether it is wake or sleep, or a code that may turn out to be. */
  public boolean mayBeScored() {
    return isScored() || kind == Kind.CODE;
  }

  public boolean isNumber() {
    return !Double.isNaN(number);
  }

  public boolean isLights() {
    return kind == Kind.LIGHTS_OFF || kind == Kind.LIGHTS_ON;
  }

  /** Whether it stands for an epoch, scored or not, rather than for some event. */
  public boolean isEpoch() {
    return kind != Kind.OTHER && kind != Kind.MISSING && !isLights();
  }

  public boolean isEpochWord() {
    return isEpoch() && !isNumber();
  }

  /** Whether it names something other than a stage. */
  public boolean isEvent() {
    return kind != Kind.STAGE && kind != Kind.UNSCORED && kind != Kind.MISSING;
  }
}
