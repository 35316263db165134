package org.remscope.analysis;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.remscope.base.InputException;
import org.remscope.cycles.CycleSettings;
import org.remscope.cycles.internal.CycleOptions;
import org.remscope.database.SubStageQuery;
import org.remscope.internal.measures.CustomStep;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OptionValues;
import org.remscope.microstructure.Method;
import org.remscope.microstructure.MicrostructureSettings;
import org.remscope.microstructure.internal.SubStageOptions;
import org.remscope.recording.Span;
import org.remscope.recording.internal.InputOptions;
import org.remscope.scoring.ScoringOptions;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.ScoringFileOptions;

/**
 * The settings of a run, for the menu and the command line alike. They are immutable and always
 * valid: each is given as the user would type it, and read back with its type.
 */
public final class Settings {
  private final OptionValues values;

  Settings(OptionValues values) {
    this.values = values;
  }

  public static Settings defaults() {
    return new Settings(OptionValues.DEFAULTS);
  }

  /**
   * These settings with one changed; blank text means its default.
   *
   * @param key its macro key, such as sem_band
   * @throws InputException if there is no such setting, or the text is no value of it
   */
  public Settings with(String key, String text) {
    return with(
        Steps.option(key)
            .orElseThrow(
                () -> new InputException("There is no setting " + key + ". Check its spelling.")),
        text);
  }

  public Settings with(Option<?> option, String text) {
    return new Settings(values.with(option, text));
  }

  public OptionValues values() {
    return values;
  }

  public <T> T get(Option<T> option) {
    return values.get(option);
  }

  /** As it was given, else its default. */
  public String text(Option<?> option) {
    return values.text(option);
  }

  public OptionalDouble rateHz() {
    return get(InputOptions.RATE).stream().mapToDouble(Double::doubleValue).findFirst();
  }

  public Optional<String> eog() {
    return get(InputOptions.EOG);
  }

  public Optional<String> eogReference() {
    return get(InputOptions.EOG_REF);
  }

  /** The spans that stand in for scored bouts; none by default. */
  public List<Span> spans() {
    return get(InputOptions.REM);
  }

  public double bridgeSeconds() {
    return get(InputOptions.BRIDGE);
  }

  public Stage stage() {
    return get(SubStageOptions.STAGE);
  }

  /** The EEG labels as typed, or the one word "all"; none by default. */
  public List<String> eeg() {
    return get(InputOptions.EEG);
  }

  public List<SubStageQuery> queries() {
    return get(CustomStep.SUBSTAGE);
  }

  public Method method() {
    return get(SubStageOptions.METHOD);
  }

  public ScoringOptions scoring() {
    return ScoringFileOptions.read(values);
  }

  public MicrostructureSettings microstructure() {
    return SubStageOptions.read(values);
  }

  public CycleSettings cycles() {
    return CycleOptions.read(values);
  }

  @Deprecated
  public Settings with(Setting setting, String text) {
    return with(setting.declared(), text);
  }

  @Deprecated
  public Settings with(Setting flag, boolean on) {
    return with(flag.declared(), Boolean.toString(on));
  }

  @Deprecated
  public String text(Setting setting) {
    return text(setting.declared());
  }

  @Deprecated
  public String textInEffect(Setting setting) {
    return values.textInEffect(setting.declared());
  }

  @Deprecated
  public boolean isOn(Setting flag) {
    return get(flag.declared()).equals(true);
  }

  @Deprecated
  public Set<Layer> layers() {
    Set<Layer> layers = EnumSet.allOf(Layer.class);
    layers.removeIf(layer -> !get(Steps.LAYERS).contains(layer.text()));
    return Collections.unmodifiableSet(layers);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Settings settings && values.equals(settings.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  /** What differs from the defaults. */
  @Override
  public String toString() {
    return values.typed().toString();
  }
}
