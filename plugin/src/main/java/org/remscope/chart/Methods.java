package org.remscope.chart;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.remscope.analysis.Setting;
import org.remscope.analysis.Settings;
import org.remscope.base.Numbers;
import org.remscope.base.Version;
import org.remscope.cycles.CycleSettings;
import org.remscope.cycles.Split;
import org.remscope.database.SubStageQuery;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.Method;
import org.remscope.microstructure.MicrostructureSettings;
import org.remscope.scoring.Stage;

/** A methods paragraph for a paper, built sentence by sentence from the settings used. */
final class Methods {
  private enum Reference {
    BARCARO(
        "Barcaro U, Magrini M (2021). A software package for the study of REM-sleep microstructure. Istituto di Scienza e Tecnologie dell'Informazione, Consiglio Nazionale delle Ricerche."),
    BLUME(
        "Blume C, Cajochen C (2021). 'SleepCycles' package for R: a free software tool for the detection of sleep cycles from sleep staging. MethodsX 8:101318."),
    FEINBERG(
        "Feinberg I, Floyd TC (1979). Systematic trends across the night in human sleep cycles. Psychophysiology 16(3):283–291."),
    MAGRINI(
        "Magrini M, Virgillito A, Barcaro U, Bonfiglio L, Pieri G, Salvetti O, Carboncini MC. An automatic method for the study of REM sleep microstructure.");

    private final String citation;

    Reference(String citation) {
      this.citation = citation;
    }
  }

  private final Settings settings;
  private final StringJoiner text = new StringJoiner(" ");
  private final Set<Reference> references = EnumSet.noneOf(Reference.class);

  Methods(Settings settings) {
    this.settings = settings;
    text.add("The data were analyzed with " + program() + ".");
  }

  static String program() {
    return "REMscope " + Version.text();
  }

  String text() {
    return text.toString();
  }

  void add(String sentence) {
    text.add(sentence);
  }

  /** All that follows from one night's scoring. */
  void describeScoring(double epochSeconds) {
    text.add("Sleep was scored in epochs of " + Numbers.plain(epochSeconds) + " s.");
    describeCycles();
    describeSplits(settings.cycles().split());
    describeNremPeriods();
  }

  void describeCycles() {
    CycleSettings cycles = settings.cycles();
    references.addAll(List.of(Reference.FEINBERG, Reference.BLUME));
    text.add(
        "Sleep cycles followed the rules of Feinberg and Floyd (1979), as "
            + (cycles.original()
                ? "the program SleepCycles 1.1.4 applies them (Blume and Cajochen, 2021)"
                : "described by Blume and Cajochen (2021)")
            + ": the first cycle began with "
            + (cycles.sleepStart() == Stage.N1 ? "any NREM stage" : "N2")
            + ", a NREM part had to last at least 15 min, and a REM part at least "
            + Numbers.plain(cycles.minRemMinutes())
            + " min unless it was the first of the night. Unscored epochs counted as wake.");
    if (cycles.dropIncomplete()) {
      text.add("A last part that the end of the night cut short was dropped.");
    }
  }

  void describeNremPeriods() {
    CycleSettings cycles = settings.cycles();
    text.add(
        "NREM periods were found separately, as at least "
            + Numbers.plain(cycles.nremMinMinutes())
            + " min of N2 and N3 that ended with "
            + Numbers.plain(cycles.nremEndMinutes())
            + " min of continuous REM sleep or wake, or with the night.");
  }

  void describeSplits(Split split) {
    text.add(
        switch (split.rule()) {
          case UNDECIDED, NONE -> "Long NREM parts were not split.";
          case FIRST ->
              "Any NREM part of over 120 min was split at the first suggested return to N3.";
          case AT ->
              "A new cycle was started by hand at "
                  + (split.epochs().size() == 1 ? "epoch " : "epochs ")
                  + Wording.list(split.epochs().stream().map(String::valueOf).toList())
                  + ".";
        });
  }

  /** The subject is "The EOG", with whatever is known about it. */
  void describeMicrostructure(String subject, boolean spansGiven) {
    MicrostructureSettings used = settings.microstructure();
    boolean paper = settings.method() == Method.PAPER;
    references.add(paper ? Reference.MAGRINI : Reference.BARCARO);
    MicrostructureSettings published = MicrostructureSettings.of(settings.method());
    text.add(
        subject
            + " was analyzed in "
            + bouts(spansGiven)
            + " by the method of "
            + (paper ? "Magrini et al." : "Barcaro and Magrini (2021)")
            + (sameNumbers(used, published) ? (paper ? "" : ".") : ", with changed parameters."));
    text.add(
        "An ideal band-pass filter gave the components of slow eye movements (SEM, "
            + Wording.range(used.semBand())
            + ") and of rapid eye movements (REM, "
            + Wording.range(used.remBand())
            + ").");
    text.add(
        "The amplitude of a component was its mean absolute value in a moving window of "
            + Numbers.plain(used.windowSeconds())
            + " s, and its background was "
            + (used.backgroundSeconds().isPresent()
                ? "the same in a window of "
                    + Numbers.plain(used.backgroundSeconds().getAsDouble())
                    + " s (in a shorter bout, the bout's mean amplitude)."
                : "the mean amplitude of the bout."));
    text.add(
        "An event was a stretch in which the descriptor, (amplitude − background) / background, stayed above "
            + Numbers.plain(used.lowThreshold())
            + " and exceeded "
            + Numbers.plain(used.highThreshold())
            + " at least once.");
    text.add(Wording.subStagesExplained(settings));
    text.add(
        "The shares of a night weight each bout by its length, and leave out bouts that were flat or too short for the window.");
    if (used.original()) {
      references.add(Reference.BARCARO);
      text.add(
          "To reproduce the Octave program of Barcaro and Magrini (2021), each bout took one more sample, an event still running at its end was dropped, and a band without events had its first sample marked.");
    }
  }

  void describeEeg(String subject, boolean withTrends) {
    references.add(Reference.MAGRINI);
    List<String> bands =
        Band.EEG.stream().map(band -> band.name() + " (" + Wording.range(band) + ")").toList();
    text.add(
        subject
            + " went through the same steps, after Magrini et al., in the bands "
            + Wording.list(bands)
            + ", each cut at half the sampling rate. Power was the mean square of a component within a sub-stage.");
    if (withTrends) {
      text.add(
          "Trends are the delta and sigma amplitudes in a window of 64 s, taken once an epoch.");
    }
  }

  void describeCustomSubStages() {
    for (SubStageQuery query : settings.queries()) {
      text.add(
          "The sub-stage " + query.name() + " was defined on the events as: " + query.sql() + ".");
    }
  }

  void addTo(Html page) {
    page.paragraph(text());
    if (!references.isEmpty()) {
      page.subheading("References");
      page.list(references.stream().map(reference -> reference.citation).toList());
    }
  }

  /** The options that would repeat the run. */
  String changedSettings() {
    List<String> changed =
        Stream.of(Setting.values())
            .filter(setting -> !settings.text(setting).equals(setting.defaultText()))
            .map(
                setting ->
                    setting.option() + (setting.isFlag() ? "" : " " + settings.text(setting)))
            .toList();
    return changed.isEmpty()
        ? "Every setting was at its default."
        : "Settings not at their default: " + String.join("; ", changed);
  }

  private String bouts(boolean spansGiven) {
    String bouts =
        !spansGiven
            ? "each bout (an uninterrupted run of " + Wording.analyzed(settings)
            : "each bout (a span of time given by hand";
    return bouts
        + (settings.bridgeSeconds() > 0
            ? "; bouts at most " + Numbers.plain(settings.bridgeSeconds()) + " s apart were joined)"
            : ")");
  }

  private static boolean sameNumbers(
      MicrostructureSettings used, MicrostructureSettings published) {
    return used.semBand().equals(published.semBand())
        && used.remBand().equals(published.remBand())
        && used.windowSeconds() == published.windowSeconds()
        && used.backgroundSeconds().equals(published.backgroundSeconds())
        && used.lowThreshold() == published.lowThreshold()
        && used.highThreshold() == published.highThreshold();
  }
}
