package org.remscope.chart.plot;

import java.awt.Color;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.remscope.cycles.Period;
import org.remscope.internal.step.SpanLayer;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.SubStage;
import org.remscope.scoring.Stage;

/**
 * The one set of colours for tracks, plots and reports. The hues are Okabe and Ito's and Paul
 * Tol's, and those that stand side by side also differ in lightness, so that they can be told apart
 * with a colour-vision deficiency and in grey print.
 */
public final class Palette {
  /** Signals, the hypnogram's line and text. */
  public static final Color INK = new Color(0x222222);

  /** Axes and text of second rank. */
  public static final Color MUTED = new Color(0x5F6368);

  static final Color GRID = new Color(0xE6E6E6);
  public static final Color THRESHOLD = new Color(0x555555);

  /** A NREM period of the second definition. */
  public static final Color NREM_PERIOD = new Color(0x44AA99);

  public static final Color SPLIT_SUGGESTION = new Color(0xD55E00);

  /** The file's own annotations. */
  public static final Color ANNOTATION = new Color(0x999933);

  /** Sub-stages 3 and 4 together. */
  public static final Color PHASIC = new Color(0xD55E00);

  /** Under the stripes of time that is left out; see {@link Hatch}. */
  public static final Color EXCLUDED = new Color(0xFAFAFB);

  /** An artefact that is not left out. */
  public static final Color ARTEFACT = new Color(0xB9A0F0);

  /** Heart beats, and the heart rate's track. */
  public static final Color HEART = new Color(0xAA4499);

  /** Behind a heart interval that is not normal. */
  public static final Color ABNORMAL_INTERVAL = new Color(0xF0E442);

  private static final Color SEM = new Color(0x0072B2);
  private static final Color REM = new Color(0xE69F00);
  private static final Color REM_SLEEP = new Color(0xCC6677);
  private static final Color DELTA = new Color(0x332288);
  private static final Color SIGMA = new Color(0x117733);

  private static final List<Color> CUSTOM =
      List.of(
          new Color(0x009E73),
          new Color(0xAA4499),
          new Color(0x999933),
          new Color(0x332288),
          new Color(0x88CCEE),
          new Color(0x661100));

  /**
   * Without the blue and the orange of the sub-stages, beside which groups and traces are shown.
   */
  private static final List<Color> SERIES =
      List.of(
          new Color(0x009E73),
          new Color(0xAA4499),
          new Color(0xD55E00),
          DELTA,
          new Color(0x56B4E9),
          new Color(0x999933),
          REM_SLEEP,
          MUTED);

  private static final Map<String, Color> KINDS =
      new HashMap<>(Map.of("nrem", NREM_PERIOD, "blank", GRID, Band.SEM, SEM, Band.REM, REM));

  static {
    KINDS.put(SpanLayer.EXCLUDED, EXCLUDED);
    KINDS.put("artefact", ARTEFACT);
    KINDS.put("eye-movements", SIGMA);
    Stream.of(SubStage.values()).forEach(each -> KINDS.put(SpanLayer.kind(each), of(each)));
    Stream.of(Stage.values()).forEach(each -> KINDS.put(SpanLayer.kind(each), of(each)));
    Stream.of(Period.Part.values()).forEach(each -> KINDS.put(SpanLayer.kind(each), of(each)));
    Band.EEG.forEach(band -> KINDS.put(band.name(), ofBand(band.name())));
  }

  private Palette() {}

  public static Color of(SubStage subStage) {
    return switch (subStage) {
      case NONE -> new Color(0xD5D8DC);
      case SEM -> SEM;
      case REM -> REM;
      case BOTH -> new Color(0x661133);
    };
  }

  public static Color of(Stage stage) {
    return switch (stage) {
      case W -> new Color(0xEEDD88);
      case N1 -> new Color(0xB5DDF2);
      case N2 -> new Color(0x6699CC);
      case N3 -> new Color(0x24347A);
      case R -> REM_SLEEP;
      case UNSCORED -> new Color(0xE8E8E8);
    };
  }

  public static Color of(Period.Part part) {
    return part == Period.Part.REM ? REM_SLEEP : new Color(0xA9C6E8);
  }

  /** The colour of the band with this {@link Band#name() name}; grey for an unknown one. */
  public static Color ofBand(String name) {
    return switch (name) {
      case Band.SEM -> SEM;
      case Band.REM -> REM;
      case "delta" -> DELTA;
      case "theta" -> new Color(0x88CCEE);
      case "alpha" -> new Color(0x44AA99);
      case "sigma" -> SIGMA;
      case "beta" -> new Color(0xDDCC77);
      case "gamma" -> new Color(0xAA4499);
      default -> MUTED;
    };
  }

  /** The colour of a layer's marks of this kind. A kind that has none gets one by its name. */
  public static Color ofKind(String kind) {
    return KINDS.getOrDefault(kind, CUSTOM.get(Math.floorMod(kind.hashCode(), CUSTOM.size())));
  }

  /** The colour of a trace or a group, by its place from 0. The colours repeat after eight. */
  public static Color series(int index) {
    return SERIES.get(Math.floorMod(index, SERIES.size()));
  }

  /** The colour mixed with white, to lie behind a signal: strength 0 is white, 1 the colour. */
  public static Color tint(Color colour, double strength) {
    return mix(Color.WHITE, colour, strength);
  }

  public static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }

  /** Ink or white, whichever reads better on this background. */
  public static Color textOn(Color background) {
    double luma =
        0.299 * background.getRed() + 0.587 * background.getGreen() + 0.114 * background.getBlue();
    return luma > 130 ? INK : Color.WHITE;
  }
}
