package org.remscope.internal.step;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.remscope.base.Table;
import org.remscope.cycles.SleepCycles;
import org.remscope.internal.message.Message;
import org.remscope.internal.message.Remarks;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OptionValues;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.Note;
import org.remscope.recording.Trace;
import org.remscope.recording.internal.SpanSet;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.internal.Edits;

/** One night as the steps see it: its settings, its scoring, and what they have found so far. */
public final class Night {

  private final Path source;
  private final OptionValues settings;
  private final boolean hasSignal;
  private final Map<Class<?>, List<?>> found = new HashMap<>();
  private final Set<Message> choices = new LinkedHashSet<>();
  private final Set<Message> warnings = new LinkedHashSet<>();
  private Optional<Trace> eog = Optional.empty();

  /** The source is the recording, or without a signal the scoring file. */
  public Night(Path source, OptionValues settings, boolean hasSignal) {
    this.source = source;
    this.settings = settings;
    this.hasSignal = hasSignal;
  }

  public Path source() {
    return source;
  }

  public OptionValues settings() {
    return settings;
  }

  public <T> T get(Option<T> option) {
    return settings.get(option);
  }

  public boolean hasSignal() {
    return hasSignal;
  }

  /** Leaves findings for the tables and the later steps, in place of earlier ones of their type. */
  public <T> Night keep(Class<T> type, List<T> findings) {
    found.put(type, List.copyOf(findings));
    return this;
  }

  /** Empty where no step has looked for such things. */
  @SuppressWarnings("unchecked") // As keep stored it.
  public <T> Optional<List<T>> found(Class<T> type) {
    return Optional.ofNullable((List<T>) found.get(type));
  }

  public <T> List<T> all(Class<T> type) {
    return found(type).orElse(List.of());
  }

  public <T> Optional<T> one(Class<T> type) {
    return all(type).isEmpty() ? Optional.empty() : Optional.of(all(type).get(0));
  }

  public Optional<Scoring> scoring() {
    return one(Scoring.class);
  }

  public Optional<SleepCycles> cycles() {
    return one(SleepCycles.class);
  }

  public List<Bout> bouts() {
    return all(Bout.class);
  }

  /** Adds a note to a bout. */
  public void note(Bout bout, Note note) {
    keep(
        Bout.class,
        bouts().stream()
            .map(each -> each.number() == bout.number() ? each.withNote(note) : each)
            .toList());
  }

  public Corrections corrections() {
    return one(Corrections.class).orElse(new Corrections(Edits.NONE, scoring()));
  }

  public Night keepExcluded(SpanSet time) {
    return keep(SpanSet.class, List.of(time));
  }

  /** The time that every measure leaves out. */
  public SpanSet excluded() {
    return one(SpanSet.class).orElse(SpanSet.EMPTY);
  }

  public Night keepTraces(Trace chosenEog, List<Trace> eeg) {
    eog = Optional.of(chosenEog);
    return keep(Trace.class, eeg);
  }

  /** Only for a night with a signal. */
  public Trace eog() {
    return eog.orElseThrow();
  }

  public List<Trace> eeg() {
    return all(Trace.class);
  }

  /** A table of a finished or stored night. */
  public Optional<Table> table(String name) {
    return Table.named(name, all(Table.class));
  }

  public List<Row> rows(TableKind<?> kind) {
    return table(kind.name()).map(Row::of).orElse(List.of());
  }

  /** Says what was chosen for the user, in the parts of a {@link Message}. */
  public void choose(Object... parts) {
    choices.add(Message.of(parts));
  }

  public void warn(Object... parts) {
    warnings.add(Message.of(parts));
  }

  public Remarks remarks() {
    return new Remarks(List.copyOf(choices), List.copyOf(warnings));
  }

  /** Takes what follows from a scoring. */
  public Night keepScoring(Scoring scoring, Optional<SleepCycles> cycles) {
    return keep(Scoring.class, List.of(scoring)).keep(SleepCycles.class, cycles.stream().toList());
  }
}
