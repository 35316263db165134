package org.remscope.internal.store;

import java.util.List;
import java.util.Optional;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.internal.step.Night;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.EyeMovements;
import org.remscope.microstructure.Variation;
import org.remscope.microstructure.internal.SubStageOptions;
import org.remscope.recording.Recording;

/** Keeps results from being shown over another night's signal. */
final class SameRecording {
  private static final double TOLERANCE = 1e-4;

  private SameRecording() {}

  static void checkSize(StoredNight stored, Recording recording) {
    if (!stored.mayBeOf(recording.path())) {
      throw refusal(stored, recording, "its size differs");
    }
  }

  /** A lab's recordings often have one size and, once anonymised, one start. So the EOG decides. */
  static void checkSignal(StoredNight stored, Recording recording, Night night) {
    List<Bout> bouts = night.bouts().stream().filter(bout -> bout.shares().isPresent()).toList();
    List<Bout> again =
        EyeMovements.analyze(
            recording,
            night.eog(),
            bouts.stream().map(Bout::span).toList(),
            Optional.empty(),
            SubStageOptions.read(night.settings()),
            night.excluded(),
            Progress.NONE);
    for (int i = 0; i < bouts.size(); i++) {
      double power = power(bouts.get(i));
      if (Math.abs(power(again.get(i)) - power) > TOLERANCE * power + 1e-6) {
        throw refusal(stored, recording, "its EOG differs in bout " + bouts.get(i).number());
      }
    }
  }

  private static double power(Bout bout) {
    return bout.remVariation().map(Variation::meanPowerUv2).orElse(-1.0);
  }

  private static InputException refusal(StoredNight stored, Recording recording, String cause) {
    return InputException.in(
        recording.path(),
        "this is not the recording of the results in "
            + FileNames.name(stored.folder())
            + ": "
            + cause
            + ". Choose the file that was analyzed, which was called "
            + stored.input("recording").orElseThrow().name()
            + ", or analyze that night again.");
  }
}
