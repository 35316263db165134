package org.remscope.imagej;

import ij.Prefs;
import java.util.List;
import org.remscope.analysis.Settings;
import org.remscope.internal.settings.Option;

/** What the user has typed into a dialog and its sub-dialogs. It need not be valid yet. */
final class Draft {
  private static final String PREFERENCE = "remscope.";

  private Options typed;

  Draft(Options start) {
    typed = start;
  }

  /** The values that these settings had when a dialog was last confirmed. */
  static Options remembered(List<Option<?>> settings) {
    Options options = Options.NONE;
    for (Option<?> setting : settings) {
      String text = Prefs.get(PREFERENCE + setting.key(), setting.defaultText());
      if (!text.equals(setting.defaultText())) {
        options = options.with(setting, text);
      }
    }
    return options;
  }

  static String remembered(Key key) {
    return Prefs.get(PREFERENCE + key.word(), "");
  }

  void remember(Key key) {
    Prefs.set(PREFERENCE + key.word(), get(key));
  }

  void remember(List<Option<?>> settings) {
    settings.stream()
        .filter(setting -> !setting.isOfOneNight())
        .forEach(setting -> Prefs.set(PREFERENCE + setting.key(), get(setting)));
  }

  String get(Key key) {
    return typed.text(key).orElse("");
  }

  String get(Option<?> setting) {
    return typed.text(Key.of(setting)).orElse(setting.defaultText());
  }

  void set(Key key, String text) {
    typed = typed.with(key, text.strip());
  }

  void set(Option<?> setting, String text) {
    set(Key.of(setting), text);
  }

  Options typed() {
    return typed;
  }

  void take(Draft other) {
    typed = other.typed;
  }

  /** The command's own keys that are filled in, and the settings that differ from a base. */
  Options options(Settings base, List<Option<?>> settings, Key... own) {
    Options options = Options.NONE;
    for (Key key : own) {
      if (!get(key).isEmpty()) {
        options = options.with(key, get(key));
      }
    }
    return options.and(Options.changes(base, typed.over(Settings.defaults()), settings));
  }
}
