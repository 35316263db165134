package org.remscope.scoring;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** Writes any night in the text shapes that list changes, give ends, or depend on their titles. */
final class TextShapes {
  private static final LocalDateTime START = LocalDateTime.of(2021, 3, 2, 22, 30);
  private static final String AASM = "W!N1!N2!N3!R";
  private static final String WORDS = "Wake!N1!N2!N3!REM";
  private static final String REM5 = "0!1!2!3!5";
  private static final String EDF =
      "Sleep_stage_W!Sleep_stage_1!Sleep_stage_2!Sleep_stage_3!Sleep_stage_R";

  private TextShapes() {}

  /** What a row stands for, and what becomes of the night. */
  enum Rows {
    EPOCHS,
    RUNS,
    /** Runs, of which the last is one epoch long for want of an end. */
    CHANGES,
    /** Runs that cannot be told from something else. */
    REFUSED
  }

  /**
   * A shape, in which a bar stands for any separator.
   *
   * @param names the labels of W, N1, N2, N3 and R, separated by exclamation marks
   * @param lengths the epoch lengths that it can show
   */
  record Shape(String head, String names, String row, Rows rows, List<Integer> lengths) {
    String text(String night, int seconds, String separator) {
      StringBuilder text = new StringBuilder(head.isEmpty() ? "" : head + "\n");
      for (int first = 0, end = 1; first < night.length(); first = end++) {
        while (rows != Rows.EPOCHS
            && end < night.length()
            && night.charAt(end) == night.charAt(first)) {
          end++;
        }
        String label = names.split("!", -1)["W123R".indexOf(night.charAt(first))];
        text.append(
                fill(first, end, seconds)
                    .replace("{label}", label)
                    .replace("{5s}", (label + "\n").repeat(seconds / 5)))
            .append('\n');
      }
      return text.toString()
          .replace("{length}", "" + seconds)
          .replace("{total}", "" + seconds * night.length())
          .replace("{point}", separator.equals(";") ? "," : ".")
          .replace("|", separator)
          .replace("\n\n", "\n");
    }

    String expected(String night) {
      return rows == Rows.CHANGES ? night.replaceFirst("(.)\\1*$", "$1") : night;
    }

    private String fill(int first, int end, int seconds) {
      LocalDateTime time = START.plusSeconds((long) seconds * first);
      return row.replace("{index}", "" + first)
          .replace("{epoch}", "" + (first + 1))
          .replace("{last}", "" + end)
          .replace("{count}", "" + (end - first))
          .replace("{onset}", "" + seconds * first)
          .replace("{end}", "" + seconds * end)
          .replace("{within}", "" + (seconds * end - 1))
          .replace("{dur}", "" + seconds * (end - first))
          .replace("{elapsed}", seconds * first / 60 + ":" + format(time, "ss"))
          .replace("{clock}", format(time, "HH:mm:ss"))
          .replace("{stop}", format(START.plusSeconds((long) seconds * end), "HH:mm:ss"))
          .replace("{pm}", format(time, "hh:mm:ss a"))
          .replace("{day}", format(time, "dd"))
          .replace("{dmy}", format(time, "dd/MM/yyyy"));
    }

    @Override
    public String toString() {
      return (head + "\n" + row).replace("\n", " / ");
    }
  }

  /** Some hours that begin awake and go through cycles, as letters. */
  static String night(Random random) {
    StringBuilder night = new StringBuilder("W".repeat(2 + random.nextInt(40)));
    for (int cycle = 3 + random.nextInt(3); cycle > 0; cycle--) {
      for (char stage : "1232W1232R2RW".toCharArray()) {
        int longest = stage == '1' || stage == 'W' || random.nextBoolean() ? 4 : 40;
        night.append(String.valueOf(stage).repeat(1 + random.nextInt(longest)));
      }
    }
    return night.toString();
  }

  static Stream<Shape> all() {
    return Stream.concat(endsAndChanges().stream(), titledAndExported().stream());
  }

  private static List<Shape> endsAndChanges() {
    return List.of(
        any(
            "*Duration_sec|{total}{point}0\n*Datafile|n.edf",
            WORDS,
            "{label}|{within}{point}99",
            Rows.RUNS),
        any("*duration_sec|{total}", WORDS, "{label}|{end}", Rows.RUNS),
        any("*Datafile|n.edf", REM5, "{label}|{end}", Rows.RUNS),
        any("", WORDS, "{label}|{within}{point}996", Rows.RUNS),
        any("", AASM, "{within}{point}99|{label}", Rows.RUNS),
        any("State|Time", WORDS, "{label}|{within}{point}99", Rows.RUNS),
        any("stage|end", AASM, "{label}|{end}", Rows.RUNS),
        any("stop|duration|stage", AASM, "{end}|{dur}|{label}", Rows.RUNS),
        any("stage|end", AASM, "{label}|{stop}", Rows.REFUSED),
        any("", WORDS, "{label}|{end}", Rows.REFUSED),
        any("", WORDS, "{label}|{within}", Rows.REFUSED),
        any("", WORDS, "{last}|{label}", Rows.REFUSED),
        any("last_epoch|stage", WORDS, "{last}|{label}", Rows.REFUSED),
        any("", WORDS, "{label}|{count}", Rows.REFUSED),
        any("", WORDS, "{label}|{onset}", Rows.CHANGES),
        any("Stage|Time", WORDS, "{label}|{end}", Rows.REFUSED),
        any("start|stage", "Wake!Stage1!Stage2!Stage3!REM", "{epoch}|{label}", Rows.REFUSED),
        usual("epoch_start|stage", WORDS, "{epoch}|{label}", Rows.CHANGES),
        usual("epoch|stage", AASM, "{epoch}|{label}", Rows.CHANGES),
        usual("Stage|Page", REM5, "{label}|{index}", Rows.CHANGES),
        usual("", WORDS, "{epoch}|{label}", Rows.CHANGES),
        usual("", REM5, "{index}|{label}", Rows.CHANGES),
        usual("start_epoch|end_epoch|stage", AASM, "{epoch}|{last}|{label}", Rows.RUNS),
        usual("epoch|stage|duration", AASM, "{epoch}|{label}|{count}", Rows.RUNS),
        any("epoch|stage|duration", AASM, "{epoch}|{label}|{dur}", Rows.RUNS),
        usual("", WORDS, "{index}|{last}|{label}", Rows.RUNS),
        usual("", AASM, "{label}\t.\t.\te:{epoch}\te:{last}\t.", Rows.RUNS),
        any("", AASM, "{label}\t.\t.\te:{epoch}:{length}\te:{last}:{length}\t.", Rows.REFUSED),
        any(
            "class\tinstance\tchannel\tstart\tstop\tmeta",
            AASM,
            "{label}\t.\t.\t{onset}\t...\t.",
            Rows.CHANGES),
        any("Epoch length|{length}", AASM, "{epoch}|{label}", Rows.CHANGES),
        any(
            "1|22:30:00.00|Start Recording",
            AASM,
            "{epoch}|{clock}.00|Stage - {label}",
            Rows.CHANGES),
        any("Epoch|Time|Event", AASM, "{index}|{clock}|Stage - {label}", Rows.CHANGES));
  }

  private static List<Shape> titledAndExported() {
    return List.of(
        any("EPOCH={length}.0s\nSTART=2021/03/02-22:30:00", WORDS, "{label}", Rows.EPOCHS),
        any("epoch = {length}", WORDS, "{label}", Rows.EPOCHS),
        any("# Epoch duration (ms): {length}000", "0!1!2!3!4", "{label}", Rows.EPOCHS),
        any("Scored in {length}-second epochs", "6!1!2!3!5", "{label}", Rows.EPOCHS),
        any("Resolution: {length},0 sec", AASM, "{label}", Rows.EPOCHS),
        any("epoch_length_s|{length}", AASM, "{label}|{epoch}", Rows.EPOCHS),
        any("Epoch ({length} s);Stage", AASM, "{epoch};{label}", Rows.EPOCHS),
        usual("Codes: 5 Wake, 4 REM, 3 N1, 2 N2, 1 N3", "5!3!2!1!4", "{label}", Rows.EPOCHS),
        usual("# W: 4, N1: 2, N2: 1, N3: 0, R: 3", "4!2!1!0!3", "{label}", Rows.EPOCHS),
        new Shape("[HYPNOGRAM]", "5!3!2!1!4", "{5s}", Rows.EPOCHS, List.of(20, 30)),
        any(
            "time_base {length}.000000\nsampling_period 0.001\nepoch_nb 900\nepoch_list",
            "0!1!2!4!5",
            "{label}",
            Rows.EPOCHS),
        any(
            "      Time   Sample #  Type  Sub Chan  Num\tAux",
            EDF,
            "[{clock}.000 {dmy}] {onset}00     \"    0    0    0\t{label} duration: {dur}",
            Rows.RUNS),
        any(
            "",
            "W!1 LA!2 H HA!4!R",
            "  {elapsed}.000  {onset}00     \"    0    0    0\t{label}",
            Rows.EPOCHS),
        any(
            "",
            "S0!S1!S2!S4!REM",
            "[{clock}.000] {onset}00  \"  0  0  0  SLEEP-{label} {length} W ROC-LOC",
            Rows.EPOCHS),
        // As the importers of Wonambi and SleepTrip expect Alice, Sandman, PRANA, ZMax and SpiSOP.
        any("Epoch,Time,Stage", "WK!N1!N2!N3!REM", "{epoch},{pm},{label}", Rows.EPOCHS),
        any(
            "Study Date:\t02/03/2021 10:30:00 PM\nEpoch\tEvent\tStart Time",
            "Wake!Stage 1!Stage 2!Stage 3!Rem",
            "{epoch}\t{label}\t{pm}",
            Rows.EPOCHS),
        any(
            "Hypnogram\nScored by X\nStart  End  Stage",
            REM5,
            "{day} {clock}.000  {day} {stop}.000    {label}",
            Rows.EPOCHS),
        any("", AASM, "{epoch},{clock},{length},{label}", Rows.EPOCHS),
        usual("", REM5, "{label}\t0", Rows.EPOCHS),
        usual("", "wake!NREM1!NREM2!NREM4!REM", "{label}", Rows.EPOCHS));
  }

  private static Shape any(String head, String names, String row, Rows rows) {
    return new Shape(head, names, row, rows, List.of(10, 20, 30));
  }

  private static Shape usual(String head, String names, String row, Rows rows) {
    return new Shape(head, names, row, rows, List.of(30));
  }

  private static String format(LocalDateTime time, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
  }
}
