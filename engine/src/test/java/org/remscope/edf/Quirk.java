package org.remscope.edf;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.testing.HandMadeEdf;

/** The oddities of real files, to be combined freely. None changes what ROC minus LOC reads as. */
enum Quirk {
  SHORT_RECORDS("", edf -> recordSeconds(edf, "0.5")),
  LONG_RECORDS("", edf -> recordSeconds(edf, "4")),
  MILLIVOLTS("", edf -> scale(eye(edf, "ROC"), "mV", "-3.2768", "3.2767")),
  VOLTS(
      "",
      edf -> {
        scale(eye(edf, "LOC"), "V", "-0.002", "0.002");
        eye(edf, "LOC").digitalMin = "-20000";
        eye(edf, "LOC").digitalMax = "20000";
      }),
  NEGATIVE_GAIN(
      "",
      edf -> {
        HandMadeEdf.Signal roc = eye(edf, "ROC");
        scale(roc, roc.unit, roc.physicalMin.substring(1), "-" + roc.physicalMax);
        roc.digital = i -> -HandMadeEdf.right(i);
      }),
  OFFSET(
      "",
      edf -> {
        HandMadeEdf.Signal loc = eye(edf, "LOC");
        loc.digitalMin = loc.unit.equals("V") ? "-15000" : "-5000";
        loc.digitalMax = loc.unit.equals("V") ? "25000" : "15000";
        if (!loc.unit.equals("V")) {
          scale(loc, loc.unit, "-1000", "1000.0");
        }
        loc.digital = i -> HandMadeEdf.left(i) + 5000;
      }),
  DECIMAL_COMMA(
      "decimal commas",
      edf -> {
        edf.duration = edf.duration.replace('.', ',');
        edf.signals.forEach(
            s ->
                scale(s, s.unit, s.physicalMin.replace('.', ','), s.physicalMax.replace('.', ',')));
      }),
  LATIN1_HEADER(
      "Latin-1",
      edf -> {
        edf.patient = "Versuch Ä, Zürich";
        edf.recording = "Schlaflabor";
        eye(edf, "LOC").unit = eye(edf, "LOC").unit.replace('u', '\u00b5');
      }),
  UTF8_UNIT(
      "UTF-8",
      edf -> {
        edf.signal(HandMadeEdf.utf8("Température"), 1, i -> 370);
        edf.signals.get(edf.signals.size() - 1).unit = HandMadeEdf.utf8("°C");
        eye(edf, "ROC").unit = eye(edf, "ROC").unit.replace("u", HandMadeEdf.utf8("\u03bc"));
      }),
  OTHER_LABELS(
      "",
      edf -> {
        eye(edf, "LOC").label = "eog e1-m2";
        eye(edf, "ROC").label = "EOG E2:M2";
      }),
  MIXED_RATES("", edf -> edf.signals.add(0, new HandMadeEdf.Signal("Pulse", 1, i -> 600))),
  DEAD_CHANNELS(
      "digital minimum equals its maximum",
      edf -> {
        for (int i = 0; i < 2; i++) {
          HandMadeEdf.Signal dead = new HandMadeEdf.Signal("-", 3, sample -> 7);
          dead.digitalMin = dead.digitalMax;
          edf.signals.add(1, dead);
        }
      }),
  BAD_DATE(
      "is not a date",
      edf -> {
        edf.date = "00.00.00";
        edf.time = "22:30:00";
        edf.recording = "";
      }),
  SUBSECOND_START("", edf -> stamp(edf, "0.3945312", 0)),
  GAP("", edf -> stamp(edf, edf.reserved.isEmpty() ? "0" : "0.3945312", Quirk.GAP_SECONDS)),
  TWO_ANNOTATION_SIGNALS(
      "annotation text is not UTF-8",
      edf -> {
        if (edf.reserved.isEmpty()) {
          stamp(edf, "0", 0);
        }
        edf.annotations(20, record -> record == 1 ? "+5~2|Lumière éteinte|$" : "");
      }),
  BDF("", HandMadeEdf::asBdf),
  NUL_PADDING("NUL", edf -> edf.padding = 0),
  WRONG_HEADER_SIZE("wrong size for itself", edf -> edf.statedHeaderBytes = Optional.of("256")),
  SPARE_BYTES("record", edf -> edf.spareBytes = 3),
  CUT_OFF(
      "record",
      edf -> {
        edf.statedRecords = Optional.of("" + (edf.records + 5));
        edf.spareBytes += 9;
      }),
  COUNT_UNKNOWN("does not say how many records", edf -> edf.statedRecords = Optional.of("-1"));

  /** Each file has this much signal at 16 Hz, and a gap comes after half of it. */
  static final int SECONDS = 16;

  static final int GAP_SECONDS = 300;

  private final String warning;
  private final Consumer<HandMadeEdf> change;

  Quirk(String warning, Consumer<HandMadeEdf> change) {
    this.warning = warning;
    this.change = change;
  }

  /** A part of the warning that it gives; empty for what the standard allows. */
  String warning() {
    return warning;
  }

  static HandMadeEdf file(Collection<Quirk> quirks) {
    HandMadeEdf edf = HandMadeEdf.eyes(SECONDS);
    quirks.stream().sorted().forEach(quirk -> quirk.change.accept(edf));
    return edf;
  }

  static Set<Quirk> some(Random random) {
    double chance = random.nextDouble();
    return Stream.of(values())
        .filter(quirk -> random.nextDouble() < chance)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static HandMadeEdf.Signal eye(HandMadeEdf edf, String label) {
    return edf.signals.stream().filter(s -> s.label.equals(label)).findFirst().orElseThrow();
  }

  private static void scale(HandMadeEdf.Signal signal, String unit, String min, String max) {
    signal.unit = unit;
    signal.physicalMin = min;
    signal.physicalMax = max;
  }

  private static void recordSeconds(HandMadeEdf edf, String seconds) {
    edf.duration = seconds;
    edf.records = (int) (SECONDS / Double.parseDouble(seconds));
    edf.signals.forEach(signal -> signal.samples = 16 * SECONDS / edf.records);
  }

  private static void stamp(HandMadeEdf edf, String fraction, int gapSeconds) {
    BigDecimal duration = new BigDecimal(edf.duration.replace(',', '.'));
    edf.signals.removeIf(signal -> signal.label.equals("EDF Annotations"));
    edf.reserved = gapSeconds > 0 ? "EDF+D" : "EDF+C";
    edf.annotations(
        10,
        record -> {
          BigDecimal gap = BigDecimal.valueOf(record < edf.records / 2 ? 0 : gapSeconds);
          return "+"
              + duration.multiply(BigDecimal.valueOf(record)).add(gap).add(new BigDecimal(fraction))
              + "||$";
        });
  }
}
