package org.remscope.internal.statistics;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One value for each subject, under the name of a group, a cycle or a state. */
public record Side(String name, Map<Subject, Double> bySubject) {
  /** Averages each subject's nights, as far as they have the measure in this part. */
  public static Side of(
      String name,
      List<NightValues> nights,
      Function<NightValues, Map<Measure, Double>> part,
      Measure measure) {
    return new Side(
        name,
        nights.stream()
            .filter(night -> part.apply(night).containsKey(measure))
            .collect(
                Collectors.groupingBy(
                    NightValues::subject,
                    LinkedHashMap::new,
                    Collectors.averagingDouble(night -> part.apply(night).get(measure)))));
  }

  /** Only the subjects that both have, in the order of the other. */
  Side matching(Side other) {
    Map<Subject, Double> shared = new LinkedHashMap<>();
    for (Subject subject : other.bySubject.keySet()) {
      if (bySubject.containsKey(subject)) {
        shared.put(subject, bySubject.get(subject));
      }
    }
    return new Side(name, shared);
  }

  public int size() {
    return bySubject.size();
  }

  public double[] values() {
    return bySubject.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** NaN without a subject. */
  public double mean() {
    return Arrays.stream(values()).average().orElse(Double.NaN);
  }
}
