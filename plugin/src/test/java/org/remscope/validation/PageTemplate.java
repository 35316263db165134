package org.remscope.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Prose with {{slots}}. It gives no page unless every slot is filled and every claim holds. */
final class PageTemplate {
  static final Pattern SLOT = Pattern.compile("\\{\\{([\\w.]+)}}");

  private final String prose;
  private final Map<String, String> values = new TreeMap<>();
  private final List<String> problems = new ArrayList<>();

  PageTemplate(String prose) {
    this.prose = prose;
  }

  void put(String slot, String format, Object... parts) {
    values.put(slot, String.format(Locale.ROOT, format, parts));
  }

  /** Adds a row to the table in this slot. The format has " | " between the cells. */
  void row(String slot, String format, Object... cells) {
    values.merge(
        slot, String.format(Locale.ROOT, "| " + format + " |", cells), (a, b) -> a + "\n" + b);
  }

  /** Ties words of the prose to the condition that makes them true. */
  void claim(String words, boolean holds) {
    if (!prose.replaceAll("\\s+", " ").contains(words)) {
      problems.add("The template does not say \"" + words + "\".");
    } else if (!holds) {
      problems.add("It is no longer true that \"" + words + "\".");
    }
  }

  String text() {
    List<String> all = new ArrayList<>(problems);
    Set<String> slots =
        SLOT.matcher(prose).results().map(slot -> slot.group(1)).collect(Collectors.toSet());
    if (!slots.equals(values.keySet())) {
      all.add("The slots are " + new TreeSet<>(slots) + ", but the values are " + values.keySet());
    }
    values.forEach(
        (slot, value) -> {
          if (value.contains("NaN") || value.contains("Infinity")) {
            all.add(slot + " lacks a number: " + value);
          }
        });
    if (!all.isEmpty()) {
      throw new IllegalStateException("The page was not written.\n" + String.join("\n", all));
    }
    return SLOT.matcher(prose)
        .replaceAll(slot -> Matcher.quoteReplacement(values.get(slot.group(1))));
  }
}
