package org.remscope.scoring.internal.table;

import static org.remscope.scoring.internal.ScoringFileOptions.CODES;
import static org.remscope.scoring.internal.ScoringFileOptions.COLUMN;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.remscope.base.Phrases;
import org.remscope.internal.message.Message;
import org.remscope.internal.text.Decimals;
import org.remscope.internal.text.Words;
import org.remscope.scoring.internal.NoStagesException;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.codes.Codes;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.table.Heading.Role;

/** Chooses the column that holds the stages. */
final class StageColumn {
  private static final List<String> AGREED = Words.list("consens konsens majority final");
  private static final List<String> PERSON =
      Words.list("hum manu expert visu scorer rater tech truth true gold user");
  private static final List<String> PROGRAM =
      Words.list("auto pred yasa model algo machine usleep computer estimat");
  private static final int NAMED = 40;
  private static final int IN_WORDS = 30;

  private final DataRows table;
  private final List<Codes> codes;
  private final Reading reading;
  private final List<ColumnProfile> profiles = new ArrayList<>();

  private StageColumn(DataRows table, List<Codes> codes, Reading reading) {
    this.table = table;
    this.codes = codes;
    this.reading = reading;
  }

  /** The column, from 0; each column has its own codes. */
  static int choose(DataRows table, List<Codes> codes, Reading reading) {
    StageColumn chooser = new StageColumn(table, codes, reading);
    boolean given = reading.options().column().isPresent();
    int column =
        given ? chooser.given(reading.options().column().get().trim()) : chooser.likeliest();
    if (table.width() > 1) {
      reading.choose(
          "Stages: %s%s.", table.describe(column), given ? Message.of(", from ", COLUMN) : "");
    }
    return column;
  }

  private int given(String wanted) {
    double number = Decimals.ofCell(wanted);
    if (number >= 1 && number <= table.width() && number == Math.rint(number)) {
      return (int) number - 1;
    }
    List<String> names = table.names();
    int column =
        names.contains(wanted) ? names.indexOf(wanted) : table.columnNamed(Words.key(wanted));
    if (column < 0 || Words.key(wanted).isEmpty()) {
      boolean named = !String.join("", names).isEmpty();
      throw reading.refuse(
          "has no column %s. Give %s a number from 1 to %s%s.",
          Phrases.quoted(wanted),
          COLUMN,
          table.width(),
          named ? ", or one of " + Reading.quoteAll(names) : "");
    }
    return column;
  }

  private int likeliest() {
    for (int column = 0; column < table.width(); column++) {
      profiles.add(new ColumnProfile(table, column, codes.get(column)));
    }
    int best = -1;
    int bestRank = 0;
    for (int column = 0; column < table.width(); column++) {
      int rank = rank(column);
      if (rank > bestRank
          || (rank == bestRank
              && best >= 0
              && profiles.get(column).distinct() > profiles.get(best).distinct())) {
        best = column;
        bestRank = rank;
      }
    }
    if (best < 0) {
      throw new NoStagesException(
          "has no sleep stages that REMscope recognises. Choose the file that holds the scoring, or name the stage column with %s and say what its labels mean with %s.",
          COLUMN, CODES);
    }
    int events = eventColumn(best);
    if (events >= 0) {
      return events;
    }
    if (table.width() > 1
        && bestRank < NAMED
        && profiles.get(best).words() == 0
        && profiles.get(best).distinct() == 1) {
      reading.warn(
          "%s was read as the stages, but it holds only one code. If that is wrong, pass %s.",
          table.describe(best), COLUMN);
    }
    for (int column = 0; column < table.width(); column++) {
      if (column == best || rank(column) != bestRank || !isRival(column, best)) {
        continue;
      }
      if (bestRank < IN_WORDS && profiles.get(column).distinct() < profiles.get(best).distinct()) {
        reading.warn(
            "%s could be sleep stages too, but %s was read. %s chooses another.",
            table.describe(column), table.describe(best), COLUMN);
      } else {
        throw reading.refuse(
            "%s and %s both look like sleep stages, and they differ. Choose one with %s.",
            table.describe(Math.min(best, column)), table.describe(Math.max(best, column)), COLUMN);
      }
    }
    return best;
  }

  /** The higher, the likelier; 0 for a column that cannot be the stages. */
  private int rank(int column) {
    Heading heading = table.heading(column);
    ColumnProfile profile = profiles.get(column);
    Role role = heading.role();
    boolean inWords = profile.words() > 0;
    if (profile.stages() == 0) {
      return 0;
    }
    if (table.width() == 1) {
      return profile.isMostlyStages() || role == Role.STAGE ? 1 : 0;
    }
    boolean saysPerson =
        Words.containsAny(heading.key(), PERSON) || Words.containsAny(heading.key(), AGREED);
    boolean named =
        role == Role.STAGE || (saysPerson && role != Role.OTHER && profile.distinct() > 1);
    boolean isScorersNumber = heading.key().equals("scorer") && !inWords && profile.distinct() < 3;
    if (named && !isScorersNumber && (inWords || profile.isMostlyStages())) {
      return NAMED + 4 * authority(heading) + (inWords ? 1 : 0);
    }
    if (inWords && profile.distinct() > 1) {
      return IN_WORDS + (isProgram(heading) ? 0 : 2) + (role == Role.EVENT ? 1 : 0);
    }
    if (role != Role.EVENT && role != Role.UNKNOWN) {
      return 0;
    }
    if (inWords) {
      return profile.isMostlyStages() ? 16 : role == Role.EVENT ? 15 : 2;
    }
    if (!profile.isAllStages() || profile.isCounter()) {
      return role == Role.EVENT && profile.distinct() > 2 && !profile.isCounter() ? 3 : 0;
    }
    int likeness = 4 * Math.min(3, profile.distinct());
    if (profile.distinct() > 2 && !profile.neverFalls()) {
      likeness = profile.hasRuns() ? 24 : 20;
    }
    return likeness + (role == Role.EVENT ? 2 : isProgram(heading) ? 0 : 1);
  }

  private static int authority(Heading heading) {
    String key = heading.key();
    if (isProgram(heading)) {
      return 0;
    }
    if (Words.containsAny(key, AGREED)) {
      return 5;
    }
    if (Words.containsAny(key, PERSON)) {
      return 4;
    }
    if (key.equals("stage") || key.equals("sleepstage")) {
      return 3;
    }
    return key.contains("phase") || (key.contains("score") && !key.contains("stage")) ? 1 : 2;
  }

  private static boolean isProgram(Heading heading) {
    List<String> words = Words.split(heading.name());
    return Words.containsAny(heading.key(), PROGRAM)
        || !Collections.disjoint(words, List.of("ai", "ki", "ml"))
        || List.of("stageai", "aistage").contains(heading.key());
  }

  /** RemLogic and Noxturnal list events, and give every one the stage that it falls in. */
  private int eventColumn(int named) {
    boolean isRemLogic =
        table.preamble().mentions("remlogic") || table.columnNamed("timehhmmss") >= 0;
    boolean timed = table.has(Role.ONSET);
    for (int column = 0;
        column < table.width() && timed && table.heading(named).role() == Role.STAGE;
        column++) {
      Heading heading = table.heading(column);
      if (heading.role() != Role.EVENT
          || !Words.containsAny(heading.key(), Words.list("event evenement ereignis"))) {
        continue;
      }
      int words = profiles.get(column).words();
      if (isRemLogic && words == 0 && table.preamble().mentions("remlogic")) {
        throw new NoStagesException(
            "has events but no sleep stages among them. Export it again with the stages included.");
      }
      if (words > 0
          && (isRemLogic
              || (profiles.get(column).distinct() > 1
                  && 5 * words >= profiles.get(named).stages()))) {
        return column;
      }
    }
    return -1;
  }

  private boolean isRival(int column, int best) {
    if (profiles.get(column).distinct() < Math.min(3, profiles.get(best).distinct())) {
      return false;
    }
    for (int row = 0; row < table.size(); row++) {
      Label one = codes.get(column).label(table.cell(row, column));
      Label other = codes.get(best).label(table.cell(row, best));
      if (one.stage() != other.stage() || (one.isNumber() && one.number() != other.number())) {
        return true;
      }
    }
    return false;
  }
}
