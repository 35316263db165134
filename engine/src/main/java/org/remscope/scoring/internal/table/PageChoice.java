package org.remscope.scoring.internal.table;

import static org.remscope.scoring.internal.ScoringFileOptions.SHEET;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.remscope.base.InputException;
import org.remscope.base.Phrases;
import org.remscope.internal.message.Message;
import org.remscope.internal.text.Decimals;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.NoStagesException;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.codes.Codes;
import org.remscope.scoring.internal.time.Epochs;

/** Of several tables in a file, such as a workbook's sheets, reads the one that holds the night. */
public final class PageChoice {
  /** A summary names each stage once or twice; a night has many more epochs. */
  public static final int SUMMARY_EPOCHS = 20;

  private static final int SUMMARY_STAGES = 4;

  private PageChoice() {}

  /** One table of a file, such as a sheet of a workbook. */
  public record Page(String name, String format, Grid grid) {}

  private record Attempt(Page page, Epochs epochs, Reading reading) {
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
  public static int indexOf(
      String wanted, List<String> names, String kind, Message.Subject option, Reading reading) {
    int index = names.indexOf(wanted.trim());
    for (int i = 0; index < 0 && i < names.size(); i++) {
      index = names.get(i).trim().equalsIgnoreCase(wanted.trim()) ? i : -1;
    }
    double number = index < 0 ? Decimals.ofCell(wanted.trim()) : index + 1;
    if (!(number >= 1 && number <= names.size() && number == Math.rint(number))) {
      throw reading.refuse(
          "has no %s %s. Give %s a number from 1 to %s, or one of %s.",
          kind, Phrases.quoted(wanted), option, names.size(), Reading.quoteAll(names));
    }
    return (int) number - 1;
  }

  public static Epochs read(List<Page> pages, String kind, Codes codes, Reading reading) {
    if (reading.options().sheet().isPresent()) {
      List<String> names = pages.stream().map(Page::name).toList();
      Page page = pages.get(indexOf(reading.options().sheet().get(), names, kind, SHEET, reading));
      return TableReader.read(page.grid(), page.format(), codes, reading);
    }
    List<Attempt> attempts = attempts(pages, codes, reading);
    Attempt best =
        attempts.stream()
            .max(
                Comparator.comparing(Attempt::isNight)
                    .thenComparingInt(attempt -> attempt.epochs().stages().size()))
            .orElseThrow();
    if (best.totals() >= SUMMARY_STAGES) {
      throw reading.refuse(
          "the %s %s names each stage once, as a summary does. Choose the one that holds the night with %s.",
          kind, Phrases.quoted(best.page().name()), SHEET);
    }
    for (Attempt other : attempts) {
      boolean isRival =
          best.isNight()
              ? other.isNight()
              : other.epochs().stages().size()
                  >= Math.min(SUMMARY_EPOCHS + 1, best.epochs().stages().size());
      if (isRival && !other.epochs().stages().equals(best.epochs().stages())) {
        throw reading.refuse(
            "the %ss %s and %s both hold sleep stages, and they differ. Choose one with %s.",
            kind, Phrases.quoted(best.page().name()), Phrases.quoted(other.page().name()), SHEET);
      }
    }
    reading.addAll(best.reading());
    return best.epochs();
  }

  /**
   * At least one. A long table that was refused is not passed over for a summary, or in silence.
   */
  private static List<Attempt> attempts(List<Page> pages, Codes codes, Reading reading) {
    List<Attempt> attempts = new ArrayList<>();
    RuntimeException failure =
        new NoStagesException(
            "has no sleep stages in any of its tables. Choose the file that holds the scoring.");
    int failedRows = 0;
    String failed = "";
    for (Page page : pages) {
      Reading own = new Reading(reading.file(), reading.options());
      try {
        attempts.add(
            new Attempt(page, TableReader.read(page.grid(), page.format(), codes, own), own));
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
    if (attempts.isEmpty()
        || (failedRows > SUMMARY_EPOCHS && attempts.stream().noneMatch(Attempt::isNight))) {
      throw failure;
    }
    if (failedRows > SUMMARY_EPOCHS) {
      reading.warn(
          "%s may hold sleep stages too, but could not be read. %s chooses it, and says why.",
          Phrases.quoted(failed), SHEET);
    }
    return attempts;
  }
}
