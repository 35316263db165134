package org.remscope.scoring;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.remscope.recording.Annotation;

/** One night in the layouts of many programs. It starts at 23:58:00 on 2 March 2021. */
final class Samples {
  private static final LocalDateTime START = LocalDateTime.of(2021, 3, 2, 23, 58);

  private Samples() {}

  /**
   * A layout.
   *
   * @param names the labels of W, N1, N2, N3 and R, separated by exclamation marks
   * @param row a template for {@link #fill}; with {dur} or {run} it stands for a run, else an epoch
   */
  record Sample(String name, String head, String names, String row, String tail) {
    String text() {
      StringBuilder text = new StringBuilder(head);
      String night = ScoringFixture.NIGHT;
      boolean runs = row.contains("{dur}") || row.contains("{run}");
      for (int first = 0, last = 0; first < night.length(); first = ++last) {
        while (runs && last + 1 < night.length() && night.charAt(last + 1) == night.charAt(first)) {
          last++;
        }
        text.append(
            fill(row, first, last + 1, names.split("!", -1)["W123R".indexOf(night.charAt(first))]));
      }
      return text + tail;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private static String fill(String row, int first, int end, String label) {
    LocalDateTime time = START.plusSeconds(30L * first);
    return row.replace("{label}", label)
        .replace("{run}", "")
        .replace("{index}", "" + first)
        .replace("{epoch}", "" + (first + 1))
        .replace("{onset}", "" + 30 * first)
        .replace("{end}", "" + 30 * end)
        .replace("{dur}", "" + 30 * (end - first))
        .replace("{sample}", "" + 3840 * end)
        .replace("{min}", "" + first / 2.0)
        .replace("{clock}", format(time, "HH:mm:ss"))
        .replace("{dots}", format(time, "H.mm.ss"))
        .replace("{pm}", format(time, "h:mm:ss a"))
        .replace("{dmy}", format(time, "dd/MM/yyyy"))
        .replace("{mdy}", format(time, "M/d/yyyy"))
        .replace("{iso}", format(time, "yyyy-MM-dd"))
        .replace("{stop}", format(START.plusSeconds(30L * end), "HH:mm:ss"));
  }

  private static String format(LocalDateTime time, String pattern) {
    return java.time.format.DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
  }

  private static final String AASM = "W!N1!N2!N3!R";
  private static final String REM5 = "0!1!2!3!5";
  private static final String WORDS = "Wake!Stage 1!Stage 2!Stage 3!REM";
  private static final String EDF =
      "Sleep stage W!Sleep stage 1!Sleep stage 2!Sleep stage 4!Sleep stage R";
  private static final String REMLOGIC = "SLEEP-S0!SLEEP-S1!SLEEP-S2!SLEEP-S3!SLEEP-REM";

  static List<Sample> all() {
    return Stream.of(lists(), timed(), clocked(), structured()).flatMap(List::stream).toList();
  }

  private static Sample of(String name, String head, String names, String row) {
    return new Sample(name, head, names, row + "\n", "");
  }

  private static List<Sample> lists() {
    return List.of(
        of("words", "", AASM, "{label}"),
        of("words with spaces", "", WORDS, "{label}"),
        of("Compumedics text", "", "W!1!2!4!R", "{label}"),
        of("YASA numbers", "# from YASA\n", "0!1!2!3!4", "{label}"),
        of(
            "YASA table",
            "epoch,N1,N2,N3,R,W,Stage,Confidence\n",
            "WAKE!N1!N2!N3!REM",
            "{index},0.1,0.2,0.0,1.0,0.5,{label},0.9"),
        of("NumPy", "# stage\n", REM5, "{label}.000000000000000000e+00"),
        of("decimal commas", "Stadium\n", REM5, "{label},00"),
        of("pandas", ",0\n", REM5, "{index},{label}"),
        of("pandas column", "0\n", AASM, "{label}"),
        of("R", "\"x\"\n", REM5, "\"{epoch}\" {label}"),
        of(
            "SleepCycles result",
            "\"Type\" \"SleepCycle\" \"SleepStages\" \"N_REM\"\n",
            REM5,
            "\"SleepStage\" NA {label} 0"),
        of("wake is 6", "", "6!1!2!4!5", "{epoch}\t{label}"),
        of("legend", "# 1=Wake 2=REM 3=N1 4=N2 5=N3\n", "1!3!4!5!2", "{label}"),
        of("titles", "Hypnogram\nSubject 12, night 1\n\nStage\n", AASM, "{label}"),
        of("lines in quotes", "\"Epoch,Stage\"\n", AASM, "\"{epoch},{label}\""),
        of("date above codes", "12.03.2021 10:00:00\n", REM5, "{label}"),
        of("subject above spaces", "Subject: 17\n\n", AASM, "{label} 96 Supine"),
        of("subject above numbered codes", "Subject: 17\n", REM5, "{epoch},{label}"),
        of("subject like a stage", "", REM5, "S1,{epoch},{label}"),
        of("note of two lines", "Stage,Note\n", AASM, "{label},\"one,\ntwo\""),
        new Sample("one row", "", REM5, "{label},", ""),
        new Sample("footer", "", AASM, "{label}\n", "\nEnd of report\n"),
        new Sample("total", "Epoch;Stage\n", AASM, "{epoch};{label}\n", "Total;12\n"));
  }

  private static List<Sample> timed() {
    return List.of(
        of(
            "BIDS",
            "onset\tduration\ttrial_type\tvalue\tsample\n",
            EDF,
            "{onset}.0\t30.0\t{label}\t7\t{sample}"),
        of(
            "BIDS with events",
            "onset\tduration\ttrial_type\tstage\n",
            REM5,
            "{onset}\tn/a\tstaging\t{label}\n{onset}.5\t3\tarousal\tn/a"),
        of(
            "Wonambi BIDS",
            "onset\tduration\ttrial_type\n",
            "sleep_wake!sleep_N1!sleep_N2!sleep_N3!sleep_REM",
            "{onset}\t30\t{label}"),
        of(
            "Luna",
            "# W\nclass\tinstance\tchannel\tstart\tstop\tmeta\n",
            AASM,
            "{label}\t.\t.\t{onset}\t{end}\t.{run}"),
        of("Luna durations", "", AASM, "{label}\t{onset}\t+{dur}"),
        of("Luna epochs", "", AASM, "{label}\t.\t.\te:{epoch}\te:{epoch}\t."),
        of(
            "EDFbrowser",
            "Onset,Duration,Annotation\n+0.0000000,,Recording starts\n",
            EDF,
            "+{onset}.0000000,{dur},{label}"),
        of(
            "MNE",
            "# MNE-Annotations\n# onset, duration, description\n",
            EDF,
            "{onset}.0,{dur}.0,{label}"),
        of("spaces and decimal commas", "", WORDS, "{onset},0 {dur},0 {label}"),
        of("onsets and ends", "", REM5, "{onset},{end},{label}"),
        of("milliseconds", "onset,stage\n", AASM, "{onset}000,{label}"),
        of("minutes", "Time (min),Stage\n", AASM, "{min},{label}"),
        of("durations only", "", AASM, "{label}\t{dur}"),
        of("Visbrain", "*Duration_sec\t360.0\nStage\tDuration\n", WORDS, "{label}\t{end}{run}"),
        of(
            "codes among events",
            "group\tname\tstart_sec\tduration_sec\n",
            REM5,
            "stage\t{label}\t{onset}\t30\nexpert\tspindle\t{onset}.5\t1\nexpert\tspindle\t{onset}.7\t1"));
  }

  /** Those with clock times. */
  static List<Sample> clocked() {
    String remLogic =
        "RemLogic Event Export\nPatient:\tX\nPatient ID:\t12\nRecording Date:\t02/03/2021\n\nEvents Included:\nSLEEP-S0\nR\nAPNEA\n\n";
    return List.of(
        of(
            "RemLogic",
            remLogic + "Sleep Stage\tPosition\tTime [hh:mm:ss]\tEvent\tDuration[s]\n",
            REMLOGIC,
            "W\tUnknown Position\t{dots}\t{label}\t30\nS2\tLeft\t{dots}\tMCAP-A1\t4"),
        of(
            "RemLogic in French",
            remLogic + "Heure [hh:mm:ss]\tEvénement\tDurée[s]\n",
            REMLOGIC,
            "{iso}T{clock}.000000\t{label}\t30"),
        of(
            "Domino",
            "Signal ID: SchlafProfil\\profil\nStart Time: 3/2/2021 11:58:00 PM\nUnit: \nEvents list: N3,N2,N1,Rem,Wake\nRate: 30 s\n\n",
            "Wach!Stadium 1!N2!N4!Rem",
            "{clock},000; {label}"),
        of(
            "Noxturnal",
            "Heure de début,Heure de fin,Événement,Durée,\n[],[],[],[s],\n",
            "Éveil!N1!N2!N3!REM",
            "{dmy} {clock},{dmy} {stop},{label},30,\n{dmy} {clock},{dmy} {clock},Micro-éveil,3,"),
        of(
            "Italian",
            "Epoca;Ora;Stadio\n",
            "Veglia!Stadio 1!Stadio 2!Stadio 3!REM",
            "{epoch};{dots};{label}"),
        of("American dates", "Date,Time,Stage\n", "WK!N1!N2!N3!REM", "{mdy},{pm},{label}"),
        of("spaces and PM", "Epoch Time Sleep Stage\n", WORDS, "{epoch} {pm} {label}"),
        of("Luna clock", "", AASM, "{label}\t.\t.\t{clock}\t{stop}\t.{run}"),
        of(
            "Wonambi",
            "Wonambi v7.11\nclock start time,start,end,stage\n",
            "Wake!NREM1!NREM2!NREM3!REM",
            "{clock},{onset},{end},{label}"),
        of(
            "anonymised date",
            "Date, Time, Recording onset, Duration, Annotation\n",
            EDF,
            "01.01.01, {dots}, {onset}, 30, {label}"),
        of(
            "date and time among spaces",
            "Start Duration Stage\n",
            REM5,
            "{mdy} {pm} {dur} {label}"),
        of(
            "no header, with oxygen",
            "Scored 12.03.2021 10:00:00\n\n",
            AASM,
            "{dmy} {clock};{label};90"),
        of("decimal comma at the end", "Stage Start Duration\n", WORDS, "{label} {clock} 30,0"),
        of("start above a list", "Start time: 23:58:00\n", AASM, "{label}"));
  }

  private static List<Sample> structured() {
    return List.of(
        new Sample("JSON numbers", "[", "0!1!2!3!4", "{label},", "]"),
        new Sample("JSON objects", "[", AASM, "{\"epoch\":{index},\"stage\":\"{label}\"},", "]"),
        new Sample(
            "JSON member", "{\"channels\":[\"C3\"],\"hypnogram\":[", AASM, "\"{label}\",", "]}"),
        of(
            "Analyzer",
            "Sampling rate: 128Hz, SamplingInterval: 7.8125ms\nType, Description, Position\n",
            REM5,
            "SleepStage, {label}, {sample}\nStimulus, S  2, {sample}"),
        of(
            "vmrk",
            "Brain Vision Data Exchange Marker File, Version 1.0\n\n[Marker Infos]\n; a comment; another\nMk1=New Segment,,1,1,0\n",
            REM5,
            "Mk{epoch}=SleepStage,{label},{sample},1,0"),
        new Sample(
            "NSRR",
            "<?xml version=\"1.0\"?><PSGAnnotation><EpochLength>30</EpochLength><ScoredEvents>",
            "Wake|0!Stage 1 sleep|1!SDO:NonRapidEyeMovementSleep-N2!Stage 4 sleep|4!REM sleep|5",
            "<ScoredEvent><EventType>Stages|Stages</EventType><EventConcept>{label}</EventConcept><Start>{onset}</Start><Duration>{dur}</Duration></ScoredEvent>",
            "</ScoredEvents></PSGAnnotation>"),
        new Sample(
            "Profusion",
            "<CMPStudyConfig><EpochLength>30</EpochLength><SleepStages>",
            REM5,
            "<SleepStage>{label}</SleepStage>",
            "</SleepStages></CMPStudyConfig>"),
        new Sample(
            "Wonambi XML",
            "<annotations><rater><stages>",
            "Wake!NREM1!NREM2!NREM3!REM",
            "<epoch><epoch_start>{onset}</epoch_start><epoch_end>{end}</epoch_end><stage>{label}</stage></epoch>",
            "</stages></rater></annotations>"));
  }

  /** A summary sheet, then the night with times as a spreadsheet stores them. */
  static byte[] workbook() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      workbook.newWorksheet("Summary").value(0, 0, "A night");
      Worksheet sheet = workbook.newWorksheet("Stages");
      sheet.value(0, 0, "Night 1");
      sheet.value(2, 0, "Time");
      sheet.value(2, 1, "Stage");
      for (int i = 0; i < ScoringFixture.NIGHT.length(); i++) {
        sheet.value(3 + i, 0, START.plusSeconds(30L * i).toLocalTime().toSecondOfDay() / 86_400.0);
        sheet.style(3 + i, 0).format("hh:mm:ss").set();
        sheet.value(3 + i, 1, "W123?R".indexOf(ScoringFixture.NIGHT.charAt(i)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** An EDF+ file without signals, written byte by byte; the start is as dd.mm.yyhh.mm.ss. */
  static byte[] annotationFile(String start, List<Annotation> annotations) {
    StringBuilder record = new StringBuilder("+0\024\024\0");
    for (Annotation annotation : annotations) {
      record
          .append(annotation.onsetSeconds() < 0 ? "" : "+")
          .append(annotation.onsetSeconds())
          .append('\025')
          .append(annotation.durationSeconds())
          .append('\024')
          .append(annotation.text())
          .append("\024\0");
    }
    record.append("\0".repeat(record.length() % 2));
    String header =
        String.format(
            Locale.ROOT,
            "%-8s%-80s%-80s%s%-8s%-44s%-8s%-8s%-4s%-16s%-88s%-8s%-8s%-8s%-8s%-80s%-40s",
            0,
            "X X X X",
            "Startdate X X X X",
            start,
            512,
            "EDF+C",
            1,
            0,
            1,
            "EDF Annotations",
            "",
            0,
            1,
            -32768,
            32767,
            "",
            record.length() / 2);
    return (header + record).getBytes(StandardCharsets.US_ASCII);
  }

  static List<Annotation> annotations() {
    return List.of(
        new Annotation(0, 60, "Sleep stage W"),
        new Annotation(60, 30, "Sleep stage 1"),
        new Annotation(90, 60, "Sleep stage 2"),
        new Annotation(150, 30, "Sleep stage 3"),
        new Annotation(180, 30, "Sleep stage 4"),
        new Annotation(210, 30, "Sleep stage N2"),
        new Annotation(240, 90, "Sleep stage R"),
        new Annotation(330, 30, "Sleep stage W"));
  }
}
