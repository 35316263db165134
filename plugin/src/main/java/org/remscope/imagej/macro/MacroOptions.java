package org.remscope.imagej.macro;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.base.Phrases;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OptionType;

/**
 * What a command is told. A macro and a dialog both give these, and the recorder writes them, so
 * what is recorded is what ran.
 */
public record MacroOptions(Map<MacroKey, String> values) {
  public static final MacroOptions NONE = new MacroOptions(Map.of());

  /** The settings among these that differ from a base. */
  public static MacroOptions changes(Settings base, Settings changed, List<Option<?>> among) {
    MacroOptions options = NONE;
    for (Option<?> setting : among) {
      if (!changed.text(setting).equals(base.text(setting))) {
        options = options.with(setting, changed.text(setting));
      }
    }
    return options;
  }

  public MacroOptions with(MacroKey key, String value) {
    return and(new MacroOptions(Map.of(key, value)));
  }

  public MacroOptions with(Option<?> setting, String value) {
    return with(MacroKey.of(setting), value);
  }

  /** A time as the page's axis writes it, to the millisecond. */
  public MacroOptions withTime(MacroKey key, double seconds) {
    long millis = Math.round(seconds * 1000);
    String fraction = Numbers.plain(millis % 1000 / 1000.0).substring(1);
    return with(key, Numbers.elapsed(millis / 1000.0) + fraction);
  }

  /** Seconds from the start of the recording, given as such or as h:mm:ss. */
  public double time(MacroKey key) {
    String text = text(key).orElse("").strip();
    try {
      return OptionType.number(
          text, "a time in seconds or h:mm:ss from the start of the recording");
    } catch (OptionType.Expected e) {
      throw InputException.of(
          "The " + key.word() + " cannot be " + Phrases.quoted(text) + ". Give ",
          e.getMessage(),
          ".");
    }
  }

  public MacroOptions and(MacroOptions more) {
    Map<MacroKey, String> both = new LinkedHashMap<>(values);
    both.putAll(more.values);
    return new MacroOptions(Collections.unmodifiableMap(both));
  }

  public boolean has(Option<?> setting) {
    return values.containsKey(MacroKey.of(setting));
  }

  public Optional<String> text(MacroKey key) {
    return Optional.ofNullable(values.get(key)).filter(text -> !text.isBlank());
  }

  /** A path that must be given; a relative one starts in ImageJ's working directory. */
  public Path path(MacroKey key) {
    return optionalPath(key)
        .orElseThrow(
            () ->
                new InputException(
                    "No path was given. Choose one; in a macro, write " + key.word() + "=[PATH]."));
  }

  public Optional<Path> optionalPath(MacroKey key) {
    try {
      return text(key).map(Path::of);
    } catch (InvalidPathException e) {
      throw new InputException(
          e.getInput()
              + ": this system cannot use that path ("
              + e.getReason()
              + "). Give another.",
          e);
    }
  }

  /** A whole number from 1. */
  public OptionalInt count(MacroKey key) {
    Optional<String> text = text(key).map(String::strip);
    if (text.isEmpty()) {
      return OptionalInt.empty();
    }
    if (!text.get().matches("0*[1-9]\\d{0,8}(\\.0*)?")) {
      throw new InputException(
          key.word() + " cannot be '" + text.get() + "'. Give a whole number from 1.");
    }
    return OptionalInt.of((int) Double.parseDouble(text.get()));
  }

  /** A number from 0, in this unit. */
  public OptionalDouble amount(MacroKey key, String unit) {
    Optional<String> text = text(key).map(String::strip);
    if (text.isPresent() && !text.get().matches("\\d{1,9}(\\.\\d*)?|\\.\\d+")) {
      throw new InputException(
          "'" + text.get() + "' is not a number of " + unit + ". Give one such as 30 or 12.5.");
    }
    return text.stream().mapToDouble(Double::parseDouble).findFirst();
  }

  /** The base, changed by each setting that is given here. */
  public Settings over(Settings base) {
    Settings settings = base;
    for (Option<?> setting : Steps.options()) {
      if (has(setting)) {
        settings = settings.with(setting, values.get(MacroKey.of(setting)));
      }
    }
    return settings;
  }

  /** The other settings, with some taken from the source. */
  public static Settings copy(Settings source, Settings other, List<Option<?>> some) {
    return changes(other, source, some).over(other);
  }
}
