package org.remscope.microstructure;

/** What a reader should know about a bout. */
public enum Note {
  FLAT("flat", "its EOG is flat, so it has no sub-stages"),
  TOO_SHORT("too short", "it is shorter than the amplitude window, so it has no sub-stages"),
  SHORT("short", "it lasts under 60 s, so few slow eye movements fit"),
  CLIPPED("clipped", "over 1 % of its EOG samples sit at the limits of the amplifier"),
  SIGMA_NOT_LOW(
      "sigma not low", "its sigma amplitude is not below that of N2, so check its scoring");

  private final String text;
  private final String explanation;

  Note(String text, String explanation) {
    this.text = text;
    this.explanation = explanation;
  }

  /** As in the note column. */
  public String text() {
    return text;
  }

  /** What it means for the bout, as a clause. */
  public String explanation() {
    return explanation;
  }
}
