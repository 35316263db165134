package org.remscope.scoring.internal.table;

import java.util.Collections;
import java.util.List;
import org.remscope.internal.text.Words;

/**
 * What a column's name says about it.
 *
 * @param unitSeconds the length of the unit in the name; 1 if it has none
 */
public record Heading(String name, String key, Role role, double unitSeconds) {
  private static final List<String> NEITHER =
      Words.list(
          "sampl prob confid percent position posizione posicion lage cycle zyklus period spo2 sao2"
              + " channel kanal location quality arousal artefact artifact subject patient endepoch"
              + " lastepoch responsetime scoringtime");
  private static final List<String> DURATIONS =
      Words.list("dura dauer duree duur length lange varighet");
  private static final List<String> ENDS =
      Words.list("end ende stop fin fine fim einde slut offset until bis to");
  private static final List<String> END_PARTS =
      Words.list("endtime endzeit stoptime eindtijd epochend endsec");
  private static final List<String> ONSETS =
      Words.list("t sec secs ora hora saat tid von from zaman min ms");
  private static final List<String> ONSET_PARTS =
      Words.list(
          "onset start begin anfang debut inizio inicio time zeit heure orario tijd clock latency"
              + " elapsed second sekunde tiempo temps tempo minute hour");
  private static final List<String> STAGES =
      Words.list("sleep schlaf sommeil sonno sueno slaap state sleepstate ss");
  private static final List<String> STAGE_PARTS =
      Words.list(
          "stage stadi stade staging hypno ipnogram hipnogram estagio etapa fase phase scor evre");
  private static final List<String> EPOCH_PARTS = Words.list("epoch epoque epoca epok");
  private static final List<String> EPOCHS = Words.list("index idx nr no page seite e");
  private static final List<String> EVENTS =
      Words.list("class type trialtype name value text instance");
  private static final List<String> EVENT_PARTS =
      Words.list("event evenement ereignis gebeurtenis annot descri beschreibung label marker");

  /** What a column holds. */
  public enum Role {
    STAGE,
    EVENT,
    ONSET,
    END,
    DURATION,
    DATE,
    EPOCH,
    /** Something known that is neither a stage nor a time. */
    OTHER,
    UNKNOWN
  }

  public static Heading of(String name) {
    String shortened = name.substring(0, Math.min(100, name.length()));
    List<String> words = Words.split(shortened);
    String key = String.join("", words);
    return new Heading(name, key, words.size() > 7 ? Role.UNKNOWN : role(key, words), unit(words));
  }

  public boolean isKnown() {
    return role != Role.UNKNOWN && role != Role.OTHER;
  }

  /** Whether the name says that its times count from the recording's start. */
  boolean saysElapsed() {
    return Words.containsAny(key, Words.list("elapsed relativ fromstart latency"));
  }

  private static Role role(String key, List<String> words) {
    if (Words.containsAny(key, NEITHER) || key.equals("nrem") || key.equals("hr")) {
      return Role.OTHER;
    }
    if (key.equals("startepoch") || key.equals("firstepoch")) {
      return Role.EPOCH;
    }
    if (Words.containsAny(key, DURATIONS) || words.contains("dur")) {
      return Role.DURATION;
    }
    boolean saysStart = key.contains("start");
    if (!saysStart && (!Collections.disjoint(words, ENDS) || Words.containsAny(key, END_PARTS))) {
      return Role.END;
    }
    boolean saysStage = Words.containsAny(key, STAGE_PARTS) || STAGES.contains(key);
    boolean saysTime = Words.containsAny(key, ONSET_PARTS);
    if (saysStage && !Words.containsAny(key, Words.list("onset start begin time zeit latency"))) {
      return Role.STAGE;
    }
    if (!Collections.disjoint(words, Words.list("date datum fecha")) || key.equals("data")) {
      return key.contains("time") ? Role.ONSET : Role.DATE;
    }
    if (saysTime || (!words.isEmpty() && ONSETS.contains(words.get(0)))) {
      return Role.ONSET;
    }
    if (Words.containsAny(key, EPOCH_PARTS) || EPOCHS.contains(key)) {
      return Role.EPOCH;
    }
    return Words.containsAny(key, EVENT_PARTS) || EVENTS.contains(key) ? Role.EVENT : Role.UNKNOWN;
  }

  private static double unit(List<String> words) {
    String last = words.isEmpty() || words.contains("mm") ? "" : words.get(words.size() - 1);
    return switch (last) {
      case "ms", "msec", "millis", "milliseconds" -> 0.001;
      case "min", "mins", "minute", "minutes", "minuten" -> 60;
      case "h", "hr", "hrs", "hour", "hours", "stunden" -> 3600;
      default -> 1;
    };
  }
}
