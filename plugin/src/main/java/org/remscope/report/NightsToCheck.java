package org.remscope.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.base.Phrases;
import org.remscope.base.Table;
import org.remscope.chart.ResultWords;
import org.remscope.microstructure.Note;
import org.remscope.study.Study;
import org.remscope.study.StudyNight;

/** The first section of a study's report: the nights that failed, or have warnings or notes. */
public final class NightsToCheck {
  /** Longer lists are folded, so that the results are not pushed out of sight. */
  private static final int MOST_IN_VIEW = 12;

  private static final int MOST_WARNINGS = 3;
  private static final double MOST_PERCENT_LEFT_OUT = 20;

  /** The gravest first. */
  private enum Concern {
    FAILED("Failed"),
    NO_SHARES("No sub-stages"),
    BAD_LEADS("Doubtful EOG"),
    ARTEFACTS("Artefacts"),
    MUCH_LEFT_OUT("Much left out"),
    WARNED("Warnings"),
    NOTED("Notes on bouts");

    private final String label;

    Concern(String label) {
      this.label = label;
    }
  }

  /** Within a concern, the greater harm comes first. */
  private record Entry(
      String night, Optional<String> report, Concern concern, double harm, List<String> details) {}

  /** A night's folder in the study, and why it is listed. */
  public record Stop(String folder, String why) {}

  private NightsToCheck() {}

  /** The listed nights that have results, in the report's order. */
  public static List<Stop> stops(Study study) {
    Map<String, String> folders =
        study.nights().stream().collect(Collectors.toMap(StudyNight::name, StudyNight::folder));
    return entries(study).stream()
        .filter(entry -> entry.concern() != Concern.FAILED)
        .map(
            entry ->
                new Stop(
                    folders.get(entry.night()),
                    entry.concern().label + ": " + entry.details().get(0)))
        .toList();
  }

  private static List<Entry> entries(Study study) {
    List<Entry> entries = new ArrayList<>();
    for (Study.Failure failure : study.failures()) {
      entries.add(
          new Entry(
              failure.recording(), Optional.empty(), Concern.FAILED, 0, List.of(failure.error())));
    }
    study.nights().forEach(night -> entry(night).ifPresent(entries::add));
    entries.sort(Comparator.comparing(Entry::concern).thenComparingDouble(entry -> -entry.harm()));
    return entries;
  }

  static void addTo(Html page, Study study) {
    List<Entry> entries = entries(study);
    page.section("Nights that need a look");
    if (entries.isEmpty()) {
      page.paragraph("None: no night failed, and none has a warning or a note.");
      return;
    }
    Map<Concern, Long> counts =
        entries.stream()
            .collect(Collectors.groupingBy(Entry::concern, TreeMap::new, Collectors.counting()));
    page.paragraph(
        counts.entrySet().stream()
                .map(
                    count ->
                        count.getKey().label
                            + ": "
                            + Phrases.counted(count.getValue(), "night")
                            + ".")
                .collect(Collectors.joining(" "))
            + " Nights that failed or have no sub-stages are in no mean; the others are included.");
    addTable(page, entries.subList(0, Math.min(entries.size(), MOST_IN_VIEW)));
    if (entries.size() > MOST_IN_VIEW) {
      List<Entry> rest = entries.subList(MOST_IN_VIEW, entries.size());
      page.folded(Phrases.counted(rest.size(), "more night"), () -> addTable(page, rest));
    }
  }

  /** The path of a night's own report from the study's, if it has one. */
  static Optional<String> report(StudyNight night) {
    return night.hasReport() ? Optional.of(night.folder() + "/report.html") : Optional.empty();
  }

  private static Optional<Entry> entry(StudyNight night) {
    List<String> details = new ArrayList<>(night.warnings().stream().limit(MOST_WARNINGS).toList());
    if (night.warnings().size() > MOST_WARNINGS) {
      details.add(
          Phrases.counted(night.warnings().size() - MOST_WARNINGS, "more warning")
              + " in its run.json.");
    }
    notes(night.bouts()).ifPresent(details::add);
    if (night.shares().isEmpty()) {
      details.add(
          0,
          night.bouts().rows().isEmpty()
              ? "It has no bout."
              : "None of its bouts could be analyzed.");
      return Optional.of(new Entry(night.name(), report(night), Concern.NO_SHARES, 0, details));
    }
    double phasic = night.shares().get().phasicPercent();
    OptionalDouble clean = night.figure("clean_pct_phasic");
    Concern concern = night.warnings().isEmpty() ? Concern.NOTED : Concern.WARNED;
    double harm = 0;
    double excluded = night.figure("excluded_s").orElse(0);
    double leftOut = 100 * excluded / (excluded + night.figure("analyzed_s").orElse(0));
    if (leftOut > MOST_PERCENT_LEFT_OUT) {
      concern = Concern.MUCH_LEFT_OUT;
      harm = leftOut;
      details.add(0, ResultWords.percent(leftOut) + " of its bouts' time is left out.");
    }
    if (shareNoted(night, Note.ARTEFACTS) > 0) {
      concern = Concern.ARTEFACTS;
      harm = clean.isPresent() ? Math.abs(clean.getAsDouble() - phasic) : Double.POSITIVE_INFINITY;
      clean.ifPresent(
          without ->
              details.add(
                  0,
                  "The night is %s phasic with its artefacts, and %s without."
                      .formatted(ResultWords.percent(phasic), ResultWords.percent(without))));
    }
    double badLeads = shareNoted(night, Note.FAINT, Note.LEADS_IN_PHASE, Note.LEADS_DIFFER);
    if (badLeads > 0) {
      concern = Concern.BAD_LEADS;
      harm = badLeads;
    }
    return details.isEmpty()
        ? Optional.empty()
        : Optional.of(new Entry(night.name(), report(night), concern, harm, details));
  }

  /** The share of the night's bouts that have one of these notes. */
  private static double shareNoted(StudyNight night, Note... any) {
    List<String> texts = Stream.of(any).map(Note::text).toList();
    return notesByBout(night.bouts())
        .mapToInt(notes -> Collections.disjoint(notes, texts) ? 0 : 1)
        .average()
        .orElse(0);
  }

  private static Stream<List<String>> notesByBout(Table bouts) {
    return bouts.columns().stream().anyMatch(column -> column.name().equals("note"))
        ? bouts.column("note").stream()
            .map(cell -> cell.isEmpty() ? List.of() : List.of(cell.text().split("; ", -1)))
        : Stream.empty();
  }

  /** "Of 7 bouts: 2 short, 1 clipped." */
  private static Optional<String> notes(Table bouts) {
    Map<String, Long> counts =
        notesByBout(bouts)
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(note -> note, TreeMap::new, Collectors.counting()));
    String list =
        counts.entrySet().stream()
            .map(count -> count.getValue() + " " + count.getKey())
            .collect(Collectors.joining(", "));
    return counts.isEmpty()
        ? Optional.empty()
        : Optional.of("Of " + Phrases.counted(bouts.rows().size(), "bout") + ": " + list + ".");
  }

  private static void addTable(Html page, List<Entry> entries) {
    Table table =
        Table.of("to_check", entries)
            .text("Night", Entry::night)
            .text("Why", entry -> entry.concern().label)
            .text("Details", entry -> String.join("\n", entry.details()))
            .build();
    page.table(table, "Night", row -> entries.get(row).report());
  }
}
