package org.remscope.imagej.show;

import java.awt.Desktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.remscope.base.AtomicFile;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.export.Figures;
import org.remscope.imagej.dialog.EventThread;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.MenuCommand;
import org.remscope.imagej.session.Session;
import org.remscope.report.Reports;
import org.remscope.viewer.OfferBar;

/** Shows the report of the results at hand in the browser, whether or not they are saved. */
public final class ShowReport extends MenuCommand {

  public ShowReport() {
    super("Show Report", List.of());
  }

  @Override
  protected boolean showsWindow() {
    return true;
  }

  @Override
  protected MacroOptions perform(Job job, MacroOptions options) {
    Session session = job.session();
    // Throws where there are no results.
    session.resultSettings();
    Figures report =
        session
            .model()
            .result()
            .map(result -> Reports.night(session.recording(), result))
            .orElseGet(() -> Reports.cycles(session.model().cycles().orElseThrow()));
    Path page = temporaryPage(session);
    report.writeTo(
        (name, content) -> {
          // The page holds its own figures.
          if (name.equals(Reports.PAGE)) {
            AtomicFile.write(page, content);
          }
        },
        job.progress("Writing the report"));
    job.clearProgress();
    browse(page, job.isScripted());
    return options;
  }

  /** Offers the report that was just saved in this folder, unless it was left out. */
  public static void offer(Session session, Path folder) {
    Path page = folder.resolve(Reports.PAGE).toAbsolutePath();
    if (Files.exists(page)) {
      OfferBar.Offer open =
          new OfferBar.Offer("Open the report", () -> EventThread.leave(() -> browse(page, false)));
      EventThread.run(
          () ->
              session
                  .window()
                  .offer("The results are saved in " + page.getParent(), List.of(open)));
    }
  }

  private static void browse(Path page, boolean scripted) {
    try {
      Desktop.getDesktop().browse(page.toUri());
    } catch (IOException | UnsupportedOperationException e) {
      String message = "No web browser could be started. Open this file in one:";
      Messages.heading(message + " " + page);
      if (!scripted) {
        Messages.show(
            "Show Report", message + "\n" + page + "\nThe path can be copied from the Log.");
      }
    }
  }

  private static Path temporaryPage(Session session) {
    try {
      Path folder = Files.createTempDirectory("remscope-report");
      Path page = folder.resolve(FileNames.stem(session.recording().path()) + "-" + Reports.PAGE);
      // Deleted in the reverse order.
      folder.toFile().deleteOnExit();
      page.toFile().deleteOnExit();
      return page;
    } catch (IOException e) {
      throw InputException.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }
}
