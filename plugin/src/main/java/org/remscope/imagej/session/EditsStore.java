package org.remscope.imagej.session;

import ij.gui.YesNoCancelDialog;
import java.awt.Frame;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.remscope.analysis.Settings;
import org.remscope.analysis.internal.EditsChoice;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Phrases;
import org.remscope.cycles.internal.CycleOptions;
import org.remscope.export.Csv;
import org.remscope.imagej.dialog.EventThread;
import org.remscope.imagej.dialog.Messages;
import org.remscope.internal.artefacts.ArtefactOptions;
import org.remscope.internal.message.Message;
import org.remscope.scoring.internal.Edit;
import org.remscope.scoring.internal.Edits;
import org.remscope.scoring.internal.EditsFile;
import org.remscope.viewer.model.ViewerModel;

/** Keeps a viewer's edits and their file in step, so that neither replaces the other unasked. */
public final class EditsStore {
  private final ViewerModel model;
  private final RecoveryCopy copy;
  private volatile Path file;

  /** The file that the setting edits last named. */
  private volatile Optional<Path> named = Optional.empty();

  /** What the file held when it was last read or written. */
  private volatile List<Edit> seen = List.of();

  /** What the viewer's edits started from, or were last saved as. */
  private volatile List<Edit> saved = List.of();

  private volatile boolean hasLookedForLeftovers;
  private boolean copyHasFailed;

  EditsStore(ViewerModel model, RecoveryCopy copy) {
    this.model = model;
    this.copy = copy;
    file = EditsFile.beside(model.recording().path());
  }

  /** Where they are saved. It need not exist. */
  public Path file() {
    return file;
  }

  public Edits current() {
    return new Edits(model.edits().rows(), Optional.of(file));
  }

  public boolean isUnsaved() {
    return !model.edits().rows().equals(saved);
  }

  /** Reads those beside the recording. A faulty file does not keep it from opening. */
  public void load() {
    try {
      take(file, rowsIn(file));
      if (!saved.isEmpty()) {
        Messages.heading(
            "loaded " + Phrases.counted(saved.size(), "edit") + " from " + FileNames.name(file));
      }
    } catch (InputException e) {
      Messages.warnings(List.of(Message.of("no edits are loaded. ", e.problem())));
    }
  }

  /** Whether these settings apply edits at all. */
  public static boolean areApplied(Settings settings) {
    return ArtefactOptions.namedEdits(settings.values()).isPresent()
        || (settings.get(ArtefactOptions.EDITS).isEmpty() && !settings.get(CycleOptions.ORIGINAL));
  }

  /** Whether these settings ask for the edits of another file than the viewer has. */
  public boolean areReplacedBy(Settings settings) {
    Optional<Path> wanted = namedIn(settings);
    return areApplied(settings)
        && !wanted.equals(named)
        && !isOwn(wanted.orElse(EditsFile.beside(model.recording().path())));
  }

  /**
   * The edits for an analysis: the viewer's, unless the settings or a changed file bring others.
   */
  public Edits forAnalysis(Settings settings) {
    if (!areApplied(settings)) {
      return Edits.NONE;
    }
    Optional<Path> wanted = namedIn(settings);
    if (areReplacedBy(settings)) {
      Path other = wanted.orElse(EditsFile.beside(model.recording().path()));
      take(other, wanted.isPresent() ? EditsFile.read(other).rows() : rowsIn(other));
    } else if (!isUnsaved()) {
      List<Edit> now = wanted.isPresent() ? EditsFile.read(file).rows() : rowsIn(file);
      if (!now.equals(seen)) {
        take(file, now);
      }
    } else if (!holds(file, seen)) {
      Messages.warnings(
          List.of(
              FileNames.name(file)
                  + " has changed or cannot be read. The viewer's unsaved edits are applied, not the file's."));
    }
    named = wanted;
    return current();
  }

  /** The viewer now has the edits of a stored result. */
  void restored() {
    saved = model.edits().rows();
    seen = Files.exists(file) ? saved : List.of();
    named = Optional.empty();
    copy.abandon();
    if (Files.exists(file) && !holds(file, saved)) {
      Messages.warnings(
          List.of(
              FileNames.name(file)
                  + " holds other edits than these results were made with. The viewer shows those of the results; to apply the file's, analyze again."));
    }
  }

  /**
   * Whether saving here would replace edits that the viewer's do not come from.
   *
   * @throws InputException if the file is there, but cannot be read as edits
   */
  public boolean wouldReplaceOthers(Path target) {
    List<Edit> there;
    try {
      there = rowsIn(target);
    } catch (InputException e) {
      throw InputException.of(
          e.problem(),
          " That file is left as it is. Mend it, or save the edits under another name.");
    }
    return !there.isEmpty()
        && !there.equals(model.edits().rows())
        && !(isOwn(target) && there.equals(saved));
  }

  public boolean isOwn(Path target) {
    return FileNames.sameFile(target, file)
        || target.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize());
  }

  /** Without edits it writes only the header, so that no earlier ones stay to be applied. */
  public int save(Path target) {
    Edits edits = model.edits();
    Csv.write(EditsFile.table(edits), target);
    file = target;
    seen = edits.rows();
    savedAs(edits);
    return edits.rows().size();
  }

  /** These edits are safe somewhere, such as in a result folder. */
  public void savedAs(Edits edits) {
    saved = edits.rows();
    EventThread.run(() -> changed(false));
  }

  /** Renews the recovery copy. A macro's edits start none. Call on the event thread. */
  public void changed(boolean byUser) {
    try {
      if (!isUnsaved()) {
        copy.discard();
      } else if (byUser || copy.exists()) {
        copy.write(model.edits());
      }
    } catch (InputException e) {
      if (!copyHasFailed) {
        Messages.warnings(
            List.of(
                Message.of(
                    "unsaved edits would not outlive a crash, so save them often. ", e.problem())));
      }
      copyHasFailed = true;
    }
  }

  /** The user has chosen not to save them. */
  public void letGo() {
    copy.discard();
  }

  void close() {
    copy.abandon();
  }

  /** Offers, once, the edits that an earlier viewer did not save. Says whether they were taken. */
  boolean offerLeftover(Frame owner) {
    if (hasLookedForLeftovers || isUnsaved()) {
      return false;
    }
    hasLookedForLeftovers = true;
    Optional<File> left = copy.leftover();
    try {
      return left.isPresent() && offer(owner, left.get());
    } catch (InputException e) {
      Messages.warnings(List.of(Message.of("unsaved edits could not be restored. ", e.problem())));
      return false;
    }
  }

  private boolean offer(Frame owner, File left) {
    List<Edit> rows = EditsFile.read(left.toPath()).rows();
    if (rows.equals(saved)) {
      left.delete();
      return false;
    }
    boolean fileIsNewer = file.toFile().lastModified() > left.lastModified();
    String question =
        String.format(
            Locale.ROOT,
            "%s had unsaved edits when it was last open, on %tF at %<tR. Restore them? It then has %s.%s",
            FileNames.name(model.recording().path()),
            left.lastModified(),
            Phrases.counted(rows.size(), "edit"),
            fileIsNewer ? " " + FileNames.name(file) + " has been saved since." : "");
    YesNoCancelDialog answer =
        new YesNoCancelDialog(
            owner, "Restore Edits", Messages.wrapped(question, 60), "Restore", "Discard");
    if (answer.yesPressed()) {
      saved = fileIsNewer ? List.of() : saved;
      EventThread.run(
          () -> {
            model.setEdits(new Edits(rows, Optional.empty()));
            changed(true);
          });
    }
    if (!answer.cancelPressed()) {
      left.delete();
    }
    return answer.yesPressed();
  }

  private Optional<Path> namedIn(Settings settings) {
    return ArtefactOptions.namedEdits(settings.values())
        .flatMap(any -> EditsChoice.file(model.recording().path(), settings));
  }

  private void take(Path source, List<Edit> rows) {
    file = source;
    seen = rows;
    saved = rows;
    copy.abandon();
    EventThread.run(() -> model.setEdits(new Edits(rows, Optional.of(source))));
  }

  private static List<Edit> rowsIn(Path file) {
    return Files.exists(file) ? EditsFile.read(file).rows() : List.of();
  }

  private static boolean holds(Path file, List<Edit> rows) {
    try {
      return rowsIn(file).equals(rows);
    } catch (InputException faulty) {
      return false;
    }
  }
}
