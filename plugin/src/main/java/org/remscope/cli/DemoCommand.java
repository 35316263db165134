package org.remscope.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.remscope.analysis.Settings;
import org.remscope.base.Progress;
import org.remscope.demo.DemoNight;
import org.remscope.internal.heart.HeartStep;
import org.remscope.internal.settings.Option;

/** {@code demo}. */
final class DemoCommand extends Subcommand {
  private static final Option<Boolean> ARTEFACTS =
      Option.flag(
          "artefacts",
          Option.Group.CALL,
          "With artefacts",
          "Put a body movement and a loose electrode into its REM sleep, and add an ECG");

  DemoCommand() {
    super("demo", "Write a synthetic night and analyze it");
  }

  @Override
  void declare(Syntax options) {
    options
        .setting(Syntax.OUT, "Folder for the night and its results (default demo_remscope)")
        .setting(ARTEFACTS)
        .settings(Option.Group.values());
  }

  @Override
  int run(Call call, Terminal terminal) {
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
}
