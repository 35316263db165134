package org.remscope.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.Layer;
import org.remscope.analysis.NightResult;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.edf.AnnotatedFiles;
import org.remscope.internal.brainvision.BrainVisionFormat;
import org.remscope.internal.measures.CycleLayers;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.SpanLayer;
import org.remscope.recording.Annotation;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;

/** Exports the layers of a result as EDF+ annotations: alone, or in a copy of the recording. */
public final class AnnotationExport {
  private final Recording recording;
  private final Night night;
  private final Optional<CyclesResult> scored;
  private final List<String> layers;

  private AnnotationExport(
      Recording recording, Night night, Optional<CyclesResult> scored, List<String> layers) {
    this.recording = recording;
    this.night = night;
    this.scored = scored;
    this.layers = layers;
  }

  /** With the layers that the result's settings name. */
  public static AnnotationExport of(Recording recording, NightResult result) {
    return new AnnotationExport(
        recording, result.night(), result.scored(), result.settings().get(Steps.LAYERS));
  }

  /** With those of the settings' layers that follow from the scoring alone. */
  public static AnnotationExport of(Recording recording, CyclesResult result) {
    return new AnnotationExport(
        recording, result.night(), Optional.of(result), result.settings().get(Steps.LAYERS));
  }

  @Deprecated
  public AnnotationExport withLayers(Set<Layer> chosen) {
    return new AnnotationExport(
        recording, night, scored, chosen.stream().map(Layer::text).toList());
  }

  /** Whether the recording can have an annotated copy; only EDF and BDF can. */
  public static boolean canCopy(Recording recording) {
    return AnnotatedFiles.canCopy(recording);
  }

  /** The copy's name in a result folder: annotated.edf, or annotated.bdf for 24-bit samples. */
  public static String copyName(Recording recording) {
    return recording.format().startsWith("BDF") ? "annotated.bdf" : "annotated.edf";
  }

  /**
   * Writes the layers to an EDF+ file without signals.
   *
   * @throws InputException if the target is an input, or cannot be written
   */
  public void writeAnnotations(Path target) {
    requireNotScoring(target);
    AnnotatedFiles.writeAnnotations(recording, annotations(layers), target);
  }

  /**
   * Writes the recording with its own annotations and the layers. What REMscope added to it earlier
   * is replaced, except for sleep stages.
   *
   * @return warnings, a sentence each
   * @throws InputException if the target is an input or cannot be written, or if there can be no
   *     copy
   */
  public List<String> writeCopy(Path target, Progress progress) {
    requireNotScoring(target);
    List<String> warnings = new ArrayList<>();
    List<Annotation> all = new ArrayList<>();
    Pattern ours =
        Pattern.compile(
            Steps.layers().stream()
                .map(SpanLayer::texts)
                .filter(texts -> !texts.isEmpty())
                .collect(Collectors.joining("|")));
    for (Annotation annotation : recording.annotations()) {
      if (!ours.matcher(annotation.text()).matches()) {
        all.add(annotation);
      }
    }
    // Anyone may write this word, so it counts as ours only among others of ours.
    if (all.size() < recording.annotations().size()) {
      all.removeIf(annotation -> annotation.text().equals(SpanLayer.EXCLUDED));
    }
    List<String> added = new ArrayList<>(layers);
    if (scored.isPresent() && OwnStages.arePresent(recording, scored.get())) {
      added.removeIf(CycleLayers.STAGES.key()::equals);
      OwnStages.disagreement(recording, scored.get()).ifPresent(warnings::add);
    }
    all.addAll(annotations(added));
    warnings.addAll(AnnotatedFiles.writeCopy(recording, all, target, progress));
    return warnings;
  }

  /** The layers as a marker file for Analyzer, if the recording is BrainVision's. */
  Optional<String> markerFile() {
    return BrainVisionFormat.markerFile(recording, annotations(layers));
  }

  private void requireNotScoring(Path target) {
    if (scored.isPresent()
        && FileNames.sameFile(scored.get().scoring().source(), target)
        && !FileNames.sameFile(recording.path(), target)) {
      throw InputException.in(
          target,
          "this is the scoring that was used, which is never changed. Choose another name or folder.");
    }
  }

  private List<Annotation> annotations(List<String> chosen) {
    List<Annotation> annotations = new ArrayList<>();
    for (SpanLayer layer : Steps.layers()) {
      for (SpanLayer.Mark mark :
          chosen.contains(layer.key()) ? layer.marks().apply(night) : List.<SpanLayer.Mark>of()) {
        if (!mark.annotation().isEmpty()) {
          annotations.add(over(mark.span(), mark.annotation()));
        }
      }
    }
    // Two layers can both mark the time that is left out.
    return annotations.stream().distinct().toList();
  }

  /** Both ends are rounded to the file's 100 ns first, so that stretches that touch still do. */
  private static Annotation over(Span span, String text) {
    double start = Math.rint(span.startSeconds() * 1e7);
    double end = Math.rint(span.endSeconds() * 1e7);
    return new Annotation(start / 1e7, (end - start) / 1e7, text);
  }
}
