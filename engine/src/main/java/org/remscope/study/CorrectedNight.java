package org.remscope.study;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.analysis.internal.EditsChoice;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.cycles.internal.CycleOptions;
import org.remscope.export.RunRecord;
import org.remscope.internal.artefacts.ArtefactOptions;
import org.remscope.internal.store.StoredNight;
import org.remscope.scoring.internal.Edit;
import org.remscope.scoring.internal.Edits;
import org.remscope.scoring.internal.EditsFile;

/** Lets a batch keep a night that was corrected and saved by hand. */
final class CorrectedNight {
  /** Ends a receipt's inputs where the folder may hold the only copy of its edits. */
  static final String OWN_EDITS = "*";

  /** The same for good, as the batch reads another edits file than the viewer writes. */
  private static final String READS_OTHERS = OWN_EDITS + OWN_EDITS;

  private CorrectedNight() {}

  static void save(Path folder, NightResult night, Runnable write) {
    Optional<Receipt> receipt = Receipt.in(folder);
    Optional<RunRecord> before = receipt.flatMap(any -> RunRecord.in(folder));
    boolean wasCurrent = before.isPresent() && receipt.get().describes(folder);
    write.run();
    if (before.isEmpty()) {
      return;
    }
    boolean staysCurrent =
        wasCurrent
            && before.get().inputs().stream()
                .limit(1)
                .allMatch(StoredNight.in(folder).run().inputs()::contains);
    String inputs = staysCurrent ? plain(receipt.get().inputs()) : "";
    Path beside = EditsFile.beside(night.recording());
    List<Edit> edits = night.corrections().edits().rows();
    boolean readsOthers =
        receipt.get().inputs().endsWith(READS_OTHERS)
            || ArtefactOptions.namedEdits(before.get().settings().values()).stream()
                .anyMatch(name -> !name.equals(FileNames.name(beside)));
    boolean areFiled =
        edits.isEmpty() || (EditsFile.isOne(beside) && EditsFile.read(beside).rows().equals(edits));
    String mark = readsOthers ? READS_OTHERS : areFiled ? "" : OWN_EDITS;
    new Receipt(
            receipt.get().name(),
            receipt.get().group(),
            receipt.get().subject(),
            inputs + mark,
            Fingerprint.ofRun(folder),
            "")
        .writeTo(folder);
  }

  static String plain(String inputs) {
    return inputs.replace(OWN_EDITS, "");
  }

  /**
   * The edits for a batch: those of the night's file, or the folder's own where they add to them.
   *
   * @throws InputException if the two disagree, as analyzing would lose the folder's
   */
  static Edits edits(Path folder, Path recording, Settings settings) {
    Edits filed = EditsChoice.read(recording, settings);
    Path copy = folder.resolve(StoredNight.EDITS);
    if (Receipt.in(folder).filter(receipt -> receipt.inputs().endsWith(OWN_EDITS)).isEmpty()
        || !FileNames.isFile(copy)) {
      return filed;
    }
    List<Edit> own = EditsFile.read(copy).rows();
    if (Collections.indexOfSubList(filed.rows(), own) == 0) {
      return filed;
    }
    boolean areWanted =
        filed.file().isPresent()
            || (settings.get(ArtefactOptions.EDITS).isEmpty()
                && !settings.get(CycleOptions.ORIGINAL));
    // A file that was saved later with fewer edits has taken some back.
    boolean areLatest =
        filed.file().stream()
            .allMatch(file -> file.toFile().lastModified() <= copy.toFile().lastModified());
    if (areWanted && areLatest && Collections.indexOfSubList(own, filed.rows()) == 0) {
      return new Edits(own, filed.file());
    }
    throw InputException.in(
        copy,
        "these edits were saved from the viewer, and the batch would replace them with others or none. To keep them, copy the file to "
            + filed.file().orElse(EditsFile.beside(recording))
            + "; to drop them, delete it. Then run the batch again.");
  }
}
