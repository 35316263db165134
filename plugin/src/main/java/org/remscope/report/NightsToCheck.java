package org.remscope.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.base.Phrases;
import org.remscope.base.Table;
import org.remscope.study.Study;
import org.remscope.study.StudyNight;

/** The first section of a study's report: the nights that failed, or have warnings or notes. */
final class NightsToCheck {
  /** Longer lists are folded, so that the results are not pushed out of sight. */
  private static final int MOST_IN_VIEW = 12;

  private static final int MOST_WARNINGS = 3;

  /** The gravest first. */
  private enum Concern {
    FAILED("Failed"),
    NO_SHARES("No sub-stages"),
    WARNED("Warnings"),
    NOTED("Notes on bouts");

    private final String label;

    Concern(String label) {
      this.label = label;
    }
  }

  private record Entry(
      String night, Optional<String> report, Concern concern, List<String> details) {}

  private NightsToCheck() {}

  static void addTo(Html page, Study study) {
    List<Entry> entries = new ArrayList<>();
    for (Study.Failure failure : study.failures()) {
      entries.add(
          new Entry(
              failure.recording(), Optional.empty(), Concern.FAILED, List.of(failure.error())));
    }
    study.nights().forEach(night -> entry(night).ifPresent(entries::add));
    entries.sort(Comparator.comparing(Entry::concern));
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
      return Optional.of(new Entry(night.name(), report(night), Concern.NO_SHARES, details));
    }
    Concern concern = night.warnings().isEmpty() ? Concern.NOTED : Concern.WARNED;
    return details.isEmpty()
        ? Optional.empty()
        : Optional.of(new Entry(night.name(), report(night), concern, details));
  }

  /** "Of 7 bouts: 2 short, 1 clipped." */
  private static Optional<String> notes(Table bouts) {
    if (bouts.columns().stream().noneMatch(column -> column.name().equals("note"))) {
      return Optional.empty();
    }
    Map<String, Long> counts =
        bouts.column("note").stream()
            .filter(cell -> !cell.isEmpty())
            .flatMap(cell -> Stream.of(cell.text().split("; ", -1)))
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
