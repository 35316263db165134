package org.remscope.internal.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Values of settings, immutable and always valid. Each is given as the user would type it, and read
 * back with its type.
 *
 * @param typed only what differs from its default
 */
public record OptionValues(Map<Option<?>, String> typed) {
  public static final OptionValues DEFAULTS = new OptionValues(Map.of());

  /**
   * These values with one changed; blank text means its default.
   *
   * @throws org.remscope.base.InputException if the text is no value of this setting
   */
  public OptionValues with(Option<?> option, String text) {
    Map<Option<?>, String> changed = new LinkedHashMap<>(typed);
    String value = text.strip();
    if (value.isEmpty() || value.equals(option.defaultText())) {
      changed.remove(option);
    } else {
      option.parse(value);
      changed.put(option, value);
    }
    return new OptionValues(Collections.unmodifiableMap(changed));
  }

  public <T> T get(Option<T> option) {
    return option.parse(textInEffect(option));
  }

  /** As it was given, else its default. */
  public String text(Option<?> option) {
    return typed.getOrDefault(option, option.defaultText());
  }

  /** As {@link #text}, but with the defaults that follow from other settings written out. */
  public String textInEffect(Option<?> option) {
    return text(option).isEmpty() ? option.fallback().apply(this) : text(option);
  }

  /** The same text for the same value, however it was typed. */
  public <T> String spelled(Option<T> option) {
    return option.type().speller().apply(get(option));
  }
}
