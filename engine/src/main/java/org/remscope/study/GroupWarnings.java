package org.remscope.study;

import java.util.List;
import java.util.stream.Stream;
import org.remscope.internal.message.Message;
import org.remscope.internal.statistics.Comparison;
import org.remscope.internal.statistics.Comparisons;
import org.remscope.internal.statistics.NightValues;
import org.remscope.internal.statistics.Subject;

/** Says which groups cannot be compared. */
final class GroupWarnings {
  private static final int MOST_PAIRS = 5;

  private GroupWarnings() {}

  static List<Message> of(List<StudyNight> nights) {
    List<NightValues> values = nights.stream().map(StudyNight::values).toList();
    int groups = Comparisons.byGroup(values).size();
    if (groups > Comparisons.MOST_GROUPS) {
      return List.of(
          Message.of(
              "The "
                  + groups
                  + " groups are not compared, as the limit is "
                  + Comparisons.MOST_GROUPS
                  + ". If they are people, head that column of the manifest subject."));
    }
    List<Comparisons.GroupPair> mixed =
        Comparisons.pairs(values).stream()
            .filter(pair -> pair.design() == Comparison.Design.OVERLAPPING)
            .toList();
    if (mixed.size() > MOST_PAIRS) {
      return List.of(
          Message.of(
              "These groups share only some of their subjects, and get no test: "
                  + Names.some(mixed.stream().map(pair -> pair.a() + " with " + pair.b()).toList())
                  + ". Check the manifest's column subject, and the failed nights."));
    }
    return mixed.stream().map(GroupWarnings::overlap).toList();
  }

  private static Message overlap(Comparisons.GroupPair pair) {
    List<String> unmatched =
        Stream.concat(pair.inA().stream(), pair.inB().stream())
            .filter(subject -> pair.inA().contains(subject) != pair.inB().contains(subject))
            .map(Subject::name)
            .sorted()
            .toList();
    return Message.of(
        "The groups "
            + pair.a()
            + " and "
            + pair.b()
            + " share only some of their subjects, and get no test. In just one of them: "
            + Names.some(unmatched)
            + ". For a paired test, give these a night in both or take them out of the manifest. If the groups are different people, give each a name of their own in the column subject.");
  }
}
