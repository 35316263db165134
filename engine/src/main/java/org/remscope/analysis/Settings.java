package org.remscope.analysis;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.remscope.base.Numbers;
import org.remscope.cycles.CycleSettings;
import org.remscope.database.SubStageQuery;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.Method;
import org.remscope.microstructure.MicrostructureSettings;
import org.remscope.recording.Span;
import org.remscope.scoring.ScoringOptions;
import org.remscope.scoring.Stage;

/**
 * The settings of a run, for the menu and the command line alike. They are immutable and always
 * valid: each is given as the user would type it, and read back with its type.
 */
public final class Settings {
  private static final Settings DEFAULTS = new Settings(new EnumMap<>(Setting.class));

  /** Only what differs from its default. */
  private final Map<Setting, String> typed;

  private Settings(Map<Setting, String> typed) {
    this.typed = typed;
  }

  public static Settings defaults() {
    return DEFAULTS;
  }

  /**
   * These settings with one changed; blank text means its default.
   *
   * @throws org.remscope.base.InputException if the text is no value of this setting
   */
  public Settings with(Setting setting, String text) {
    Map<Setting, String> changed = new EnumMap<>(Setting.class);
    changed.putAll(typed);
    String value = text.strip();
    if (value.isEmpty() || value.equals(setting.defaultText())) {
      changed.remove(setting);
    } else {
      changed.put(setting, value);
    }
    Settings settings = new Settings(changed);
    settings.check(setting);
    return settings;
  }

  public Settings with(Setting flag, boolean on) {
    return with(flag, Boolean.toString(on));
  }

  /** As it was given, else its default. */
  public String text(Setting setting) {
    return typed.getOrDefault(setting, setting.defaultText());
  }

  /** As {@link #text}, but with the defaults that follow from the method written out. */
  public String textInEffect(Setting setting) {
    if (setting == Setting.WINDOW) {
      return Numbers.plain(microstructure().windowSeconds());
    }
    if (setting == Setting.BACKGROUND) {
      OptionalDouble seconds = backgroundSeconds();
      return seconds.isPresent() ? Numbers.plain(seconds.getAsDouble()) : "bout";
    }
    return text(setting);
  }

  public boolean isOn(Setting flag) {
    return parser(flag).flag();
  }

  public OptionalDouble rateHz() {
    return parser(Setting.RATE).positive();
  }

  public Optional<String> eog() {
    return parser(Setting.EOG).text();
  }

  public Optional<String> eogReference() {
    return parser(Setting.EOG_REF).text();
  }

  /** The spans that stand in for scored bouts; none by default. */
  public List<Span> spans() {
    return parser(Setting.REM).spans();
  }

  public double bridgeSeconds() {
    return parser(Setting.BRIDGE).notNegative();
  }

  public Stage stage() {
    int named = parser(Setting.STAGE).oneOf("W", "N1", "N2", "N3", "R", "REM");
    return List.of(Stage.W, Stage.N1, Stage.N2, Stage.N3, Stage.R, Stage.R).get(named);
  }

  /** The EEG labels as typed, or the one word "all"; none by default. */
  public List<String> eeg() {
    return parser(Setting.EEG).items();
  }

  public List<SubStageQuery> queries() {
    return parser(Setting.SUBSTAGE).queries();
  }

  public Set<Layer> layers() {
    return parser(Setting.LAYERS).layers();
  }

  public Method method() {
    return parser(Setting.METHOD).oneOf("package", "paper") == 0 ? Method.PACKAGE : Method.PAPER;
  }

  public ScoringOptions scoring() {
    return new ScoringOptions(
        parser(Setting.CODES).text(),
        parser(Setting.COLUMN).text(),
        parser(Setting.EPOCH).positive(),
        parser(Setting.OFFSET).number(),
        parser(Setting.LIGHTS).span(),
        parser(Setting.SHEET).text());
  }

  public MicrostructureSettings microstructure() {
    double[] thresholds = parser(Setting.THRESHOLDS).thresholds();
    return new MicrostructureSettings(
        parser(Setting.SEM_BAND).band(Band.SEM),
        parser(Setting.REM_BAND).band(Band.REM),
        parser(Setting.WINDOW).positive().orElse(method().windowSeconds()),
        backgroundSeconds(),
        thresholds[0],
        thresholds[1],
        isOn(Setting.THREE_WAY),
        isOn(Setting.ORIGINAL));
  }

  public CycleSettings cycles() {
    return new CycleSettings(
        parser(Setting.SLEEP_START).oneOf("N1", "N2") == 0 ? Stage.N1 : Stage.N2,
        parser(Setting.MIN_REM).notNegative(),
        isOn(Setting.DROP_INCOMPLETE),
        parser(Setting.SPLIT).split(),
        parser(Setting.SEED).wholeNumber(),
        parser(Setting.NREM_MIN).notNegative(),
        parser(Setting.NREM_END).positive().orElseThrow(),
        isOn(Setting.ORIGINAL));
  }

  private OptionalDouble backgroundSeconds() {
    String text = text(Setting.BACKGROUND);
    if (text.isEmpty()) {
      return method().backgroundSeconds();
    }
    return text.equalsIgnoreCase("bout")
        ? OptionalDouble.empty()
        : parser(Setting.BACKGROUND).positive();
  }

  private void check(Setting setting) {
    Object parsed =
        switch (setting) {
          case RATE -> rateHz();
          case EOG, EOG_REF, EEG -> text(setting);
          case REM -> spans();
          case CODES, COLUMN, SHEET, EPOCH, OFFSET, LIGHTS -> scoring();
          case METHOD, SEM_BAND, REM_BAND, WINDOW, BACKGROUND, THRESHOLDS -> microstructure();
          case BRIDGE -> bridgeSeconds();
          case STAGE -> stage();
          case SUBSTAGE -> queries();
          case SLEEP_START, MIN_REM, SPLIT, SEED, NREM_MIN, NREM_END -> cycles();
          case LAYERS -> layers();
          case THREE_WAY, ORIGINAL, DROP_INCOMPLETE, NO_PLOTS, SCYCLES, EXPORT_COPY, DATABASE ->
              isOn(setting);
        };
    Objects.requireNonNull(parsed);
  }

  private SettingParser parser(Setting setting) {
    return new SettingParser(setting, text(setting));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Settings settings && typed.equals(settings.typed);
  }

  @Override
  public int hashCode() {
    return typed.hashCode();
  }

  /** What differs from the defaults. */
  @Override
  public String toString() {
    return typed.toString();
  }
}
