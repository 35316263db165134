package org.remscope.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.remscope.analysis.NightResult;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.base.internal.Internal;
import org.remscope.export.Figures;

/** A folder whose folders each hold the results of a night. */
public final class StudyFolder {
  private StudyFolder() {}

  /**
   * What was collected.
   *
   * @param unreadable how many of the study's failures are results that could not be read back
   */
  public record Collected(Study study, int unreadable) {}

  /**
   * Joins the nights' tables, and writes them with failures.csv and the study's figures.
   *
   * @throws InputException if the folder holds no night
   */
  public static Collected collect(
      Path folder, Function<Study, Figures> figures, Progress progress) {
    StudyFiles.checkPlace(folder, folder);
    Gathering gathering = new Gathering(folder, Map.of());
    Study study = gathering.read(List.of(), progress.part(0, 0.3));
    if (study.nights().isEmpty() && study.failures().isEmpty()) {
      throw InputException.in(
          folder,
          "no folder directly in it holds results of REMscope. Name the output folder of a batch, or one that holds those of analyze.");
    }
    StudyFiles.write(folder, study, figures.apply(study), progress.part(0.3, 1));
    return new Collected(study, gathering.unreadable());
  }

  /** The study as its nights' folders hold it now. It writes nothing. */
  @Internal
  public static Study read(Path folder, Progress progress) {
    return new Gathering(folder, Map.of()).read(List.of(), progress);
  }

  /**
   * Runs what writes a corrected night into a folder. If that folder is a batch's, the next batch
   * skips it unless its files or the batch's settings have changed, and even then keeps its edits.
   */
  @Internal
  public static void saveNight(Path nightFolder, NightResult night, Runnable write) {
    CorrectedNight.save(nightFolder, night, write);
  }
}
