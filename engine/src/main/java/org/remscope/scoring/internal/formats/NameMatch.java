package org.remscope.scoring.internal.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.remscope.base.FileNames;
import org.remscope.internal.formats.RecordingFormats;
import org.remscope.internal.text.Words;

/** Whether a file's name says that it is the scoring of a recording. */
final class NameMatch {
  private static final String MARKS = " _-.";
  private static final List<String> SIGNAL_WORDS = Words.list("psg eeg ieeg raw signals signal");
  private static final List<String> SCORING_WORDS =
      Words.list(
          "hypno hyp ipno stag stadi stade scor nsrr profusion annot event sleep schlaf label"
              + " marker base psg aasm manual expert profil");

  private final String stem;
  private final String base;

  NameMatch(Path recording) {
    stem = FileNames.stem(recording).toLowerCase(Locale.ROOT);
    String shorter = stem;
    for (String word : SIGNAL_WORDS) {
      int mark = stem.length() - word.length() - 1;
      if (mark > 0 && stem.endsWith(word) && MARKS.indexOf(stem.charAt(mark)) >= 0) {
        shorter = stem.substring(0, mark);
      }
    }
    base = shorter;
  }

  /** How many characters of the recording's name the file shares; 0 if it does not belong to it. */
  int strength(Path file) {
    String name = FileNames.stem(file).toLowerCase(Locale.ROOT);
    if (RecordingFormats.hasEnding(name)) {
      name = name.substring(0, name.lastIndexOf('.'));
    }
    if (extendsName(name, stem)) {
      return stem.length();
    }
    return extendsName(name, base) || isSleepEdfPair(name) ? base.length() : 0;
  }

  /** The name itself, or with a word for scoring after or before it. "n1_2" is another night. */
  private static boolean extendsName(String name, String own) {
    if (name.startsWith(own)) {
      List<String> words = Words.split(name.substring(own.length()));
      return name.length() == own.length() || (!words.isEmpty() && isScoringWord(words.get(0)));
    }
    int mark = name.length() - own.length() - 1;
    if (mark <= 0 || !name.endsWith(own) || MARKS.indexOf(name.charAt(mark)) < 0) {
      return false;
    }

    // macOS keeps a file's attributes in "._" and its name.
    return !name.startsWith(".")
        && Words.split(name.substring(0, mark)).stream().allMatch(NameMatch::isScoringWord);
  }

  /** In Sleep-EDF the scorer's letter replaces a final 0: SC4001E0-PSG and SC4001EC-Hypnogram. */
  private boolean isSleepEdfPair(String name) {
    int last = base.length() - 1;
    return last > 0
        && base.charAt(last) == '0'
        && Character.isLetter(base.charAt(last - 1))
        && name.regionMatches(0, base, 0, last)
        && name.startsWith("hypnogram", last + 2)
        && Character.isLetter(name.charAt(last));
  }

  private static boolean isScoringWord(String word) {
    return SCORING_WORDS.stream().anyMatch(word::startsWith);
  }
}
