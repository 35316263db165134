package org.remscope.microstructure;

/** What a reader should know about a bout. */
public enum Note {
  FLAT("flat", "its EOG is flat, so it has no sub-stages"),
  TOO_SHORT("too short", "it is shorter than the amplitude window, so it has no sub-stages"),
  SHORT("short", "it lasts under 60 s, so few slow eye movements fit"),
  CLIPPED("clipped", "over 1 % of its EOG samples sit at the limits of the amplifier"),
  SIGMA_NOT_LOW(
      "sigma not low", "its sigma amplitude is not below that of N2, so check its scoring"),
  EXCLUDED("excluded", "under 10 s or a tenth of it is kept, so it has no sub-stages"),
  FAINT(
      "faint",
      "its EOG never reaches 5 µV in the REM band, so its events may be noise; check the channels and their unit, or try other ones"),
  LEADS_IN_PHASE(
      "leads in phase",
      "its two leads move together, so subtracting them cancels the eye movements; check that they are the left and the right eye, or try one lead alone"),
  LEADS_DIFFER(
      "leads differ",
      "one lead is over 3 times as strong as the other, so one may be dead or loose; look at both, and try the good lead alone"),
  ARTEFACTS(
      "artefacts",
      "artefacts that are not left out fill over 5 % of it, or move its phasic share by over 2 points"),
  NOISE(
      "noise",
      "a lead of its EOG is as steady as noise, with no bursts of eye movements, so its events may be chance; look at the leads, and try the good one alone or other channels"),
  IRREGULAR_HEARTBEAT(
      "irregular heartbeat",
      "over 20 % of its heart intervals are not normal, so its variability says little; look at the beats on the ECG");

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
