package org.remscope.imagej;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.FileNames;
import org.remscope.export.Figures;
import org.remscope.export.ResultFolder;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.Session;
import org.remscope.internal.step.Corrections;
import org.remscope.recording.Recording;
import org.remscope.report.Reports;
import org.remscope.study.StudyFolder;
import org.remscope.viewer.model.ViewerModel;

/** Writes a result folder, for the commands and the headless calls alike. */
final class ResultSaving {
  private ResultSaving() {}

  static void save(Path folder, Recording recording, NightResult result, Job job) {
    Figures figures = Reports.night(recording, result);
    List<String> warnings = new ArrayList<>();
    keepingInStudy(
        folder,
        result,
        job,
        () ->
            warnings.addAll(
                ResultFolder.write(folder, recording, result, figures, job.progress("Saving"))));
    Messages.heading("saved the results in " + folder.toAbsolutePath());
    Messages.warnings(warnings);
  }

  /**
   * A night that goes back where it was opened from is a correction, which a batch leaves alone.
   */
  static void keepingInStudy(Path folder, NightResult result, Job job, Runnable write) {
    if (job.actedOn()
        .flatMap(Session::resultFolder)
        .filter(opened -> FileNames.sameFile(opened, folder))
        .isPresent()) {
      StudyFolder.saveNight(folder, result, write);
    } else {
      write.run();
    }
  }

  /** With the recording's name and the edits, so that they open over it again. */
  static void saveCycles(Path folder, Session session, Settings settings) {
    ViewerModel model = session.model();
    CyclesResult result = model.cycles().orElseThrow().forOutput(settings);
    ResultFolder.write(
        folder,
        Optional.of(session.recording().path()),
        result,
        new Corrections(model.edits(), model.uneditedScoring()),
        Reports.cycles(result));
    Messages.heading("saved the results in " + folder.toAbsolutePath());
  }

  static void save(Path folder, CyclesResult result) {
    ResultFolder.write(folder, result, Reports.cycles(result));
    Messages.heading("saved the results in " + folder.toAbsolutePath());
  }
}
