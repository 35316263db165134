package org.remscope.scoring;

import static org.remscope.scoring.internal.ScoringFileOptions.SHEET;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.remscope.base.InputException;
import org.remscope.base.Phrases;
import org.remscope.internal.message.Message;

/** Of several tables in a file, such as a workbook's sheets, reads the one that holds the night. */
final class Pages {
  /** A summary names each stage once or twice; a night has many more epochs. */
  static final int SUMMARY_EPOCHS = 20;

  private static final int SUMMARY_STAGES = 4;

  private Pages() {}

  record Page(String name, String format, Grid grid) {}

  private record Reading(Page page, Epochs epochs, Notes notes) {
    /** Minutes by stage read as a few rows in which no stage comes back. Returns 0 for others. */
    int totals() {
      Set<Stage> seen = EnumSet.noneOf(Stage.class);
      Stage before = null;
      for (Stage stage : epochs.stages()) {
        if (stage != before && stage != Stage.UNSCORED && !seen.add(stage)) {
          return 0;
        }
        before = stage;
      }
      return page.grid().size() < epochs.stages().size() ? seen.size() : 0;
    }

    boolean isNight() {
      return epochs.stages().size() > SUMMARY_EPOCHS && totals() == 0;
    }
  }

  /** Where a name, or else a number from 1, stands among the names that an option chooses from. */
  static int indexOf(
      String wanted, List<String> names, String kind, Message.Subject option, Notes notes) {
    int index = names.indexOf(wanted.trim());
    for (int i = 0; index < 0 && i < names.size(); i++) {
      index = names.get(i).trim().equalsIgnoreCase(wanted.trim()) ? i : -1;
    }
    double number = index < 0 ? Numerals.parse(wanted.trim()) : index + 1;
    if (!(number >= 1 && number <= names.size() && number == Math.rint(number))) {
      throw notes.refuse(
          "has no %s %s. Give %s a number from 1 to %s, or one of %s.",
          kind, Phrases.quoted(wanted), option, names.size(), Notes.quoteAll(names));
    }
    return (int) number - 1;
  }

  static Epochs read(
      List<Page> pages, String kind, Codes codes, ScoringOptions options, Notes notes) {
    if (options.sheet().isPresent()) {
      List<String> names = pages.stream().map(Page::name).toList();
      Page page = pages.get(indexOf(options.sheet().get(), names, kind, SHEET, notes));
      return TableReader.read(page.grid(), page.format(), codes, options, notes);
    }
    List<Reading> readings = readings(pages, codes, options, notes);
    Reading best =
        readings.stream()
            .max(
                Comparator.comparing(Reading::isNight)
                    .thenComparingInt(reading -> reading.epochs().stages().size()))
            .orElseThrow();
    if (best.totals() >= SUMMARY_STAGES) {
      throw notes.refuse(
          "the %s %s names each stage once, as a summary does. Choose the one that holds the night with %s.",
          kind, Phrases.quoted(best.page().name()), SHEET);
    }
    for (Reading other : readings) {
      boolean isRival =
          best.isNight()
              ? other.isNight()
              : other.epochs().stages().size()
                  >= Math.min(SUMMARY_EPOCHS + 1, best.epochs().stages().size());
      if (isRival && !other.epochs().stages().equals(best.epochs().stages())) {
        throw notes.refuse(
            "the %ss %s and %s both hold sleep stages, and they differ. Choose one with %s.",
            kind, Phrases.quoted(best.page().name()), Phrases.quoted(other.page().name()), SHEET);
      }
    }
    notes.addAll(best.notes());
    return best.epochs();
  }

  /**
   * At least one. A long table that was refused is not passed over for a summary, or in silence.
   */
  private static List<Reading> readings(
      List<Page> pages, Codes codes, ScoringOptions options, Notes notes) {
    List<Reading> readings = new ArrayList<>();
    RuntimeException failure =
        new NoStagesException(
            "has no sleep stages in any of its tables. Choose the file that holds the scoring.");
    int failedRows = 0;
    String failed = "";
    for (Page page : pages) {
      Notes own = new Notes(notes.file());
      try {
        readings.add(
            new Reading(
                page, TableReader.read(page.grid(), page.format(), codes, options, own), own));
      } catch (NoStagesException e) {
        failure = failedRows == 0 && page.grid().size() > 0 ? e : failure;
      } catch (InputException e) {
        if (page.grid().size() > failedRows) {
          failure = e;
          failedRows = page.grid().size();
          failed = page.name();
        }
      }
    }
    if (readings.isEmpty()
        || (failedRows > SUMMARY_EPOCHS && readings.stream().noneMatch(Reading::isNight))) {
      throw failure;
    }
    if (failedRows > SUMMARY_EPOCHS) {
      notes.warn(
          "%s may hold sleep stages too, but could not be read. %s chooses it, and says why.",
          Phrases.quoted(failed), SHEET);
    }
    return readings;
  }
}
