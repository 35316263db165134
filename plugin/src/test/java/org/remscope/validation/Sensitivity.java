package org.remscope.validation;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.remscope.analysis.NightResult;
import org.remscope.recording.Recording;
import org.remscope.testing.Eogs;

/** How the phasic share of the real EOG moves when one thing is changed. */
final class Sensitivity {
  private final PageTemplate page;
  private final Recording recording = Eogs.recording(256, Eogs.real());
  private final NightResult usual = Eogs.analyze(recording);

  /** For each thing that is changed, the largest move of the share, in points. */
  private final Map<String, Double> largest = new LinkedHashMap<>();

  private Sensitivity(PageTemplate page) {
    this.page = page;
  }

  static void fill(PageTemplate page) {
    new Sensitivity(page).vary();
  }

  private void vary() {
    page.put("eog.seconds", "%d", Eogs.REAL_SECONDS);
    page.put("eog.minutes", "%d", Eogs.REAL_SECONDS / 60);
    page.put("eog.phasic", "%.1f", Phasic.share(usual));
    page.put("eog.tonic", "%.1f", 100 - Phasic.share(usual));
    page.put("eog.density", "%.1f", Phasic.summary(usual, "rem_density_per_min"));
    options("montage", "eog", "LOC", "ROC");
    for (int rateHz : new int[] {100, 128, 200, 500}) {
      add("rate", rateHz + " Hz", Eogs.analyze(Eogs.recording(rateHz, Eogs.real(rateHz))));
    }
    options("method", "method", "paper");
    options("window", "window", "1", "2", "3", "5");
    options("thresholds", "thresholds", "0,0.5", "0,0.75", "0,1.5", "0,2", "0.25,1", "0.5,1");
    for (int seconds : new int[] {420, 280, 120, 60, 30}) {
      int count = Eogs.REAL_SECONDS / seconds;
      NightResult cut =
          Eogs.analyze(
              recording,
              "rem",
              IntStream.range(0, count)
                  .mapToObj(i -> i * seconds + "-" + (i + 1) * seconds)
                  .collect(Collectors.joining(",")));
      page.claim("each analyzed on its own", cut.bouts().size() == count);
      add("bout length", count + " bouts of " + seconds + " s", cut);
    }
    page.put(
        "sensitivity.order",
        "%s",
        largest.entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .map(move -> String.format(Locale.ROOT, "%s %.1f", move.getKey(), move.getValue()))
            .collect(Collectors.joining(", ")));
    page.claim(
        "depends on the settings",
        Stream.of("method", "thresholds").allMatch(what -> largest.get(what) > 2));
    page.claim("that alone can move their phasic shares", largest.get("bout length") > 2);
    page.claim("The rate hardly matters", largest.get("rate") < 0.5);
  }

  private void options(String what, String key, String... values) {
    for (String value : values) {
      add(what, "`--" + key + " " + value + "`", Eogs.analyze(recording, key, value));
    }
  }

  private void add(String what, String how, NightResult night) {
    double move = Phasic.share(night) - Phasic.share(usual);
    page.row(
        "sensitivity",
        "%s | %s | %.1f | %+.1f | %.1f | %.1f",
        largest.containsKey(what) ? "" : what,
        how,
        Phasic.share(night),
        Math.round(10 * move) / 10.0,
        Phasic.agreement(usual, night),
        Phasic.summary(night, "rem_density_per_min"));
    largest.merge(what, Math.abs(move), Math::max);
  }
}
