package org.remscope.imagej.session;

import org.remscope.analysis.NightResult;
import org.remscope.viewer.ViewerHost;

/** The commands that a session's viewer starts, and that its edits may lead to. */
public interface SessionCommands extends ViewerHost {
  /** Offers to leave out the artefacts that change this result. */
  void offerArtefacts(NightResult result);

  /** Makes the results anew; with no dialog if only the split is to be chosen again. */
  void analyzeAgain(boolean onlySplit);
}
