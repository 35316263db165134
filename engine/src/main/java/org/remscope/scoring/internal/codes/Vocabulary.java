package org.remscope.scoring.internal.codes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.remscope.internal.text.Decimals;
import org.remscope.internal.text.Words;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.codes.Label.Kind;

/** The words for stages and lights in scoring programs and their languages. */
public final class Vocabulary {
  private static final int LONGEST_LABEL = 80;
  private static final List<String> STAGE_PREFIXES =
      Words.list("stages stage stadium stade stadio estadio estagio etapa fase evresi evre стадия");
  private static final List<String> OTHER_PREFIXES =
      Words.list(
          "sleep schlaf sommeil sonno sueno sono slaap somn uyku desommeil desueno delsonno"
              + " disonno dosono sdo sro nonrapideyemovementsleep nonrapideyemovement");
  private static final List<String> SUFFIXES = Words.list("sleep schlaf slaap state stage 期");
  private static final Map<String, Label> WORDS = new HashMap<>();
  private static final Map<String, Label> AFTER_PREFIX = new HashMap<>();
  private static final Label UNKNOWN = new Label("", Kind.OTHER, Stage.UNSCORED, Double.NaN);

  static {
    define(
        WORDS,
        UNKNOWN.as(Stage.W),
        "w wk wake awake waking wakefulness wach wachzustand eveil eveille veille veglia sveglio"
            + " vigilia despierto acordado wakker waak vaken vagen valve uyanik uyaniklik czuwanie"
            + " бодрствование 清醒 覚醒 s0 n0");
    define(WORDS, UNKNOWN.as(Stage.N1), "n1 s1 nrem1 nonrem1 nremn1 nr1");
    define(WORDS, UNKNOWN.as(Stage.N2), "n2 s2 nrem2 nonrem2 nremn2 nr2");
    define(
        WORDS,
        UNKNOWN.as(Stage.N3),
        "n3 s3 nrem3 nonrem3 nremn3 nr3 n4 s4 nrem4 nonrem4 nr4 n34 s34 s3s4 n3n4 nrem34 sws"
            + " slowwave deep tief profond profondo profundo");
    define(
        WORDS,
        UNKNOWN.as(Stage.R),
        "r rem rapideyemovement paradoxal paradoxical paradoxale sp mor");
    define(
        WORDS,
        UNKNOWN.as(Kind.UNSCORED),
        "? ?? ??? u uns unscored notscored noscore nostage unstaged unknown undefined undetermined"
            + " unscorable unsure ns unbekannt unbewertet nichtbewertet undefiniert nonscore"
            + " nonstade noncote inconnu indetermine sconosciuto nonclassificato desconocido onbekend");
    define(
        WORDS,
        UNKNOWN.as(Kind.DISTURBANCE),
        "a m l mt mvt mov move movement movementtime bodymovement art artefact artifact artefacts"
            + " artifacts artifactmotion artefakt artefatto artefacto artefato bewegung"
            + " bewegungszeit mouvement movimento movimiento beweging");
    define(WORDS, UNKNOWN.as(Kind.UNKNOWN_STAGE), "nrem nonrem lightsleep leichtschlaf");
    define(WORDS, UNKNOWN.as(Kind.MISSING), "na nan null none nv");
    define(
        WORDS,
        UNKNOWN.as(Kind.LIGHTS_OFF),
        "lightsoff lightoff lightsout lightout loff lout lichtaus lichteraus lichtuit lumiereeteinte"
            + " lumiereseteintes extinctiondeslumieres lucispente lucespenta lucesapagadas"
            + " luzapagada luzesapagadas");
    define(
        WORDS,
        UNKNOWN.as(Kind.LIGHTS_ON),
        "lightson lighton lon lichtan lichtein lichteran lichtaan lumiereallumee lumieresallumees"
            + " allumagedeslumieres luciaccese luceaccesa lucesencendidas luzencendida luzesacesas");
    define(AFTER_PREFIX, UNKNOWN.as(Stage.W), "0");
    define(AFTER_PREFIX, UNKNOWN.as(Stage.N1), "1 i");
    define(AFTER_PREFIX, UNKNOWN.as(Stage.N2), "2 ii");
    define(AFTER_PREFIX, UNKNOWN.as(Stage.N3), "3 4 34 iii iv");
    define(AFTER_PREFIX, UNKNOWN.as(Stage.R), "5 s5");
  }

  private Vocabulary() {}

  public static Label label(String text) {
    double number = Decimals.ofCell(text);
    if (!Double.isNaN(number)) {
      return new Label(
          text, number == Math.rint(number) ? Kind.CODE : Kind.OTHER, Stage.UNSCORED, number);
    }
    Label meaning = text.length() > LONGEST_LABEL ? UNKNOWN : meaning(text);
    return new Label(text, meaning.kind(), meaning.stage(), Double.NaN);
  }

  private static Label meaning(String text) {
    // NSRR writes "Wake|0", and EDF+ ties an annotation to a channel with "@@".
    String name = before(before(text, "|"), "@@");
    String key = Words.key(name);
    if (key.isEmpty()) {
      return UNKNOWN.as(Kind.MISSING);
    }
    // "S  1" is a BrainVision trigger, and "Stage -1" is not stage 1.
    int minus = name.indexOf(" -");
    if ((key.length() == 2 && name.contains("  "))
        || (minus >= 0 && Words.isDigitAt(name, minus + 2))) {
      return UNKNOWN;
    }
    // The first letter of "Éveil" does not survive a wrong code page.
    if (key.endsWith("veil") && key.length() <= 6 && !key.equals("reveil")) {
      return UNKNOWN.as(Stage.W);
    }
    Label meaning = withoutAffixes(key);
    int bracket = name.indexOf('(');
    return meaning.isScored() || bracket <= 0 ? meaning : saidTwice(name, bracket, meaning);
  }

  /** "Wake (W)" is a stage; "REM (phasic)" and "Arousal (REM)" are events. */
  private static Label saidTwice(String name, int bracket, Label otherwise) {
    Label outside = withoutAffixes(Words.key(name.substring(0, bracket)));
    Label inside = withoutAffixes(Words.key(name.substring(bracket)));
    return outside.isScored() && outside.stage() == inside.stage() ? outside : otherwise;
  }

  private static Label withoutAffixes(String key) {
    String core = key;
    boolean saysStage = false;
    while (true) {
      Label known = WORDS.get(core);
      if (known == null && saysStage) {
        known = AFTER_PREFIX.get(core);
      }
      if (known != null) {
        boolean isEpoch = known.kind() == Kind.DISTURBANCE || known.kind() == Kind.MISSING;
        return isEpoch && saysStage ? known.as(Kind.UNSCORED) : known;
      }
      String shorter = withoutPrefix(core, STAGE_PREFIXES);
      saysStage |= shorter.length() < core.length() || core.startsWith("nremstage");
      if (shorter.length() == core.length()) {
        shorter = withoutOtherAffix(core);
      }
      if (shorter.length() == core.length()) {
        // The heading "stages" is a plural, and no stage S.
        return saysStage && core.length() <= 2 && !core.equals("s")
            ? UNKNOWN.as(Kind.UNKNOWN_STAGE)
            : UNKNOWN;
      }
      core = shorter;
    }
  }

  private static String withoutOtherAffix(String key) {
    for (String start : Words.list("nremstage nremsleep nonremstage nonremsleep")) {
      if (key.startsWith(start) && key.length() > start.length()) {
        return key.substring(start.length() - "stage".length());
      }
    }
    if (key.length() == "sleep1".length() && key.startsWith("sleep") && Words.isDigitAt(key, 5)) {
      return "s" + key.charAt(5);
    }
    String shorter = withoutPrefix(key, OTHER_PREFIXES);
    for (String suffix : SUFFIXES) {
      if (shorter.length() == key.length() && key.endsWith(suffix) && !key.equals(suffix)) {
        return key.substring(0, key.length() - suffix.length());
      }
    }
    return shorter;
  }

  private static String withoutPrefix(String key, List<String> prefixes) {
    for (String prefix : prefixes) {
      if (key.startsWith(prefix) && key.length() > prefix.length()) {
        // "stages2" is stage S2 and "stagesws" is stage SWS, but "stagesn2" is N2.
        boolean keepsS = prefix.equals("stages") && WORDS.containsKey(key.substring(5));
        return key.substring(prefix.length() - (keepsS ? 1 : 0));
      }
    }
    return key;
  }

  private static String before(String text, String mark) {
    int index = text.indexOf(mark);
    return index > 0 ? text.substring(0, index) : text;
  }

  private static void define(Map<String, Label> words, Label meaning, String keys) {
    for (String key : Words.list(keys)) {
      words.put(key, meaning);
    }
  }
}
