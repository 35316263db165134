package org.remscope.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.remscope.cycles.NremPeriod;
import org.remscope.cycles.Period;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.CustomSubStage;
import org.remscope.microstructure.Event;
import org.remscope.microstructure.SubStage;
import org.remscope.scoring.Stage;

/** The texts of REMscope's annotations. Users' scripts match them, so they do not change. */
final class LayerTexts {
  private static final String SUB_STAGE = " sub-stage ";
  private static final String CYCLE = "Cycle ";
  private static final String NREM_PERIOD = "NREM period ";
  private static final String EVENT = " event (";
  private static final String CUSTOM = " (custom sub-stage)";

  private LayerTexts() {}

  /** "REM sub-stage 2 (SEM)"; where another stage was analyzed, it is named in place of REM. */
  static String subStage(Stage analyzed, SubStage subStage) {
    return (analyzed == Stage.R ? "REM" : analyzed.symbol()) + SUB_STAGE + subStage.label();
  }

  static String period(Period period) {
    return CYCLE + period.cycle() + " " + period.part();
  }

  static String nremPeriod(NremPeriod period) {
    return NREM_PERIOD + period.number();
  }

  static String stage(Stage stage) {
    return "Sleep stage " + stage.symbol();
  }

  /** "SEM event (ROC minus LOC)" or "Alpha event (C3)". */
  static String event(Event event) {
    return bandName(event.band()) + EVENT + event.trace() + ")";
  }

  /** The name comes first, because EDFbrowser shows only 20 characters over the signals. */
  static String custom(CustomSubStage custom) {
    return custom.name() + CUSTOM;
  }

  /** Matches what any layer but the stages can say; those look like anyone's. */
  static Pattern ours() {
    StringJoiner forms = new StringJoiner("|");
    for (Stage stage : Stage.values()) {
      for (SubStage subStage : SubStage.values()) {
        forms.add(Pattern.quote(subStage(stage, subStage)));
      }
    }
    List<String> bands = new ArrayList<>(List.of(Band.SEM, Band.REM));
    for (Band band : Band.EEG) {
      bands.add(band.name());
    }
    for (String band : bands) {
      forms.add(Pattern.quote(bandName(band) + EVENT) + ".+\\)");
    }
    forms.add(CYCLE + "\\d+ N?REM").add(NREM_PERIOD + "\\d+").add(".+" + Pattern.quote(CUSTOM));
    return Pattern.compile(forms.toString());
  }

  private static String bandName(String band) {
    int capitals = band.equals(Band.SEM) || band.equals(Band.REM) ? band.length() : 1;
    return band.substring(0, capitals).toUpperCase(Locale.ROOT) + band.substring(capitals);
  }
}
