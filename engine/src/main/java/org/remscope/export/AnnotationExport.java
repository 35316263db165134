package org.remscope.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.Layer;
import org.remscope.analysis.NightResult;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.cycles.NremPeriod;
import org.remscope.cycles.Period;
import org.remscope.cycles.SleepCycles;
import org.remscope.edf.AnnotatedFiles;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.CustomSubStage;
import org.remscope.microstructure.Event;
import org.remscope.microstructure.SubStageRun;
import org.remscope.recording.Annotation;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;

/** Exports the layers of a result as EDF+ annotations: alone, or in a copy of the recording. */
public final class AnnotationExport {
  private final Recording recording;
  private final Optional<NightResult> night;
  private final Optional<CyclesResult> scored;
  private final Set<Layer> layers;

  private AnnotationExport(
      Recording recording,
      Optional<NightResult> night,
      Optional<CyclesResult> scored,
      Set<Layer> layers) {
    this.recording = recording;
    this.night = night;
    this.scored = scored;
    this.layers = Set.copyOf(layers);
  }

  /** With the layers that the result's settings name. */
  public static AnnotationExport of(Recording recording, NightResult result) {
    return new AnnotationExport(
        recording, Optional.of(result), result.scored(), result.settings().layers());
  }

  /** With those of the settings' layers that follow from the scoring alone. */
  public static AnnotationExport of(Recording recording, CyclesResult result) {
    return new AnnotationExport(
        recording, Optional.empty(), Optional.of(result), result.settings().layers());
  }

  public AnnotationExport withLayers(Set<Layer> chosen) {
    return new AnnotationExport(recording, night, scored, chosen);
  }

  /** Whether the recording can have an annotated copy; a text signal cannot. */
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
   * @throws InputException if the target is an input or cannot be written, or for a text signal
   */
  public List<String> writeCopy(Path target, Progress progress) {
    requireNotScoring(target);
    List<String> warnings = new ArrayList<>();
    List<Annotation> all = new ArrayList<>();
    Pattern ours = LayerTexts.ours();
    for (Annotation annotation : recording.annotations()) {
      if (!ours.matcher(annotation.text()).matches()) {
        all.add(annotation);
      }
    }
    Set<Layer> added = new HashSet<>(layers);
    if (scored.isPresent() && OwnStages.arePresent(recording, scored.get())) {
      added.remove(Layer.STAGES);
      OwnStages.disagreement(recording, scored.get()).ifPresent(warnings::add);
    }
    all.addAll(annotations(added));
    warnings.addAll(AnnotatedFiles.writeCopy(recording, all, target, progress));
    return warnings;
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

  /** The long stretches come first, which is their order where several start together. */
  private List<Annotation> annotations(Set<Layer> chosen) {
    List<Annotation> annotations = new ArrayList<>();
    if (scored.isPresent()) {
      addScoring(scored.get().cycles(), chosen, annotations);
    }
    if (night.isPresent()) {
      addMicrostructure(night.get(), chosen, annotations);
    }
    return annotations;
  }

  private static void addScoring(SleepCycles cycles, Set<Layer> chosen, List<Annotation> to) {
    if (chosen.contains(Layer.CYCLES)) {
      for (Period period : cycles.periods()) {
        to.add(over(cycles.span(period), LayerTexts.period(period)));
      }
    }
    if (chosen.contains(Layer.NREM)) {
      for (NremPeriod period : cycles.nremPeriods()) {
        to.add(over(cycles.span(period), LayerTexts.nremPeriod(period)));
      }
    }
    if (chosen.contains(Layer.STAGES)) {
      for (Hypnogram.Run run : cycles.hypnogram().runs()) {
        to.add(
            over(
                cycles.hypnogram().span(run.firstEpoch(), run.lastEpoch()),
                LayerTexts.stage(run.stage())));
      }
    }
  }

  private static void addMicrostructure(NightResult night, Set<Layer> chosen, List<Annotation> to) {
    Stage analyzed = night.settings().stage();
    for (Bout bout : night.bouts()) {
      if (chosen.contains(Layer.SUBSTAGES)) {
        for (SubStageRun run : bout.runs()) {
          to.add(over(run.span(), LayerTexts.subStage(analyzed, run.subStage())));
        }
      }
      if (chosen.contains(Layer.EVENTS)) {
        for (Event event : bout.events()) {
          to.add(over(event.span(), LayerTexts.event(event)));
        }
      }
    }
    if (chosen.contains(Layer.CUSTOM)) {
      for (CustomSubStage custom : night.customSubStages()) {
        for (CustomSubStage.Stretch stretch : custom.stretches()) {
          to.add(over(stretch.span(), LayerTexts.custom(custom)));
        }
      }
    }
  }

  /** Both ends are rounded to the file's 100 ns first, so that stretches that touch still do. */
  private static Annotation over(Span span, String text) {
    double start = Math.rint(span.startSeconds() * 1e7);
    double end = Math.rint(span.endSeconds() * 1e7);
    return new Annotation(start / 1e7, (end - start) / 1e7, text);
  }
}
