package org.remscope.internal.measures;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.remscope.base.Table;
import org.remscope.base.Version;
import org.remscope.internal.artefacts.ArtefactCostStep;
import org.remscope.internal.artefacts.ExclusionStep;
import org.remscope.internal.eyes.EyeStep;
import org.remscope.internal.heart.HeartStep;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OptionType;
import org.remscope.internal.settings.OptionValues;
import org.remscope.internal.settings.OutputOptions;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.Paragraph;
import org.remscope.internal.step.SpanLayer;
import org.remscope.internal.step.Step;
import org.remscope.internal.step.Tables;

/** The one list of measures, and so of all settings, tables and layers. */
public final class Steps {
  /** In the order in which they run, which is also that of their columns: add new ones last. */
  private static final List<Step> ALL =
      new CopyOnWriteArrayList<>(
          List.of(
              new InputStep(),
              new CycleStep(),
              new ExclusionStep(),
              new SubStageStep(),
              new EegStep(),
              new CustomStep(),
              new ArtefactCostStep(),
              new StateStep(),
              new EyeStep(),
              new HeartStep(),
              new PersistentSleepStep()));

  public static final Option<List<String>> LAYERS =
      Option.of(
              "layers",
              Option.Group.EXPORT,
              OptionType.of("LAYER,...", "", Steps::layerKeys, Object::toString),
              "substages,cycles,nrem,stages")
          .field("Annotation layers", "")
          .help("Annotations to export: " + String.join(", ", layerKeys()));

  private Steps() {}

  public static List<Step> all() {
    return Collections.unmodifiableList(ALL);
  }

  /** Adds a step from outside, and returns what takes it out again. */
  public static Runnable register(Step step) {
    ALL.add(step);
    return () -> ALL.remove(step);
  }

  /** Refuses settings that do not go together. */
  public static void check(OptionValues settings) {
    ALL.forEach(step -> step.check(settings));
  }

  /** Every setting, by group. */
  public static List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>();
    for (Step step : ALL) {
      options.addAll(step.options());
    }
    options.addAll(
        List.of(
            OutputOptions.NO_PLOTS,
            OutputOptions.SCYCLES,
            OutputOptions.EXPORT_COPY,
            LAYERS,
            OutputOptions.DATABASE));
    options.sort(Comparator.comparing(Option::group));
    return options;
  }

  public static List<Option<?>> options(Option.Group... groups) {
    List<Option<?>> options = options();
    options.removeIf(option -> !List.of(groups).contains(option.group()));
    return options;
  }

  public static Optional<Option<?>> option(String key) {
    return options().stream().filter(option -> option.key().equals(key)).findFirst();
  }

  /** The long stretches come first, which is their order where several start together. */
  public static List<SpanLayer> layers() {
    List<SpanLayer> layers = new ArrayList<>();
    for (Step step : ALL) {
      layers.addAll(step.layers());
    }
    return layers;
  }

  public static List<Table> tables(Night night) {
    return new Tables(night, ALL, true).existing();
  }

  /** The declared columns of every table, or of those that a study joins. */
  public static List<Table> headers(boolean onlyOfStudy) {
    return new Tables(new Night(Path.of(""), OptionValues.DEFAULTS, true), ALL, false)
        .headers(onlyOfStudy);
  }

  public static Paragraph describe(Paragraph methods) {
    methods.add("The data were analyzed with REMscope %s.", Version.text());
    ALL.forEach(step -> step.describe(methods));
    return methods;
  }

  private static List<String> layerKeys() {
    return layers().stream().map(SpanLayer::key).toList();
  }

  private static List<String> layerKeys(String text) {
    List<String> keys = OptionType.items(text.toLowerCase(Locale.ROOT));
    return OptionType.require(
        keys, layerKeys().containsAll(keys), "some of " + String.join(", ", layerKeys()));
  }
}
