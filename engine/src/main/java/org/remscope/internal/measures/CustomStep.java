package org.remscope.internal.measures;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.base.Phrases;
import org.remscope.base.Progress;
import org.remscope.base.Unit;
import org.remscope.database.EventDatabase;
import org.remscope.database.SubStageQuery;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OptionType;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.Paragraph;
import org.remscope.internal.step.Row;
import org.remscope.internal.step.SpanLayer;
import org.remscope.internal.step.Step;
import org.remscope.internal.step.TableKind;
import org.remscope.internal.step.Tables;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.CustomSubStage;
import org.remscope.microstructure.Shares;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.internal.InputOptions;

/** The sub-stages that the user defines by queries on the events. */
public final class CustomStep implements Step {
  public static final Option<List<SubStageQuery>> SUBSTAGE =
      Option.of(
              "substage",
              Option.Group.MICROSTRUCTURE,
              OptionType.of("NAME=CONDITION", "", CustomStep::queries, CustomStep::spelled),
              "")
          .field("Custom sub-stages", "")
          .help(
              "Define a sub-stage, such as 'aroused=rem AND alpha >= 2'; repeat it or separate by ; for several");

  /** The name comes first, because EDFbrowser shows only 20 characters over the signals. */
  public static final SpanLayer LAYER =
      new SpanLayer(
          "custom",
          "Custom sub-stages",
          ".+ \\(custom sub-stage\\)",
          false,
          night ->
              night.all(CustomSubStage.class).stream()
                  .map(custom -> "Custom: " + custom.name())
                  .toList(),
          night -> stretches(night).stream().map(Named::mark).toList());

  private static final Duration QUERY_LIMIT = Duration.ofSeconds(60);
  private static final TableKind<Named> TABLE =
      TableKind.of(
          "custom_substages",
          night -> !night.all(CustomSubStage.class).isEmpty(),
          CustomStep::stretches);

  private record Named(int place, String name, int bout, Span span) {
    SpanLayer.Mark mark() {
      return new SpanLayer.Mark(
          span,
          "Custom: " + name,
          name + " (custom sub-stage)",
          kind(place),
          List.of(name),
          () -> name + " for " + Phrases.duration(span.durationSeconds()));
    }
  }

  /** The kind of the marks of a sub-stage, by its place from 0. */
  public static String kind(int place) {
    return "custom " + place;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SUBSTAGE);
  }

  @Override
  public void run(Night night, Recording recording, Progress progress) {
    if (night.get(SUBSTAGE).isEmpty()) {
      return;
    }
    Tables soFar = new Tables(night, List.of(new SubStageStep()), true);
    List<CustomSubStage> custom = new ArrayList<>();
    try (EventDatabase database =
        EventDatabase.of(
            night.source(),
            night.bouts(),
            soFar.of(TableKind.BOUTS).build(),
            soFar.of(TableKind.EVENTS).build())) {
      for (SubStageQuery query : night.get(SUBSTAGE)) {
        custom.add(database.subStage(query, QUERY_LIMIT, progress));
        Band.EEG.stream()
            .filter(
                band ->
                    night.eeg().isEmpty()
                        && query.sql().matches("(?is).*\\b" + band.name() + "\\b.*"))
            .limit(1)
            .forEach(
                band ->
                    night.warn(
                        "The sub-stage '" + query.name() + "' asks about " + band.name(),
                        ", but no EEG was analyzed, so there are no such events. Choose channels with ",
                        InputOptions.EEG,
                        "."));
      }
    }
    night.keep(CustomSubStage.class, custom);
  }

  private static List<Named> stretches(Night night) {
    List<Named> all = new ArrayList<>();
    int place = 0;
    for (CustomSubStage custom : night.all(CustomSubStage.class)) {
      for (CustomSubStage.Stretch stretch : custom.stretches()) {
        all.add(new Named(place, custom.name(), stretch.bout(), stretch.span()));
      }
      place++;
    }
    return all;
  }

  @Override
  public void tabulate(Night night, Tables tables) {
    Tables.span(
        tables
            .of(TABLE)
            .text("name", "Name", Named::name)
            .number("bout", "Bout", Unit.COUNT, Named::bout),
        Named::span);
    for (CustomSubStage custom : night.all(CustomSubStage.class)) {
      tables
          .of(TableKind.BOUTS)
          .number(
              "pct_" + custom.name(),
              custom.name(),
              Unit.PERCENT,
              bout -> percent(custom, List.of(bout)));
    }
  }

  /** Its share of the analyzed time of these bouts; NaN where they have none. */
  public static double percent(CustomSubStage custom, List<Bout> bouts) {
    Set<Integer> numbers = bouts.stream().map(Bout::number).collect(Collectors.toSet());
    double seconds =
        custom.stretches().stream()
            .filter(stretch -> numbers.contains(stretch.bout()))
            .mapToDouble(stretch -> stretch.span().durationSeconds())
            .sum();
    return Shares.of(bouts).isPresent() ? seconds * 100 / Bout.analyzedSeconds(bouts) : Double.NaN;
  }

  @Override
  public List<SpanLayer> layers() {
    return List.of(LAYER);
  }

  @Override
  public void describe(Paragraph methods) {
    for (SubStageQuery query : methods.settings().get(SUBSTAGE)) {
      methods.add("The sub-stage %s was defined on the events as: %s.", query.name(), query.sql());
    }
  }

  @Override
  public void restore(Night night, Recording recording) {
    List<CustomSubStage> custom = new ArrayList<>();
    for (SubStageQuery query : night.get(SUBSTAGE)) {
      Stream<Row> own =
          night.rows(TABLE).stream().filter(row -> row.text("name").equals(query.name()));
      custom.add(
          new CustomSubStage(
              query.name(),
              own.map(row -> new CustomSubStage.Stretch(row.count("bout"), row.span())).toList()));
    }
    night.keep(CustomSubStage.class, custom);
  }

  /** Definitions end at a semicolon that is followed by the next NAME=. */
  private static List<SubStageQuery> queries(String text) {
    Map<String, SubStageQuery> queries = new LinkedHashMap<>();
    for (String definition :
        text.isEmpty() ? new String[0] : text.split(";[;\\s]*(?=[^\\s=;']+\\s*=)", -1)) {
      Matcher parts =
          Pattern.compile("(?s)\\s*(\\p{L}[\\p{L}\\p{M}\\d_.+-]*)\\s*=\\s*([^=\\s;].*?)[;\\s]*")
              .matcher(definition);
      if (!parts.matches() || parts.group(1).equalsIgnoreCase("phasic")) {
        throw new OptionType.Expected(
            "NAME=CONDITION, such as 'slow=sem AND NOT rem'. NAME starts with a letter, goes on with letters, digits or any of _ - + . and is not phasic");
      }
      if (queries.put(
              parts.group(1).toLowerCase(Locale.ROOT),
              new SubStageQuery(parts.group(1), parts.group(2)))
          != null) {
        throw new OptionType.Expected("each name once");
      }
    }
    return List.copyOf(queries.values());
  }

  private static String spelled(List<SubStageQuery> queries) {
    return queries.isEmpty()
        ? "not given"
        : queries.stream()
            .map(SubStageQuery::text)
            .collect(Collectors.joining("; "))
            .toLowerCase(Locale.ROOT);
  }
}
