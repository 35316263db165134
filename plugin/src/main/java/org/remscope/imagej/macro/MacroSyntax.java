package org.remscope.imagej.macro;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.remscope.base.InputException;
import org.remscope.internal.measures.CustomStep;

/**
 * Options as a macro writes them: {@code open=[my night.edf] method=paper three_way}. ImageJ's own
 * reader finds {@code rem} inside {@code min_rem} and passes over misspelt keys, so it is not used.
 */
public final class MacroSyntax {
  private static final Pattern WORD = Pattern.compile("\\s*([^\\s=]*)(=?)");
  private static final Pattern BARE = Pattern.compile("\\S*");
  private static final Pattern QUOTED = Pattern.compile("'((?:[^']++|'')*+)'(?=\\s|$)");
  private static final Pattern NEXT_KEY = Pattern.compile("\\s*$|\\s+[A-Za-z_-]+(=|\\s|$)");
  private static final Pattern UTF_8_READ_AS_LATIN_1 =
      Pattern.compile(
          "[\\xC2-\\xDF][\\x80-\\xBF]|[\\xE0-\\xEF][\\x80-\\xBF]{2}|[\\xF0-\\xF4][\\x80-\\xBF]{3}");

  private final String text;
  private final Function<String, Optional<String>> variables;
  private int at;

  private MacroSyntax(String text, Function<String, Optional<String>> variables) {
    this.text = text;
    this.variables = variables;
  }

  /** Reads options; a value {@code &name} is looked up among the macro's variables. */
  static MacroOptions read(
      String text, List<MacroKey> known, Function<String, Optional<String>> variables) {
    MacroSyntax syntax = new MacroSyntax(text, variables);
    MacroOptions options = MacroOptions.NONE;
    while (!text.substring(syntax.at).isBlank()) {
      options = syntax.addNext(options, known);
    }
    return options;
  }

  public static String write(MacroOptions options) {
    StringJoiner text = new StringJoiner(" ");
    options
        .values()
        .forEach(
            (key, value) ->
                text.add(
                    key.isFlag() && value.equals("true")
                        ? key.word()
                        : key.word() + "=" + enclosed(value)));
    return text.toString();
  }

  private MacroOptions addNext(MacroOptions options, List<MacroKey> known) {
    Matcher word = lookingAt(WORD).orElseThrow();
    at = word.end();
    MacroKey key =
        known.stream()
            .filter(each -> each.word().equalsIgnoreCase(word.group(1)))
            .findFirst()
            .orElseThrow(() -> unknown(word.group(1), known));
    if (word.group(2).isEmpty() && !key.isFlag()) {
      throw new InputException(
          key.word()
              + " has no value. Write "
              + key.word()
              + "=VALUE, with no space around the =.");
    }
    String value = word.group(2).isEmpty() ? "true" : repaired(value(key));
    String earlier = options.values().get(key);
    if (earlier != null && !key.equals(MacroKey.of(CustomStep.SUBSTAGE))) {
      throw new InputException(key.word() + " is given twice. Give it once.");
    }
    return options.with(key, earlier == null ? value : earlier + "; " + value);
  }

  private String value(MacroKey key) {
    if (text.startsWith("[", at)) {
      int start = at + 1;
      at = closingBracket(key) + 1;
      return text.substring(start, at - 1);
    }
    Optional<Matcher> quoted = lookingAt(QUOTED);
    if (quoted.isPresent()) {
      at = quoted.get().end();
      return quoted.get().group(1).replace("''", "'");
    }
    String bare = lookingAt(BARE).orElseThrow().group();
    at += bare.length();
    if (!bare.startsWith("&")) {
      return bare;
    }
    return variables
        .apply(bare.substring(1))
        .orElseThrow(
            () ->
                new InputException(
                    "The macro has no variable %s for %s. Check its name."
                        .formatted(bare.substring(1), key.word())));
  }

  /** The matching bracket; for a name with a lone bracket in it, the first that can end a value. */
  private int closingBracket(MacroKey key) {
    int first = -1;
    int depth = 0;
    for (int i = at; i < text.length(); i++) {
      depth += step(text.charAt(i));
      if (text.charAt(i) == ']'
          && NEXT_KEY.matcher(text).region(i + 1, text.length()).lookingAt()) {
        if (depth <= 0) {
          return i;
        }
        first = first < 0 ? i : first;
      }
    }
    if (first < 0) {
      throw new InputException(
          "The value of "
              + key.word()
              + " starts with [ but does not end with ]. Put all of it in brackets.");
    }
    return first;
  }

  private Optional<Matcher> lookingAt(Pattern pattern) {
    return Optional.of(pattern.matcher(text).region(at, text.length())).filter(Matcher::lookingAt);
  }

  /** ImageJ reads a macro file as Latin-1, which garbles the accents of one saved as UTF-8. */
  private static String repaired(String value) {
    return UTF_8_READ_AS_LATIN_1
        .matcher(value)
        .replaceAll(
            bytes ->
                new String(
                    bytes.group().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8));
  }

  private static String enclosed(String value) {
    if (value.matches("[\\w.,:+-]+")) {
      return value;
    }
    int depth = 0;
    for (int i = 0; i < value.length() && depth >= 0; i++) {
      depth += step(value.charAt(i));
    }
    return depth == 0 ? "[" + value + "]" : "'" + value.replace("'", "''") + "'";
  }

  private static int step(char character) {
    return switch (character) {
      case '[' -> 1;
      case ']' -> -1;
      default -> 0;
    };
  }

  private static InputException unknown(String word, List<MacroKey> known) {
    String keys = known.stream().map(MacroKey::word).collect(Collectors.joining(", "));
    return new InputException(
        "'"
            + word
            + "' is no key of this command. "
            + (known.isEmpty()
                ? "It has none."
                : "Its keys are " + keys + ". A value with spaces goes in [brackets]."));
  }
}
