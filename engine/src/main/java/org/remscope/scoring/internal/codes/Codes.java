package org.remscope.scoring.internal.codes;

import static org.remscope.scoring.internal.ScoringFileOptions.CODES;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.base.Phrases;
import org.remscope.internal.message.Message;
import org.remscope.internal.text.Decimals;
import org.remscope.internal.text.Words;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.codes.Label.Kind;

/** What the labels of one file mean: as the user says, else as the file says, else by a guess. */
public final class Codes {
  private static final int MOST_CACHED = 4096;

  private final Optional<Convention> convention;
  private final Map<String, Stage> given;
  private final Message source;
  private final Map<String, Label> cache = new HashMap<>();

  private Codes(Optional<Convention> convention, Map<String, Stage> given, Message source) {
    this.convention = convention;
    this.given = given;
    this.source = source;
  }

  public static Codes parse(Optional<String> text) {
    Optional<Convention> convention = Optional.empty();
    Map<String, Stage> given = new LinkedHashMap<>();
    if (text.isEmpty()) {
      return new Codes(convention, given, Message.of());
    }
    String option = text.get();
    for (String part : option.replace(';', ',').split(",", -1)) {
      int equals = part.lastIndexOf('=');
      if (equals > 0) {
        Label meaning = Vocabulary.label(part.substring(equals + 1).trim());
        boolean understood = meaning.isEpochWord() && meaning.kind() != Kind.UNKNOWN_STAGE;
        Stage earlier = given.put(key(part.substring(0, equals).trim()), meaning.stage());
        if (!understood || (earlier != null && earlier != meaning.stage())) {
          throw invalid(option, part);
        }
      } else if (convention.isEmpty() && Convention.named(part).isPresent()) {
        convention = Convention.named(part);
      } else if (!part.isBlank() || option.isBlank()) {
        throw invalid(option, part);
      }
    }
    return new Codes(convention, given, Message.of("from ", CODES));
  }

  private static InputException invalid(String option, String part) {
    return InputException.of(
        CODES.as(Phrases.quoted(option)),
        " cannot be read at " + Phrases.quoted(part.trim()),
        ". Give wake6, rem5 or rem4, pairs such as 0=W,1=R,2=N1, or both: rem5,6=W. Each code has one stage: W, N1, N2, N3, R or ?.");
  }

  /** These codes, with what the file says about labels that the user has left open. */
  public Codes orElse(Map<String, Stage> meanings, String fileSource) {
    if (meanings.isEmpty() || definesNumbers()) {
      return this;
    }
    Map<String, Stage> both = new LinkedHashMap<>();
    meanings.forEach((code, stage) -> both.put(key(code), stage));
    both.putAll(given);
    return new Codes(convention, both, Message.of(fileSource));
  }

  public Codes orElse(Convention fixed, String fileSource) {
    return definesNumbers() ? this : new Codes(Optional.of(fixed), given, Message.of(fileSource));
  }

  public boolean definesNumbers() {
    return convention.isPresent() || given.keySet().stream().anyMatch(Decimals::isNumber);
  }

  public Label label(String text) {
    if (cache.size() > MOST_CACHED) {
      cache.clear();
    }
    return cache.computeIfAbsent(text, this::lookUp);
  }

  private Label lookUp(String text) {
    Label label = Vocabulary.label(text);
    Stage stage = given.isEmpty() ? null : given.get(key(text));
    if (stage != null) {
      return label.as(stage);
    }
    if (label.kind() != Kind.CODE || !definesNumbers()) {
      return label;
    }
    return convention.isPresent() ? convention.get().decode(label) : label.as(Kind.UNKNOWN_STAGE);
  }

  /**
   * The labels, which are in the order of time, with every code replaced by its meaning. A guess
   * weighs each by the seconds that it lasts.
   */
  public List<Label> decode(List<Label> labels, IntToDoubleFunction seconds, Reading reading) {
    boolean hasNumbers = false;
    boolean open = false;
    for (Label label : labels) {
      hasNumbers |= label.isNumber() && label.isEpoch();
      open |= label.kind() == Kind.CODE;
    }
    if (!given.isEmpty() || (hasNumbers && convention.isPresent())) {
      StringJoiner meanings = new StringJoiner(", ");
      convention.map(Convention::description).ifPresent(meanings::add);
      given.forEach((code, stage) -> meanings.add(code + "=" + stage.symbol()));
      reading.choose("Stage codes %s: %s.", source, meanings);
    }
    return open ? CodeGuess.decode(labels, seconds, reading) : labels;
  }

  private static String key(String text) {
    double number = Decimals.ofCell(text);
    if (!Double.isNaN(number)) {
      return Numbers.plain(number);
    }
    String key = Words.key(text);
    return key.isEmpty() ? text : key;
  }
}
