package org.remscope.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.remscope.demo.DemoNight;
import org.remscope.internal.settings.Option;

/** {@code demo}. */
final class DemoCommand extends Subcommand {
  DemoCommand() {
    super("demo", "Write a synthetic night and analyze it");
  }

  @Override
  void declare(Syntax options) {
    options
        .setting(Syntax.OUT, "Folder for the night and its results (default demo_remscope)")
        .settings(Option.Group.values());
  }

  @Override
  int run(Call call, Terminal terminal) {
    Path out = call.out(Path.of("demo"));
    Path night = DemoNight.write(out, terminal.progress("Making the night"));
    terminal.note("The demo night is synthetic, and nobody's data: " + night);
    AnalyzeCommand.analyze(night, Optional.empty(), out, call.settings(), terminal);
    return DONE;
  }
}
