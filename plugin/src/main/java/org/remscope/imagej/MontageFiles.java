package org.remscope.imagej;

import java.awt.EventQueue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.imagej.dialog.FileChoice;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.session.Session;
import org.remscope.viewer.montage.Electrodes;
import org.remscope.viewer.montage.Montage;
import org.remscope.viewer.montage.MontageFile;

/** Loads and saves a viewer's montage. Called off the event thread. */
final class MontageFiles {
  private static final String LOAD = "Load Montage";
  private static final String SAVE = "Save Montage";

  private MontageFiles() {}

  static void askAndLoad(Session session) {
    FileChoice.OPEN
        .browse(LOAD, "")
        .ifPresent(name -> reporting(LOAD, () -> show(session, Path.of(name))));
  }

  static void load(Session session, Path file) {
    reporting(LOAD, () -> show(session, file));
  }

  static void askAndSave(Montage montage) {
    FileChoice.SAVE
        .browse(SAVE, "sleep" + MontageFile.EXTENSION)
        .ifPresent(name -> reporting(SAVE, () -> save(montage, Path.of(name))));
  }

  private static void show(Session session, Path file) {
    Montage montage = MontageFile.read(file);
    Electrodes electrodes = new Electrodes(session.recording());
    List<String> faults = electrodes.faults(montage);
    String why = faults.isEmpty() ? "it has none" : String.join("; ", faults);
    if (electrodes.fit(montage).lines().isEmpty()) {
      throw InputException.in(
          file,
          "none of its signals can be shown for "
              + session.name()
              + ": "
              + why
              + ". Choose another montage.");
    }
    EventQueue.invokeLater(() -> session.window().showMontage(montage));
    if (!faults.isEmpty()) {
      String left =
          "Some signals of "
              + FileNames.name(file)
              + " are not shown for "
              + session.name()
              + ": "
              + why
              + ".";
      Messages.heading(LOAD);
      Messages.line(left);
      Messages.show(LOAD, left + "\nYou can add others under Signals > Channels.");
    }
  }

  private static void save(Montage montage, Path file) {
    if (Files.exists(file) && !MontageFile.isMontage(file)) {
      throw InputException.in(
          file, "this file is no montage, so it was not replaced. Choose another name.");
    }
    MontageFile.write(montage, file);
  }

  private static void reporting(String title, Runnable work) {
    try {
      work.run();
    } catch (InputException e) {
      Messages.problem(title, e, false);
    }
  }
}
