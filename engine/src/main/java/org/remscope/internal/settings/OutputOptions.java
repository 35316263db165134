package org.remscope.internal.settings;

import org.remscope.internal.settings.Option.Group;

/** The settings that say which files are written. */
public final class OutputOptions {
  public static final Option<Boolean> NO_PLOTS =
      Option.flag(
          "no_plots",
          Group.OUTPUT,
          "Leave out figures and report",
          "Leave out the figures and report.html");
  public static final Option<Boolean> SCYCLES =
      Option.flag(
          "scycles",
          Group.OUTPUT,
          "Add the SleepCycles table (for scripts that read the R package's file)",
          "Also write NAME_SCycles.txt, as the R package SleepCycles does");
  public static final Option<Boolean> EXPORT_COPY =
      Option.flag(
          "export_copy",
          Group.EXPORT,
          "Add an annotated copy of the recording",
          "Also write a copy of the recording with the annotations in it");
  public static final Option<Boolean> DATABASE =
      Option.flag(
          "database",
          Group.EXPORT,
          "Add the event database (events.sqlite)",
          "Also write events.sqlite");

  private OutputOptions() {}
}
