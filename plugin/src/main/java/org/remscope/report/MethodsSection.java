package org.remscope.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.remscope.base.Version;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.Paragraph;
import org.remscope.study.Study;
import org.remscope.study.StudyNight;

/** The section of a report with the methods paragraph, which the steps write. */
final class MethodsSection {
  private MethodsSection() {}

  static String program() {
    return "REMscope " + Version.text();
  }

  static void addTo(Html page, Night night) {
    page.section("Methods");
    show(
        page,
        Steps.describe(
            new Paragraph(
                List.of(night.settings()), night.cycles().isPresent(), Optional.of(night))));
    List<String> changed =
        Steps.options().stream()
            .filter(night.settings().typed()::containsKey)
            .map(
                option ->
                    option.as(option.isFlag() ? "" : night.settings().text(option)).toString())
            .toList();
    page.note(
        changed.isEmpty()
            ? "Every setting was at its default."
            : "Settings not at their default: " + String.join("; ", changed));
  }

  /** For a study with at least one night. It says so where the nights were not analyzed alike. */
  static void addTo(Html page, Study study, Consumer<Paragraph> statistics) {
    Map<List<String>, List<StudyNight>> alike =
        study.nights().stream()
            .collect(
                Collectors.groupingBy(
                    MethodsSection::shared, LinkedHashMap::new, Collectors.toList()));
    List<StudyNight> nights = Collections.max(alike.values(), Comparator.comparingInt(List::size));
    page.section("Methods");
    if (alike.size() > 1) {
      page.alert(
          List.of(
              "The nights were analyzed with different settings, and this paragraph holds for only %s of the %s. The means above mix them all. Analyze them alike before you cite it."
                  .formatted(nights.size(), study.nights().size())));
    }
    Paragraph methods =
        Steps.describe(
            new Paragraph(
                nights.stream().map(night -> night.settings().values()).toList(),
                nights.stream().anyMatch(night -> night.cycles().isPresent()),
                Optional.empty()));
    statistics.accept(methods);
    show(page, methods);
  }

  /** The paragraph counts the nights that have each value of a night's own setting. */
  private static List<String> shared(StudyNight night) {
    return Steps.options().stream()
        .filter(option -> option.changesResults() && !option.isOfOneNight())
        .map(option -> night.settings().values().spelled(option))
        .toList();
  }

  private static void show(Html page, Paragraph methods) {
    page.paragraph(methods.text());
    page.subheading("References");
    page.list(methods.references());
  }
}
