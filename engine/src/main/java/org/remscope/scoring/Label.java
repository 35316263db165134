package org.remscope.scoring;

/**
 * What the text of a cell or an annotation says.
 *
 * @param stage unscored unless the kind is {@link Kind#STAGE}
 * @param number the text as a number, or NaN
 */
record Label(String text, Kind kind, Stage stage, double number) {
  /** The kinds of label. */
  enum Kind {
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

  Label as(Kind newKind) {
    return new Label(text, newKind, Stage.UNSCORED, number);
  }

  Label as(Stage meaning) {
    return new Label(text, meaning == Stage.UNSCORED ? Kind.UNSCORED : Kind.STAGE, meaning, number);
  }

  boolean isScored() {
    return kind == Kind.STAGE;
  }

  boolean isNumber() {
    return !Double.isNaN(number);
  }

  boolean isLights() {
    return kind == Kind.LIGHTS_OFF || kind == Kind.LIGHTS_ON;
  }

  /** Whether it stands for an epoch, scored or not, rather than for some event. */
  boolean isEpoch() {
    return kind != Kind.OTHER && kind != Kind.MISSING && !isLights();
  }

  boolean isEpochWord() {
    return isEpoch() && !isNumber();
  }
}
