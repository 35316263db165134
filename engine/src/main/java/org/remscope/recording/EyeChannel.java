package org.remscope.recording;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A channel whose label says that it records the eyes.
 *
 * @param naming the word that gave the side away; a pair is best named in one way
 * @param referenced whether the label names the electrode that it is measured against
 */
record EyeChannel(Channel channel, Side side, Naming naming, boolean referenced) {
  /** Where the electrode sits. */
  enum Side {
    LEFT,
    RIGHT,
    /** Already the difference between the two sides. */
    BIPOLAR,
    VERTICAL,
    /** Not said. */
    OTHER
  }

  /** How a label names the side. */
  enum Naming {
    CANTHUS,
    AASM,
    WORD,
    /** EOG1 and EOG2, which is the least certain. */
    NUMBER,
    /** HEOG1 and HEOG2, or HEOG- and HEOG+. */
    HORIZONTAL_NUMBER
  }

  private static final List<String> ELECTRODES = List.of("loc", "roc", "e1", "e2");
  private static final List<String> EYE =
      List.of("eog", "eye", "auge", "oeil", "œil", "ojo", "occhio");
  private static final List<String> LEFT =
      List.of(
          "l",
          "left",
          "lt",
          "li",
          "links",
          "g",
          "gauche",
          "sx",
          "sin",
          "sinistro",
          "izq",
          "izquierdo",
          "esq");
  private static final List<String> RIGHT =
      List.of(
          "r", "right", "rt", "re", "rechts", "d", "droit", "droite", "dx", "destro", "der",
          "derecho", "dir");
  private static final List<String> HORIZONTAL =
      List.of("h", "hor", "horiz", "horizont", "horizontal", "horizontale", "bipolar");
  private static final List<String> VERTICAL =
      List.of(
          "v",
          "ver",
          "vert",
          "vertic",
          "vertical",
          "verticale",
          "verticaal",
          "vertikal",
          "upper",
          "lower",
          "up",
          "down");

  /** The eye channels of a recording, in its order, without impedances. */
  static List<EyeChannel> allOf(List<Channel> channels) {
    List<List<String>> labels = new ArrayList<>();
    // In a dense EEG net every electrode is an E with a number, and E1 and E2 are not the AASM's.
    boolean denseNet = false;
    for (Channel channel : channels) {
      List<String> words = LabelWords.of(channel.label());
      labels.add(words);
      for (String word : words) {
        denseNet |= isNetElectrode(word);
      }
    }
    List<EyeChannel> found = new ArrayList<>();
    for (int i = 0; i < channels.size(); i++) {
      Optional<EyeChannel> eye = of(channels.get(i), labels.get(i), denseNet);
      if (eye.isPresent() && !LabelWords.isImpedance(channels.get(i), labels.get(i))) {
        found.add(eye.get());
      }
    }
    return found;
  }

  /** E5 and up: a montage can have four electrodes at the eyes. */
  private static boolean isNetElectrode(String word) {
    boolean numbered = word.length() > 1 && word.length() < 5 && word.charAt(0) == 'e';
    for (int i = 1; numbered && i < word.length(); i++) {
      numbered = Character.isDigit(word.charAt(i));
    }
    return numbered && Integer.parseInt(word.substring(1)) > 4;
  }

  private static Optional<EyeChannel> of(Channel channel, List<String> words, boolean denseNet) {
    boolean eye = any(words, EYE);
    boolean referenced = any(words, LabelWords.EARS);
    for (String word : words) {
      referenced |= LabelWords.isSite(word);
    }
    Naming naming;
    Side side;
    if (words.contains("loc") || words.contains("roc")) {
      naming = Naming.CANTHUS;
      side = side(words.contains("loc"), words.contains("roc"));
    } else if ((eye || !denseNet) && (words.contains("e1") || words.contains("e2"))) {
      naming = Naming.AASM;
      side = side(words.contains("e1"), words.contains("e2"));
    } else if (!eye) {
      return Optional.empty();
    } else if (any(words, LEFT) || any(words, RIGHT)) {
      naming = Naming.WORD;
      side = side(any(words, LEFT), any(words, RIGHT));
    } else {
      String label = channel.label().trim();
      side =
          side(
              words.contains("1") || label.endsWith("-"),
              words.contains("2") || label.endsWith("+"));
      naming = any(words, HORIZONTAL) ? Naming.HORIZONTAL_NUMBER : Naming.NUMBER;
      if (side == Side.OTHER && any(words, HORIZONTAL)) {
        side = Side.BIPOLAR;
      }
    }
    return Optional.of(
        new EyeChannel(channel, any(words, VERTICAL) ? Side.VERTICAL : side, naming, referenced));
  }

  /** Which word best names the electrode at the eye; -1 if none does. */
  static int electrodeIn(List<String> words) {
    List<List<String>> names =
        any(words, EYE) ? List.of(ELECTRODES, LEFT, RIGHT, EYE) : List.of(ELECTRODES);
    for (List<String> kind : names) {
      for (int i = 0; i < words.size(); i++) {
        if (kind.contains(words.get(i))) {
          return i;
        }
      }
    }
    return -1;
  }

  private static Side side(boolean left, boolean right) {
    if (left) {
      return right ? Side.BIPOLAR : Side.LEFT;
    }
    return right ? Side.RIGHT : Side.OTHER;
  }

  private static boolean any(List<String> words, List<String> wanted) {
    return !Collections.disjoint(words, wanted);
  }
}
