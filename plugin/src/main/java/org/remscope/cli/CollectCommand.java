package org.remscope.cli;

import java.util.List;
import org.remscope.export.Figures;
import org.remscope.internal.settings.OutputOptions;
import org.remscope.report.Reports;
import org.remscope.study.Study;
import org.remscope.study.StudyFolder;

/** {@code collect DIR}. */
final class CollectCommand extends Subcommand {
  CollectCommand() {
    super("collect", "Join the nights' results into study tables and a report");
  }

  @Override
  void declare(Syntax options) {
    options
        .input("DIR", "The folder that holds the nights' result folders")
        .setting(OutputOptions.NO_PLOTS);
  }

  @Override
  int run(Call call, Terminal terminal) {
    boolean plots = !call.settings().get(OutputOptions.NO_PLOTS);
    StudyFolder.Collected collected =
        StudyFolder.collect(
            call.input(),
            study -> plots ? Reports.study(study) : Figures.NONE,
            terminal.progress("Collecting"));
    Study study = collected.study();
    for (Study.Failure failure : study.failures()) {
      terminal.notes(List.of(), List.of(failure.recording() + " is left out. " + failure.error()));
    }
    StudyText.show(study, call.input(), plots, terminal);
    // A night that failed in the batch was that command's problem, and is only listed here.
    return collected.unreadable() > 0 || study.nights().isEmpty() ? PROBLEM : DONE;
  }
}
