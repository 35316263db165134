package org.remscope.scoring.internal.codes;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.remscope.internal.text.Words;
import org.remscope.scoring.Stage;

/** The common meanings of the numbers 0 to 6. */
public enum Convention {
  WAKE6("1=N1, 2=N2, 3 and 4=N3, 5=R, 6=W", "?1233RW"),
  REM5("0=W, 1=N1, 2=N2, 3 and 4=N3, 5=R", "W1233R"),
  REM4("0=W, 1=N1, 2=N2, 3=N3, 4=R", "W123R");

  private final String option = name().toLowerCase(Locale.ROOT);
  private final String meanings;
  private final String stageByCode;

  Convention(String meanings, String stageByCode) {

    this.meanings = meanings;
    this.stageByCode = stageByCode;
  }

  static Optional<Convention> named(String name) {
    return Arrays.stream(values()).filter(each -> each.option.equals(Words.key(name))).findFirst();
  }

  /** The label of a number as a stage, or as an unknown one. */
  Label decode(Label code) {
    boolean inRange = code.number() >= 0 && code.number() < stageByCode.length();
    return switch (inRange ? stageByCode.charAt((int) code.number()) : '?') {
      case 'W' -> code.as(Stage.W);
      case '1' -> code.as(Stage.N1);
      case '2' -> code.as(Stage.N2);
      case '3' -> code.as(Stage.N3);
      case 'R' -> code.as(Stage.R);
      default -> code.as(Label.Kind.UNKNOWN_STAGE);
    };
  }

  public String description() {
    return option + " (" + meanings + ")";
  }
}
