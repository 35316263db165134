package org.remscope.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.remscope.analysis.Settings;
import org.remscope.base.Phrases;
import org.remscope.base.Progress;
import org.remscope.demo.DemoNight;
import org.remscope.internal.heart.HeartStep;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.settings.Option;

/** {@code demo}. */
final class DemoCommand extends Subcommand {
  private static final Option<Boolean> ARTEFACTS =
      Option.flag(
          "artefacts",
          Option.Group.CALL,
          "With artefacts",
          "Put a body movement and a loose electrode into its REM sleep, and add an ECG");

  private static final int MOST_NIGHTS = 99;
  private static final Option<Optional<String>> NIGHTS =
      Option.ofCall(
          "nights",
          "N",
          "Nights",
          "Only write N different nights of 55 MB, to try batch on; some have artefacts");

  DemoCommand() {
    super("demo", "Write a synthetic night and analyze it");
  }

  @Override
  void declare(Syntax options) {
    options
        .setting(
            Syntax.OUT,
            "Folder for the night and its results (default demo_remscope, or demo-nights with --nights)")
        .setting(ARTEFACTS)
        .setting(NIGHTS)
        .settings(Option.Group.values());
  }

  @Override
  int run(Call call, Terminal terminal) {
    Optional<Integer> nights = call.count(NIGHTS);
    if (nights.isPresent()) {
      writeStudy(nights.get(), call, terminal);
      return DONE;
    }
    boolean isSpoiled = call.has(ARTEFACTS);
    Path out = call.out(Path.of(isSpoiled ? "demo-artefacts" : "demo"));
    Progress progress = terminal.progress("Making the night");
    Path night =
        isSpoiled ? DemoNight.writeWithArtefacts(out, progress) : DemoNight.write(out, progress);
    terminal.note("The demo night is synthetic, and nobody's data: " + night);
    Settings settings =
        isSpoiled && !call.has(HeartStep.ECG)
            ? call.settings().with(HeartStep.ECG, "auto")
            : call.settings();
    AnalyzeCommand.analyze(night, Optional.empty(), out, settings, terminal);
    return DONE;
  }

  private static void writeStudy(int nights, Call call, Terminal terminal) {
    if (nights > MOST_NIGHTS) {
      throw new WrongCall(NIGHTS + " can be at most " + MOST_NIGHTS + ".");
    }
    if (call.has(ARTEFACTS) || Steps.options().stream().anyMatch(call::has)) {
      throw new WrongCall(
          "%s only writes nights, so it goes with %s alone. Give the settings of the analysis to batch."
              .formatted(NIGHTS, Syntax.OUT));
    }
    Path out = call.path(Syntax.OUT).orElse(Path.of("demo-nights"));
    Progress progress = terminal.progress("Making the nights");
    for (int number = 1; number <= nights; number++) {
      DemoNight.writeOfStudy(
          out, number, progress.part((number - 1.0) / nights, (double) number / nights));
    }
    terminal.note(
        "Wrote %s into %s. They are nobody's data. Analyze them with batch."
            .formatted(Phrases.counted(nights, "synthetic night"), out));
  }
}
