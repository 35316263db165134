package org.remscope.viewer;

import java.util.function.Predicate;
import org.remscope.microstructure.Shares;
import org.remscope.viewer.model.ViewerModel;

/** What the viewer's buttons and menus ask of the host. */
public enum ViewerAction {
  OPEN("Open EDF Recording...", model -> true),
  OPEN_RESULTS("Open Results...", model -> true),
  NEXT_NIGHT("Next Night", model -> true),
  PREVIOUS_NIGHT("Previous Night", model -> true),
  UPDATE_STUDY("Update Study", model -> true),
  OPEN_DEMO("Open Demo Night...", model -> true),
  SPECTROGRAM("Spectrogram...", model -> true),
  BATCH("Batch Analyze...", model -> true),
  SAVE_PAGE("Save Page...", model -> true),
  REPORT("Show Report", ViewerAction::hasResults),
  LOAD_SCORING("Load Sleep Scoring...", model -> true),
  DETECT_CYCLES("Detect Sleep Cycles...", model -> model.scoring().isPresent()),
  ANALYZE("Analyze REM Microstructure...", model -> true),
  PLOT_BOUT("Plot Descriptors...", model -> Shares.of(model.bouts()).isPresent()),
  PLOT_STATES("Plot Tonic against Phasic", model -> Shares.of(model.bouts()).isPresent()),
  EXPORT("Export EDF+ Annotations...", ViewerAction::hasResults),
  SAVE("Save Results...", ViewerAction::hasResults);

  final String item;

  @SuppressWarnings("ImmutableEnumChecker") // The conditions hold no state.
  final Predicate<ViewerModel> possible;

  ViewerAction(String item, Predicate<ViewerModel> possible) {
    this.item = item;
    this.possible = possible;
  }

  private static boolean hasResults(ViewerModel model) {
    return model.result().isPresent() || model.cycles().isPresent();
  }
}
