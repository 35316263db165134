package org.remscope.chart;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.remscope.analysis.Setting;
import org.remscope.analysis.Settings;
import org.remscope.base.Phrases;
import org.remscope.cycles.Split;
import org.remscope.study.Study;
import org.remscope.study.StudyNight;

/** The methods paragraph of a study, which says so where the nights were not analyzed alike. */
final class StudyMethods {
  /** These may differ from night to night without making the results unlike. */
  private static final Set<Setting.Group> OWN_TO_A_NIGHT =
      EnumSet.of(
          Setting.Group.SIGNAL, Setting.Group.SCORING, Setting.Group.OUTPUT, Setting.Group.EXPORT);

  private StudyMethods() {}

  /** For a study with at least one night. */
  static void addTo(Html page, Study study) {
    // By what the paragraph would say, as one value can be typed in several ways.
    Map<String, List<StudyNight>> bySettings =
        study.nights().stream()
            .collect(
                Collectors.groupingBy(
                    night -> wordingOf(night.settings()), LinkedHashMap::new, Collectors.toList()));
    List<StudyNight> nights =
        Collections.max(bySettings.values(), Comparator.comparingInt(List::size));
    Methods methods = describe(shared(nights.get(0).settings()), nights);
    page.section("Methods");
    if (bySettings.size() > 1) {
      page.alert(
          List.of(
              "The nights were analyzed with different settings, and this paragraph holds for only "
                  + nights.size()
                  + " of the "
                  + study.nights().size()
                  + ". The means above mix them all. Analyze them alike before you cite it."));
    }
    methods.addTo(page);
  }

  private static String wordingOf(Settings settings) {
    Methods methods = new Methods(shared(settings));
    methods.describeCycles();
    methods.describeNremPeriods();
    methods.describeMicrostructure("", false);
    methods.describeCustomSubStages();
    return methods.text() + String.join(",", settings.eeg()).toLowerCase(Locale.ROOT);
  }

  private static Methods describe(Settings settings, List<StudyNight> nights) {
    Methods methods = new Methods(settings);
    boolean scored = nights.stream().anyMatch(night -> night.cycles().isPresent());
    if (scored) {
      methods.describeCycles();
      describeSplits(methods, nights);
      methods.describeNremPeriods();
    }
    long byHand = nights.stream().filter(night -> !night.settings().spans().isEmpty()).count();
    methods.describeMicrostructure("The EOG", byHand == nights.size());
    if (byHand > 0 && byHand < nights.size()) {
      methods.add(
          "In "
              + Phrases.counted(byHand, "night")
              + ", the bouts were spans of time given by hand.");
    }
    if (!settings.eeg().isEmpty()) {
      methods.describeEeg("The EEG (" + String.join(", ", settings.eeg()) + ")", scored);
    }
    methods.describeCustomSubStages();
    methods.add(
        "Each night gave one value to a mean, for the whole night or for a cycle, and 95 % confidence intervals came from Student's t distribution with the night as the unit.");
    return methods;
  }

  private static void describeSplits(Methods methods, List<StudyNight> nights) {
    long first =
        nights.stream()
            .filter(night -> night.settings().cycles().split().rule() == Split.Rule.FIRST)
            .count();
    long byHand =
        nights.stream()
            .filter(night -> night.settings().cycles().split().rule() == Split.Rule.AT)
            .count();
    if (first == nights.size() || first + byHand == 0) {
      methods.describeSplits(first > 0 ? Split.FIRST : Split.NONE);
      return;
    }
    if (first > 0) {
      methods.add(
          "In "
              + Phrases.counted(first, "night")
              + ", any NREM part of over 120 min was split at the first suggested return to N3.");
    }
    if (byHand > 0) {
      methods.add(
          "In "
              + Phrases.counted(byHand, "night")
              + ", NREM parts were split at epochs chosen by hand.");
    }
  }

  /** The settings less those that are a night's own. */
  private static Settings shared(Settings settings) {
    Settings shared = Settings.defaults();
    for (Setting setting : Setting.values()) {
      boolean own = OWN_TO_A_NIGHT.contains(setting.group()) || setting == Setting.SPLIT;
      if (!own && !settings.text(setting).equals(setting.defaultText())) {
        shared = shared.with(setting, settings.text(setting));
      }
    }
    return shared;
  }
}
