package org.remscope.internal.statistics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.internal.statistics.Comparison.Design;
import org.remscope.internal.statistics.Comparison.Kind;

/** A study's comparisons of groups, of last and first cycles, and of phasic and tonic REM. */
public final class Comparisons {
  /** The pairs grow with the square of this, and so many groups are more likely subjects. */
  public static final int MOST_GROUPS = 50;

  /** Two groups, in order of name. */
  public record GroupPair(String a, String b, Set<Subject> inA, Set<Subject> inB) {
    public Design design() {
      if (inA.equals(inB)) {
        return Design.PAIRED;
      }
      return Collections.disjoint(inA, inB) ? Design.INDEPENDENT : Design.OVERLAPPING;
    }
  }

  private Comparisons() {}

  /** A measure that neither side has is left out. */
  public static List<Comparison> of(List<NightValues> nights) {
    Set<Measure> ofStates = new LinkedHashSet<>(List.of(Measure.HEART_RATE, Measure.RMSSD));
    nights.forEach(night -> ofStates.addAll(night.phasic().keySet()));
    return Stream.of(
            groups(nights),
            Measure.OF_REM.stream()
                .map(
                    measure ->
                        withinNights(
                            Kind.CYCLES,
                            measure,
                            nights,
                            NightValues::lastCycle,
                            NightValues::firstCycle))
                .toList(),
            ofStates.stream()
                .map(
                    measure ->
                        withinNights(
                            Kind.STATES, measure, nights, NightValues::phasic, NightValues::tonic))
                .toList())
        .flatMap(family -> corrected(family).stream())
        .filter(comparison -> comparison.a().size() + comparison.b().size() > 0)
        .toList();
  }

  /** The nights that have a group, by its name. */
  public static SortedMap<String, List<NightValues>> byGroup(List<NightValues> nights) {
    return nights.stream()
        .filter(night -> !night.group().isEmpty())
        .collect(Collectors.groupingBy(NightValues::group, TreeMap::new, Collectors.toList()));
  }

  public static List<GroupPair> pairs(List<NightValues> nights) {
    SortedMap<String, List<NightValues>> groups = byGroup(nights);
    if (groups.size() > MOST_GROUPS) {
      return List.of();
    }
    List<String> names = List.copyOf(groups.keySet());
    List<Set<Subject>> subjects =
        groups.values().stream()
            .map(members -> members.stream().map(NightValues::subject).collect(Collectors.toSet()))
            .toList();
    List<GroupPair> pairs = new ArrayList<>();
    for (int a = 0; a < names.size(); a++) {
      for (int b = a + 1; b < names.size(); b++) {
        pairs.add(new GroupPair(names.get(a), names.get(b), subjects.get(a), subjects.get(b)));
      }
    }
    return pairs;
  }

  private static List<Comparison> groups(List<NightValues> nights) {
    List<GroupPair> pairs = pairs(nights);
    List<Comparison> all = new ArrayList<>();
    for (Measure measure : Measure.OF_REM) {
      Map<String, Side> sides = new HashMap<>();
      byGroup(nights)
          .forEach(
              (name, members) ->
                  sides.put(name, Side.of(name, members, NightValues::whole, measure)));
      for (GroupPair pair : pairs) {
        all.add(
            Comparison.of(
                Kind.GROUPS, measure, sides.get(pair.a()), sides.get(pair.b()), pair.design()));
      }
    }
    return all;
  }

  /** Only a night with both values counts, so that a subject's two means are of the same nights. */
  private static Comparison withinNights(
      Kind kind,
      Measure measure,
      List<NightValues> nights,
      Function<NightValues, Map<Measure, Double>> a,
      Function<NightValues, Map<Measure, Double>> b) {
    List<NightValues> whole =
        nights.stream()
            .filter(
                night -> a.apply(night).containsKey(measure) && b.apply(night).containsKey(measure))
            .toList();
    return Comparison.of(
        kind,
        measure,
        Side.of(kind == Kind.CYCLES ? "last" : "phasic", whole, a, measure),
        Side.of(kind == Kind.CYCLES ? "first" : "tonic", whole, b, measure),
        Design.PAIRED);
  }

  private static List<Comparison> corrected(List<Comparison> family) {
    double[] p =
        family.stream()
            .flatMap(each -> each.test().stream())
            .mapToDouble(Significance::p)
            .toArray();
    double[] holm = Significance.holm(p);
    List<Comparison> corrected = new ArrayList<>();
    int next = 0;
    for (Comparison each : family) {
      corrected.add(each.test().isPresent() ? each.corrected(holm[next++]) : each);
    }
    return corrected;
  }
}
