package org.remscope.internal.brainvision;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.recording.Annotation;
import org.remscope.recording.Recording;
import org.remscope.recording.internal.FileText;
import org.remscope.recording.internal.PositionalFile;
import org.remscope.recording.internal.RecordingFormat;

/** BrainVision's core format: a header, with a file of samples and one of markers beside it. */
public final class BrainVisionFormat implements RecordingFormat {
  private static final String HEADER = ".vhdr";
  private static final Pattern PART = Pattern.compile("(?i).*\\.(eeg|dat|vmrk)");

  @Override
  public List<String> endings() {
    return List.of(HEADER);
  }

  /** The samples or the markers stand for their header, as users pick any of the three. */
  @Override
  public boolean recognises(Path file, byte[] head) {
    return isHeader(file, head)
        || says("Marker", head)
        || isSamples(file)
        || headerOf(file).isPresent();
  }

  /** A marker file on its own is a scoring. */
  @Override
  public boolean hasSignals(Path file) {
    return !says("Marker", PositionalFile.head(file, 256)) && !endsWith(file, ".vmrk");
  }

  @Override
  public Recording open(Path file, OptionalDouble rateHz) {
    Path header =
        isHeader(file, PositionalFile.head(file, 256))
            ? file
            : headerOf(file)
                .orElseThrow(
                    () ->
                        InputException.in(
                            file,
                            "if this is part of a BrainVision recording, its header "
                                + FileNames.stem(file)
                                + HEADER
                                + " is missing. Put the header beside it, or export the recording as EDF."));
    return new VisionRecording(new VisionHeader(header), RecordingFormat.unusedRate(rateHz));
  }

  /** The marker file for Analyzer that has these annotations, if the recording is BrainVision's. */
  public static Optional<String> markerFile(Recording recording, List<Annotation> annotations) {
    return recording instanceof VisionRecording vision
        ? Optional.of(vision.markerFile(annotations))
        : Optional.empty();
  }

  private static boolean isHeader(Path file, byte[] head) {
    return says("Header", head) || endsWith(file, HEADER);
  }

  /** Samples have no mark, but a text of samples may have any name. */
  private static boolean isSamples(Path file) {
    return endsWith(file, ".eeg")
        && FileText.latin1(PositionalFile.head(file, 256)).matches("(?s).*[\\x00-\\x08].*");
  }

  private static boolean endsWith(Path file, String ending) {
    return FileNames.name(file).toLowerCase(Locale.ROOT).endsWith(ending);
  }

  private static boolean says(String kind, byte[] head) {
    return FileText.latin1(head)
        .replace("\0", "")
        .matches("(?is).{0,8}Brain ?Vision[^\\r\\n]*" + kind + " File.*");
  }

  private static Optional<Path> headerOf(Path part) {
    return PART.matcher(FileNames.name(part)).matches()
        ? VisionHeader.beside(part, FileNames.stem(part) + HEADER)
        : Optional.empty();
  }

  /** The rate in the header that has a marker file's name; NaN if there is none, or it has none. */
  public static double rateOfMarkers(Path markers) {
    return VisionHeader.beside(markers, FileNames.stem(markers) + ".vhdr")
        .filter(FileNames::isFile)
        .map(header -> VisionHeader.rateHz(new VisionText(header)))
        .orElse(Double.NaN);
  }
}
