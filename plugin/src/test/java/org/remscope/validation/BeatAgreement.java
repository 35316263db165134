package org.remscope.validation;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.remscope.testing.Detections;
import org.remscope.testing.MarkedBeats;

/** Agreement with the beats that cardiologists marked. */
final class BeatAgreement {
  private static final int WORST = 3;

  private BeatAgreement() {}

  static void fill(PageTemplate page) throws IOException {
    List<MarkedBeats> recorded = MarkedBeats.at(360);
    fill(page, "360 Hz", recorded);
    fill(page, "128 Hz, inverted", MarkedBeats.at(128));
    page.put("beats.records", "%d", recorded.size());
    page.put("beats.count", "%,d", pooled(recorded).marked());
    page.put("beats.f1", "%.4f", pooled(recorded).f1());
    page.put("beats.within", "%.0f", 1000 * MarkedBeats.WITHIN_SECONDS);
    ectopicBeats(page, recorded);
  }

  private static void ectopicBeats(PageTemplate page, List<MarkedBeats> records) {
    ToDoubleFunction<MarkedBeats> error = error(MarkedBeats::rmssdBySymbols);
    List<MarkedBeats> regular = records.stream().filter(one -> one.ectopicPercent() < 1).toList();
    List<MarkedBeats> off = records.stream().filter(one -> error.applyAsDouble(one) > 10).toList();
    page.put("rmssd.regular", "%d", regular.size());
    page.put("rmssd.regularError", "%.0f", regular.stream().mapToDouble(error).max().orElseThrow());
    page.put("rmssd.off", "%d", off.size());
    page.put("rmssd.unnoted", "%d", off.stream().filter(one -> !one.isIrregular()).count());
    page.claim(
        "RMSSD is unreliable where there are ectopic beats",
        off.stream().filter(one -> !regular.contains(one)).count()
            > (records.size() - regular.size()) / 2);
  }

  /** Its size, in percent. */
  private static ToDoubleFunction<MarkedBeats> error(ToDoubleFunction<MarkedBeats> reference) {
    return one -> Math.abs(100 * (one.rmssdMs() / reference.applyAsDouble(one) - 1));
  }

  private static void fill(PageTemplate page, String input, List<MarkedBeats> records) {
    Detections all = pooled(records);
    page.row(
        "beats",
        "%s | %d | %d | %.4f | %s",
        input,
        all.marked() - all.matched(),
        all.found() - all.matched(),
        all.f1(),
        worst(
            records,
            one -> one.agreement().f1(),
            one -> String.format(Locale.ROOT, "%.3f", one.agreement().f1())));
    rmssd(page, input + " | timing", records, one -> MarkedBeats.rmssd(one.marked()));
    rmssd(page, input + " | labels", records, MarkedBeats::rmssdBySymbols);
  }

  private static void rmssd(
      PageTemplate page,
      String cells,
      List<MarkedBeats> records,
      ToDoubleFunction<MarkedBeats> reference) {
    ToDoubleFunction<MarkedBeats> error = error(reference);
    page.row(
        "rmssd",
        "%s | %.1f | %d | %s",
        cells,
        new Median().evaluate(records.stream().mapToDouble(error).toArray()),
        records.stream().mapToDouble(error).filter(percent -> percent <= 10).count(),
        worst(
            records,
            one -> -error.applyAsDouble(one),
            one ->
                String.format(
                    Locale.ROOT, "%.0f, not %.0f", one.rmssdMs(), reference.applyAsDouble(one))));
  }

  private static String worst(
      List<MarkedBeats> records,
      ToDoubleFunction<MarkedBeats> merit,
      Function<MarkedBeats, String> figure) {
    return records.stream()
        .sorted(Comparator.comparingDouble(merit))
        .limit(WORST)
        .map(one -> one.name().replace("mitdb-", "") + " (" + figure.apply(one) + ")")
        .collect(Collectors.joining(", "));
  }

  private static Detections pooled(List<MarkedBeats> records) {
    return records.stream().map(MarkedBeats::agreement).reduce(Detections::plus).orElseThrow();
  }
}
