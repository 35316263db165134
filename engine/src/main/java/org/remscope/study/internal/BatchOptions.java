package org.remscope.study.internal;

import java.util.Optional;
import org.remscope.base.InputException;
import org.remscope.internal.artefacts.ArtefactOptions;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OptionValues;

/** The parts of a batch's call that its messages name. */
public final class BatchOptions {
  public static final Option<Optional<String>> ONLY =
      Option.ofCall(
          "only",
          "GLOB",
          "Only files named",
          "Take only the recordings whose names match, such as 'SC40*'");
  public static final Option<Optional<String>> JOBS =
      Option.ofCall(
          "jobs",
          "N",
          "Nights at once",
          "Nights at once; by default one for each core, as far as memory allows");
  public static final Option<Optional<String>> NIGHT =
      Option.ofCall(
          "night",
          "N",
          "Night",
          "For clusters: analyze only the night with this number, and do not collect");
  public static final Option<Boolean> DEBUG =
      Option.flag(
          "debug",
          Option.Group.CALL,
          "Edit > Options > Misc > Debug mode",
          "Show the stack trace of an error");

  private BatchOptions() {}

  /** Refuses settings that would fail or spoil every night. */
  public static void check(OptionValues settings) {
    Steps.check(settings);
    if (ArtefactOptions.namedEdits(settings).isPresent()) {
      throw InputException.of(
          ArtefactOptions.EDITS,
          " cannot name one file for a whole batch, as edits belong to one night. Put each beside its recording as NAME_edits.csv, or name it in a manifest's column edits.");
    }
  }
}
