package org.remscope.internal.step;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.remscope.base.Numbers;
import org.remscope.internal.settings.OptionValues;

/** The methods paragraph of a night or a study, to which each step adds its sentences. */
public final class Paragraph {
  private final List<OptionValues> nights;
  private final boolean isScored;
  private final Optional<Night> night;
  private final StringJoiner text = new StringJoiner(" ");
  private final Set<String> references = new TreeSet<>();

  /**
   * Starts a paragraph.
   *
   * @param nights the settings of each night, alike in all that changes results
   * @param night empty for a study
   */
  public Paragraph(List<OptionValues> nights, boolean isScored, Optional<Night> night) {
    this.nights = nights;
    this.isScored = isScored;
    this.night = night;
  }

  public OptionValues settings() {
    return nights.get(0);
  }

  /** Of how many nights this holds; for what may differ between them. */
  public long count(Predicate<OptionValues> test) {
    return nights.stream().filter(test).count();
  }

  public int nights() {
    return nights.size();
  }

  public boolean isScored() {
    return isScored;
  }

  public boolean hasSignal() {
    return night.map(Night::hasSignal).orElse(true);
  }

  public Optional<Night> night() {
    return night;
  }

  /** Each %s stands for a value; numbers are written plainly. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would need a library.
  public void add(String sentence, Object... values) {
    text.add(
        String.format(
            Locale.ROOT,
            sentence,
            Stream.of(values)
                .map(value -> value instanceof Double number ? Numbers.plain(number) : value)
                .toArray()));
  }

  public void cite(String reference) {
    references.add(reference);
  }

  public String text() {
    return text.toString();
  }

  public List<String> references() {
    return List.copyOf(references);
  }
}
