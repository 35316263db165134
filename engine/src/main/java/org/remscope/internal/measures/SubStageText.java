package org.remscope.internal.measures;

import org.remscope.base.Numbers;
import org.remscope.base.Phrases;
import org.remscope.cycles.internal.CycleOptions;
import org.remscope.internal.settings.OptionValues;
import org.remscope.internal.step.Paragraph;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.Method;
import org.remscope.microstructure.MicrostructureSettings;
import org.remscope.microstructure.internal.SubStageOptions;
import org.remscope.recording.internal.InputOptions;
import org.remscope.scoring.Stage;

/** How the methods paragraph, the figures and the reports put the method in words. */
public final class SubStageText {
  static final String MAGRINI =
      "Magrini M, Virgillito A, Barcaro U, Bonfiglio L, Pieri G, Salvetti O, Carboncini MC. An automatic method for the study of REM sleep microstructure.";
  private static final String BARCARO =
      "Barcaro U, Magrini M (2021). A software package for the study of REM-sleep microstructure. Istituto di Scienza e Tecnologie dell'Informazione, Consiglio Nazionale delle Ricerche.";

  private SubStageText() {}

  public static String explained(OptionValues settings) {
    return settings.get(SubStageOptions.THREE_WAY)
        ? "Sub-stage 1 is time without an event, 2 time in a SEM event alone, and 3, which is phasic, time in a REM event with or without a SEM event."
        : "Sub-stage 1 is time without an event, 2 time in a SEM event alone, 3 time in a REM event alone, and 4 time in both; 3 and 4 together are phasic.";
  }

  /** What scored bouts are made of: "REM sleep" or "stage N1". */
  public static String stage(OptionValues settings) {
    Stage stage = settings.get(SubStageOptions.STAGE);
    return stage == Stage.R ? "REM sleep" : "stage " + stage.symbol();
  }

  public static String range(Band band) {
    return band.range().replace('-', '–') + " Hz";
  }

  static void describe(Paragraph methods) {
    OptionValues settings = methods.settings();
    MicrostructureSettings used = SubStageOptions.read(settings);
    Method method = settings.get(SubStageOptions.METHOD);
    boolean paper = method == Method.PAPER;
    boolean published =
        SubStageOptions.read(
                settings.with(SubStageOptions.THREE_WAY, "").with(CycleOptions.ORIGINAL, ""))
            .equals(MicrostructureSettings.of(method));
    long byHand = methods.count(night -> !night.get(InputOptions.REM).isEmpty());
    double bridge = settings.get(InputOptions.BRIDGE);
    methods.cite(paper ? MAGRINI : BARCARO);
    methods.add(
        "The EOG%s was analyzed in each bout (%s%s) by the method of %s%s",
        methods
            .night()
            .map(
                night ->
                    " ("
                        + night.eog().label()
                        + ", "
                        + Numbers.plain(night.eog().rateHz())
                        + " Hz)")
            .orElse(""),
        byHand == methods.nights()
            ? "a span of time given by hand"
            : "an uninterrupted run of " + stage(settings),
        bridge > 0 ? "; bouts at most " + Numbers.plain(bridge) + " s apart were joined" : "",
        paper ? "Magrini et al." : "Barcaro and Magrini (2021)",
        published ? (paper ? "" : ".") : ", with changed parameters.");
    methods.add(
        "An ideal band-pass filter gave the components of slow eye movements (SEM, %s) and of rapid eye movements (REM, %s). The amplitude of a component was its mean absolute value in a moving window of %s s, and its background was %s.",
        range(used.semBand()),
        range(used.remBand()),
        used.windowSeconds(),
        used.backgroundSeconds().isPresent()
            ? "the same in a window of "
                + settings.spelled(SubStageOptions.BACKGROUND)
                + " s (in a shorter bout, the bout's mean amplitude)"
            : "the mean amplitude of the bout");
    methods.add(
        "An event was a stretch in which the descriptor, (amplitude − background) / background, stayed above %s and exceeded %s at least once. %s The shares of a night weight each bout by its analyzed time, and leave out bouts that were flat or too short for the window.",
        used.lowThreshold(), used.highThreshold(), explained(settings));
    if (used.original()) {
      methods.cite(BARCARO);
      methods.add(
          "To reproduce the Octave program of Barcaro and Magrini (2021), each bout took one more sample, an event still running at its end was dropped, and a band without events had its first sample marked.");
    }
    if (byHand > 0 && byHand < methods.nights()) {
      methods.add(
          "In %s, the bouts were spans of time given by hand.", Phrases.counted(byHand, "night"));
    }
  }
}
