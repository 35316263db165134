package org.remscope.imagej.dialog;

import ij.Prefs;
import java.util.List;
import org.remscope.analysis.Settings;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.internal.settings.Option;

/** What the user has typed into a dialog and its sub-dialogs. It need not be valid yet. */
public final class DialogValues {
  private static final String PREFERENCE = "remscope.";

  private MacroOptions typed;

  DialogValues(MacroOptions start) {
    typed = start;
  }

  /** The values that these settings had when a dialog was last confirmed. */
  public static MacroOptions remembered(List<Option<?>> settings) {
    MacroOptions options = MacroOptions.NONE;
    for (Option<?> setting : settings) {
      String text = Prefs.get(PREFERENCE + setting.key(), setting.defaultText());
      if (!text.equals(setting.defaultText())) {
        options = options.with(setting, text);
      }
    }
    return options;
  }

  public static String remembered(MacroKey key) {
    return Prefs.get(PREFERENCE + key.word(), "");
  }

  public void remember(MacroKey key) {
    remember(key, get(key));
  }

  public static void remember(MacroKey key, String text) {
    Prefs.set(PREFERENCE + key.word(), text);
  }

  public void remember(List<Option<?>> settings) {
    settings.stream()
        .filter(setting -> !setting.isOfOneNight())
        .forEach(
            setting ->
                Prefs.set(
                    PREFERENCE + setting.key(), ArtefactFields.lasting(setting, get(setting))));
  }

  public String get(MacroKey key) {
    return typed.text(key).orElse("");
  }

  public String get(Option<?> setting) {
    return typed.text(MacroKey.of(setting)).orElse(setting.defaultText());
  }

  public void set(MacroKey key, String text) {
    typed = typed.with(key, text.strip());
  }

  public void set(Option<?> setting, String text) {
    set(MacroKey.of(setting), text);
  }

  public MacroOptions typed() {
    return typed;
  }

  void take(DialogValues other) {
    typed = other.typed;
  }

  /** The command's own keys that are filled in, and the settings that differ from a base. */
  public MacroOptions options(Settings base, List<Option<?>> settings, MacroKey... own) {
    MacroOptions options = MacroOptions.NONE;
    for (MacroKey key : own) {
      if (!get(key).isEmpty()) {
        options = options.with(key, get(key));
      }
    }
    return options.and(MacroOptions.changes(base, typed.over(Settings.defaults()), settings));
  }

  /** The same, and the next dialog starts from these settings. */
  public MacroOptions accept(Settings base, List<Option<?>> settings, MacroKey... own) {
    remember(settings);
    return options(base, settings, own);
  }
}
