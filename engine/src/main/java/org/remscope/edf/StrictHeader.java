package org.remscope.edf;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.remscope.edf.internal.Family;
import org.remscope.edf.internal.Header;
import org.remscope.edf.internal.HeaderWriter;
import org.remscope.edf.internal.SignalHeader;
import org.remscope.edf.internal.Start;
import org.remscope.recording.internal.FileText;
import org.remscope.recording.internal.Voltage;

/** Brings the header of any file that can be read into the form that EDFbrowser demands. */
final class StrictHeader {
  static final String ANONYMOUS_PATIENT = "X X X X";

  private static final int TEXT_WIDTH = 80;
  private static final int SUBFIELDS = 4;

  private StrictHeader() {}

  /** The header of a copy: without the annotation signals, and starting at the first sample. */
  static Header of(Header source, Timeline timeline, List<String> warnings) {
    Start start = source.start().plus(timeline.originTicks());
    String patient = patient(FileText.ascii(source.patient()));
    String recording = recording(FileText.ascii(source.recording()), start);
    if (patient.length() > TEXT_WIDTH || recording.length() > TEXT_WIDTH) {
      warnings.add(
          "In the copy, the end of the header's free text was cut to make room for the fields that EDF+ requires.");
    }
    if (start.losesCentury()) {
      warnings.add(
          "In the copy, the start date has lost its century, as EDFbrowser takes only the years 1985 to 2084.");
    }
    List<SignalHeader> signals = new ArrayList<>();
    List<String> unscaled = new ArrayList<>();
    List<String> rescaled = new ArrayList<>();
    List<String> relabelled = new ArrayList<>();
    for (int index : source.indices(false)) {
      SignalHeader signal = source.signals().get(index);
      SignalHeader strict = signal(signal, source.family());
      if (signal.fault().isPresent() || strict.fault().isPresent()) {
        unscaled.add(signal.label());
        SignalHeader.Range all = SignalHeader.Range.fullScale(source.family());
        strict = signal.with(strict.label(), "", all, all);
      } else if (!hasStrictLimits(signal, source.family())) {
        rescaled.add(signal.label());
      }
      if (!strict.label().equals(signal.label())) {
        relabelled.add(strict.label());
      }
      signals.add(strict);
    }
    warn(
        warnings,
        "In the copy, channels without a usable scale show their stored values, with no unit: ",
        unscaled);
    warn(
        warnings,
        "In the copy, impossible digital limits were narrowed, and the physical limits rounded to match: ",
        rescaled);
    warn(warnings, "In the copy, labels are in plain ASCII, as EDF+ requires: ", relabelled);
    Header.Continuity continuity =
        timeline.hasGaps() ? Header.Continuity.DISCONTINUOUS : Header.Continuity.CONTINUOUS;
    return new Header(
        source.family(),
        continuity,
        patient,
        recording,
        start,
        source.records(),
        source.recordTicks(),
        signals);
  }

  /** The recording field that says nothing but the date, and then the given text. */
  static String anonymousRecording(Start start, String text) {
    return (Start.MARK + " " + start.dateSubfield() + " X X X " + text).trim();
  }

  private static void warn(List<String> warnings, String what, List<String> labels) {
    if (!labels.isEmpty()) {
      warnings.add(what + FileText.listed(labels) + ".");
    }
  }

  /** Code, sex, date of birth and name; text in any other form goes after four unknowns. */
  private static String patient(String text) {
    List<String> words = FileText.words(text);
    if (words.size() >= SUBFIELDS && List.of("M", "F", "X").contains(words.get(1))) {
      Optional<LocalDate> birth = Start.fullDate(words.get(2));
      if (birth.isPresent()) {
        words.set(2, Start.fullDateText(birth.get()));
      }
      if ((birth.isPresent() || words.get(2).equals("X")) && hasRoom(words, SUBFIELDS)) {
        return String.join(" ", words);
      }
    }
    return text.equals("X") ? ANONYMOUS_PATIENT : (ANONYMOUS_PATIENT + " " + text).trim();
  }

  /** The date, then the codes of the study, the technician and the equipment. */
  private static String recording(String text, Start start) {
    List<String> words = FileText.words(text);
    if (words.size() >= 2
        && words.get(0).equalsIgnoreCase(Start.MARK)
        && (words.get(1).equals("X") || Start.fullDate(words.get(1)).isPresent())) {
      String rest = String.join(" ", words.subList(2, words.size()));
      words.set(0, Start.MARK);
      words.set(1, words.get(1).equals("X") ? "X" : start.dateSubfield());
      while (words.size() <= SUBFIELDS) {
        words.add("X");
      }
      return hasRoom(words, SUBFIELDS + 1)
          ? String.join(" ", words)
          : anonymousRecording(start, rest);
    }
    return anonymousRecording(start, text);
  }

  /** Whether the last required subfield starts early enough in the field for EDFlib to find it. */
  private static boolean hasRoom(List<String> words, int required) {
    return String.join(" ", words.subList(0, required - 1)).length() < TEXT_WIDTH - 2;
  }

  /** A label must not become that of an annotation signal by losing its accents. */
  private static String label(String label) {
    String ascii = FileText.ascii(label).trim();
    return SignalHeader.marksAnnotations(ascii) ? ascii + "_" : ascii;
  }

  private static boolean hasStrictLimits(SignalHeader signal, Family family) {
    return signal.fits(family)
        && signal.digital().min() % 1 == 0
        && signal.digital().max() % 1 == 0;
  }

  private static SignalHeader signal(SignalHeader signal, Family family) {
    SignalHeader.Range physical = signal.physical();
    SignalHeader.Range digital = signal.digital();
    if (signal.fault().isEmpty()) {
      if (digital.min() > digital.max()) {
        physical = physical.swapped();
        digital = digital.swapped();
      }
      long low = (long) family.clamp(Math.floor(digital.min()));
      long high = (long) family.clamp(Math.ceil(digital.max()));
      physical =
          new SignalHeader.Range(
              HeaderWriter.number(
                  (double) low == digital.min() ? physical.min() : signal.valueAt((double) low)),
              HeaderWriter.number(
                  (double) high == digital.max() ? physical.max() : signal.valueAt((double) high)));
      digital = new SignalHeader.Range(Long.toString(low), Long.toString(high));
    }
    String unit = Voltage.of(signal.unit()).map(Voltage::symbol).orElse(signal.unit());
    return signal.with(label(signal.label()), unit, physical, digital);
  }

  /** The header of a new EDF+C file that names nobody. */
  static Header anonymous(
      Start start, String note, long records, long recordTicks, List<SignalHeader> signals) {
    return new Header(
        Family.EDF,
        Header.Continuity.CONTINUOUS,
        ANONYMOUS_PATIENT,
        anonymousRecording(start, note),
        start,
        records,
        recordTicks,
        signals);
  }
}
