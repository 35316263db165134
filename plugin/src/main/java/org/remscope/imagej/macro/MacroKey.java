package org.remscope.imagej.macro;

import java.util.ArrayList;
import java.util.List;
import org.remscope.internal.settings.Option;

/** A macro key: an {@link Option}, or a word that only a command has. */
public record MacroKey(String word, boolean isFlag) {
  public static final MacroKey OPEN = new MacroKey("open", false);
  public static final MacroKey SCORING = new MacroKey("scoring", false);
  public static final MacroKey BOUT = new MacroKey("bout", false);
  public static final MacroKey CHANNEL = new MacroKey("channel", false);
  public static final MacroKey SAVE = new MacroKey("save", false);
  public static final MacroKey FOLDER = new MacroKey("folder", false);
  public static final MacroKey INPUT = new MacroKey("input", false);
  public static final MacroKey OUTPUT = new MacroKey("output", false);
  public static final MacroKey JOBS = new MacroKey("jobs", false);
  public static final MacroKey ONLY = new MacroKey("only", false);

  public static MacroKey of(Option<?> setting) {
    return new MacroKey(setting.key(), setting.isFlag());
  }

  /** A command's own keys, and then those of its settings. */
  public static List<MacroKey> list(List<Option<?>> settings, MacroKey... own) {
    List<MacroKey> keys = new ArrayList<>(List.of(own));
    settings.forEach(setting -> keys.add(of(setting)));
    return keys;
  }
}
