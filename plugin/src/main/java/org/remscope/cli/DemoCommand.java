package org.remscope.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.remscope.demo.DemoNight;
import org.remscope.internal.settings.Option;

/** {@code demo}. */
final class DemoCommand implements Subcommand {
  @Override
  public String name() {
    return "demo";
  }

  @Override
  public String summary() {
    return "Write a synthetic night and analyze it";
  }

  @Override
  public void declare(Syntax options) {
    options
        .value(Syntax.OUT, "DIR", "Folder for the night and its results (default demo_remscope)")
        .settings(Option.Group.values());
  }

  @Override
  public int run(Call call, Terminal terminal) {
    Path out = call.out(Path.of("demo"));
    Path night = DemoNight.write(out, terminal.progress("Making the night"));
    terminal.note("The demo night is synthetic, and nobody's data: " + night);
    AnalyzeCommand.analyze(night, Optional.empty(), out, call.settings(), terminal);
    return DONE;
  }
}
