package org.remscope.internal.settings;

import java.util.Optional;
import java.util.function.Function;
import org.remscope.base.InputException;
import org.remscope.internal.message.Message;

/**
 * The one declaration of a setting. Its command-line option, macro key, dialog field, line in
 * run.json and the study's check for mixed settings all follow from it.
 *
 * @param label its field's name in a dialog
 * @param hint what stands beside that field
 * @param help its line in {@code --help}
 * @param defaultText empty where REMscope chooses, or where there is nothing by default
 * @param fallback what REMscope takes for an empty text, given the other settings
 * @param isOfOneNight whether its value would silently spoil the next recording
 */
public record Option<T>(
    String key,
    Group group,
    OptionType<T> type,
    String defaultText,
    String label,
    String hint,
    String help,
    Function<OptionValues, String> fallback,
    boolean isOfOneNight)
    implements Message.Subject {

  /** What a setting bears on, which places it in the dialogs and in the help. */
  public enum Group {
    SIGNAL(false),
    SCORING(false),
    MICROSTRUCTURE(true),
    BOTH_METHODS(true),
    ARTEFACTS(true),
    CYCLES(true),
    OUTPUT(false),
    EXPORT(false),
    /** No setting, but a part of the call that a message may name. */
    CALL(false);

    private final boolean changesResults;

    Group(boolean changesResults) {
      this.changesResults = changesResults;
    }
  }

  public static <T> Option<T> of(String key, Group group, OptionType<T> type, String defaultText) {
    return new Option<>(key, group, type, defaultText, key, "", "", others -> "", false);
  }

  /** A switch that is off by default, as a checkbox left out of a macro is. */
  public static Option<Boolean> flag(String key, Group group, String label, String help) {
    return of(key, group, OptionType.FLAG, "false").field(label, "").help(help);
  }

  public static Option<Optional<String>> ofCall(
      String key, String valueLabel, String label, String help) {
    return of(key, Group.CALL, OptionType.text(valueLabel), "").field(label, "").help(help);
  }

  public Option<T> field(String name, String beside) {
    return new Option<>(key, group, type, defaultText, name, beside, help, fallback, isOfOneNight);
  }

  public Option<T> help(String line) {
    return new Option<>(key, group, type, defaultText, label, hint, line, fallback, isOfOneNight);
  }

  public Option<T> orElse(Function<OptionValues, String> text) {
    return new Option<>(key, group, type, defaultText, label, hint, help, text, isOfOneNight);
  }

  public Option<T> ofOneNight() {
    return new Option<>(key, group, type, defaultText, label, hint, help, fallback, true);
  }

  public boolean isFlag() {
    return type.valueLabel().isEmpty();
  }

  /** Whether nights can be compared only if it is the same for all. */
  public boolean changesResults() {
    return group.changesResults;
  }

  /**
   * Reads a text.
   *
   * @throws InputException if the text is no value of this setting
   */
  public T parse(String text) {
    try {
      return type.reader().apply(text);
    } catch (OptionType.Expected e) {
      throw new InputException(
          Message.of(this, " cannot be '" + text + "'. Give " + e.getMessage() + "."), e);
    }
  }

  // By the key alone: comparing functions is slow, and says nothing.
  @Override
  public boolean equals(Object other) {
    return other instanceof Option<?> option && key.equals(option.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  /** The command line's option: --sem-band. */
  @Override
  public String toString() {
    return Message.SHELL.of(this, "");
  }
}
