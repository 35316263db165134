package org.remscope.internal.brainvision;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.remscope.base.InputException;
import org.remscope.base.Phrases;
import org.remscope.internal.text.Decimals;
import org.remscope.recording.internal.RecordingLimits;

/**
 * One line of a marker file.
 *
 * @param sample its place in the data file, from 0
 * @param time the clock time, which only a New Segment has
 */
record VisionMarker(
    String type, String description, long sample, long samples, Optional<LocalDateTime> time) {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuuMMddHHmmssSSSSSS", Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);
  private static final Pattern STAGE_TYPE =
      Pattern.compile("(?i)stag|scor|stadi|hypno|^(sleep|schlaf)$");

  /** The markers in the order of their places. */
  static List<VisionMarker> read(Path file, List<String> warnings) {
    List<VisionMarker> markers = new ArrayList<>();
    int damaged = 0;
    for (VisionText.Line line : new VisionText(file).lines("Marker Infos")) {
      double position = Decimals.parse(line.field(2));
      double size = Decimals.parse(line.field(3));
      if (position >= 0 && position < 1e15) {
        markers.add(
            new VisionMarker(
                line.field(0),
                line.field(1),
                Math.max(0, Math.round(position) - 1),
                size > 1 && size < 1e15 ? Math.round(size) : 1,
                time(line.field(5))));
      } else {
        damaged++;
      }
    }
    if (markers.size() > RecordingLimits.ANNOTATIONS) {
      throw InputException.in(
          file, "it has more than 1,000,000 markers, which is the limit. Export it with fewer.");
    }
    if (damaged > 0) {
      warnings.add(
          "The marker file has "
              + Phrases.counted(damaged, "line")
              + " without a position, which could not be used.");
    }
    markers.sort(Comparator.comparingLong(VisionMarker::sample));
    return markers;
  }

  /** A whole marker file, in UTF-8. */
  static String file(String dataFile, List<VisionMarker> markers) {
    StringBuilder text =
        new StringBuilder(
            "Brain Vision Data Exchange Marker File, Version 1.0\r\n\r\n[Common Infos]\r\nCodepage=UTF-8\r\nDataFile="
                + dataFile
                + "\r\n\r\n[Marker Infos]\r\n");
    int number = 0;
    for (VisionMarker marker :
        markers.stream().sorted(Comparator.comparingLong(VisionMarker::sample)).toList()) {
      String description = marker.description.replace(",", "\\1").replaceAll("\\p{Cntrl}", " ");
      text.append("Mk" + ++number + "=" + marker.type + "," + description)
          .append("," + (marker.sample + 1) + "," + marker.samples + ",0")
          .append(marker.time.map(time -> "," + TIME.format(time)).orElse(""))
          .append("\r\n");
    }
    return text.toString();
  }

  boolean startsSegment() {
    return type.equalsIgnoreCase("New Segment");
  }

  boolean isStage() {
    return STAGE_TYPE.matcher(type).find();
  }

  /** A stage or a remark speaks for itself. A trigger keeps its type, so that it is no stage. */
  String text() {
    boolean plain =
        isStage()
            || type.isEmpty()
            || type.equalsIgnoreCase("Comment")
            || description.matches("(?i)(sleep|stage|lights?)\\b.*|W|Wake|N[1-4]|REM")
            || (description.equals("R")
                && !type.equalsIgnoreCase("Response")
                && !type.matches("(?i).*(pulse|peak|e[ck]g).*"));
    return description.isEmpty() ? type : plain ? description : type + "/" + description;
  }

  private static Optional<LocalDateTime> time(String text) {
    try {
      return text.isEmpty() ? Optional.empty() : Optional.of(LocalDateTime.parse(text, TIME));
    } catch (DateTimeParseException e) {
      // Twenty zeros stand for an unknown time.
      return Optional.empty();
    }
  }
}
