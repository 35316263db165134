package org.remscope.analysis;

import java.util.Locale;

/**
 * Everything that the user can set. The command line's options, the macro keys, the dialogs'
 * defaults and run.json are all made from this one list.
 */
public enum Setting {
  RATE(Group.SIGNAL, "HZ", "", "Sampling rate of a text file of samples"),
  EOG(Group.SIGNAL, "LABEL", "", "EOG channel; by default a bipolar one, else right minus left"),
  EOG_REF(Group.SIGNAL, "LABEL", "", "Channel that is subtracted from the EOG channel"),
  REM(
      Group.SIGNAL,
      "START-END,...",
      "",
      "Spans to analyze in place of scored REM, in seconds or h:mm:ss from the start"),
  CODES(
      Group.SCORING,
      "CODES",
      "",
      "What numbers mean: rem5, rem4, wake6, or pairs such as 0=W,1=R,2=N1"),
  COLUMN(Group.SCORING, "NAME|NUMBER", "", "Column that holds the stages"),
  SHEET(Group.SCORING, "NAME|NUMBER", "", "Sheet of a workbook that holds the stages"),
  EPOCH(Group.SCORING, "S", "", "Epoch length where the file gives none; else 30"),
  OFFSET(Group.SCORING, "S", "", "Epoch 1 starts this long after the first sample"),
  LIGHTS(Group.SCORING, "OFF-ON", "", "Lights off and on, in seconds or h:mm:ss from the start"),
  METHOD(Group.MICROSTRUCTURE, "package|paper", "package", "Which published variant of the method"),
  SEM_BAND(Group.MICROSTRUCTURE, "LOW-HIGH", "0.2-0.6", "Band of slow eye movements, in Hz"),
  REM_BAND(Group.MICROSTRUCTURE, "LOW-HIGH", "1-3", "Band of rapid eye movements, in Hz"),
  WINDOW(Group.MICROSTRUCTURE, "S", "", "Amplitude window; by default 2.5 (package) or 2 (paper)"),
  BACKGROUND(
      Group.MICROSTRUCTURE,
      "S|bout",
      "",
      "Background window; by default bout (package) or 64 (paper)"),
  THRESHOLDS(Group.MICROSTRUCTURE, "LOW,HIGH", "0,1", "An event stays above LOW and exceeds HIGH"),
  BRIDGE(Group.MICROSTRUCTURE, "S", "0", "Join bouts that lie at most this far apart"),
  STAGE(Group.MICROSTRUCTURE, "W|N1|N2|N3|R", "R", "Stage whose bouts are analyzed"),
  THREE_WAY(Group.MICROSTRUCTURE, "Fold sub-stage 4 into 3"),
  EEG(
      Group.MICROSTRUCTURE,
      "LABEL,...|all",
      "",
      "EEG channels for band events, power by sub-stage and trends"),
  SUBSTAGE(
      Group.MICROSTRUCTURE,
      "NAME=CONDITION",
      "",
      "Define a sub-stage, such as 'aroused=rem AND alpha >= 2'; repeat it or separate by ; for several"),
  ORIGINAL(
      Group.BOTH_METHODS, "Reproduce the Octave program and SleepCycles 1.1.4, faults included"),
  SLEEP_START(Group.CYCLES, "N1|N2", "N1", "Stage with which the first cycle can begin"),
  MIN_REM(Group.CYCLES, "MIN", "5", "Shortest REM period after the first"),
  DROP_INCOMPLETE(Group.CYCLES, "Drop a last period that the end of the night cuts short"),
  SPLIT(Group.CYCLES, "first|none|EPOCH,...", "", "Where to split NREM periods of over 120 min"),
  SEED(Group.CYCLES, "N", "1", "Seed for sharing a period's spare epochs among its percentiles"),
  NREM_MIN(Group.CYCLES, "MIN", "15", "Shortest NREM period of the second definition"),
  NREM_END(Group.CYCLES, "MIN", "5", "REM or wake that ends such a period"),
  NO_PLOTS(Group.OUTPUT, "Leave out the figures and report.html"),
  SCYCLES(Group.OUTPUT, "Also write NAME_SCycles.txt, as the R package SleepCycles does"),
  EXPORT_COPY(Group.EXPORT, "Also write a copy of the recording with the annotations in it"),
  LAYERS(
      Group.EXPORT,
      "LAYER,...",
      "substages,cycles,nrem,stages",
      "Annotations to export: substages, cycles, nrem, stages, events, custom"),
  DATABASE(Group.EXPORT, "Also write events.sqlite");

  /** What a setting bears on. SIGNAL, MICROSTRUCTURE and EXPORT need a recording. */
  public enum Group {
    SIGNAL,
    SCORING,
    MICROSTRUCTURE,
    BOTH_METHODS,
    CYCLES,
    OUTPUT,
    EXPORT
  }

  private final Group group;
  private final String valueLabel;
  private final String defaultText;
  private final String help;

  Setting(Group group, String valueLabel, String defaultText, String help) {
    this.group = group;
    this.valueLabel = valueLabel;
    this.defaultText = defaultText;
    this.help = help;
  }

  Setting(Group group, String help) {
    this(group, "", "false", help);
  }

  /** The macro key, and the name in run.json: sem_band. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The command line's option: --sem-band. */
  public String option() {
    return "--" + key().replace('_', '-');
  }

  public Group group() {
    return group;
  }

  /** Whether it is only on or off. Its text is then true or false. */
  public boolean isFlag() {
    return valueLabel.isEmpty();
  }

  /** What a value looks like: LOW-HIGH. */
  public String valueLabel() {
    return valueLabel;
  }

  /** Empty where REMscope chooses, or where there is nothing by default. */
  public String defaultText() {
    return defaultText;
  }

  public String help() {
    return help;
  }
}
