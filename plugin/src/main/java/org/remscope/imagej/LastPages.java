package org.remscope.imagej;

import ij.Prefs;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.imagej.session.TemporaryNights;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.viewer.model.ViewerModel;

/** The page that the latest recordings were left on, in ImageJ's preferences and under no name. */
final class LastPages {
  private static final String KEY = "remscope.pages";
  private static final int MOST = 50;
  private static final Pattern ENTRY = Pattern.compile("(\\w+):(\\d{1,12}):(\\d{1,12})");

  private LastPages() {}

  static void follow(ViewerModel model) {
    String id = id(model.recording());
    model.listen(
        change -> {
          if (change == ViewerModel.Change.PAGE) {
            Span page = model.page();
            String entry =
                id
                    + ":"
                    + Math.round(1000 * page.startSeconds())
                    + ":"
                    + Math.round(1000 * page.endSeconds());
            Stream<String> others = entries().filter(other -> !other.startsWith(id + ":"));
            Prefs.set(
                KEY,
                Stream.concat(Stream.of(entry), others)
                    .limit(MOST)
                    .collect(Collectors.joining(" ")));
          }
        });
  }

  static Optional<Span> of(Recording recording) {
    String id = id(recording);
    return entries()
        .map(ENTRY::matcher)
        .filter(
            entry ->
                entry.matches()
                    && entry.group(1).equals(id)
                    && seconds(entry, 2) < seconds(entry, 3))
        .map(entry -> new Span(seconds(entry, 2), seconds(entry, 3)))
        .findFirst();
  }

  private static double seconds(Matcher entry, int group) {
    return Long.parseLong(entry.group(group)) / 1000.0;
  }

  private static Stream<String> entries() {
    return Stream.of(Prefs.get(KEY, "").split(" ", -1));
  }

  private static String id(Recording recording) {
    Path file = recording.path();
    Path lasting =
        TemporaryNights.isTemporary(file) ? file.getFileName() : file.toAbsolutePath().normalize();
    return Integer.toHexString(lasting.toString().hashCode());
  }
}
