package org.remscope.cli;

import java.util.Optional;
import org.remscope.internal.measures.CustomStep;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.settings.Option;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** What a command takes. Declared in code, as reading annotations would slow every start. */
final class Syntax {
  static final Option<Optional<String>> OUT =
      Option.ofCall(
          "out", "DIR", "Results folder", "Folder for the results (default NAME_remscope)");

  private final CommandSpec spec;

  Syntax(CommandSpec spec) {
    this.spec = spec;
  }

  Syntax input(String label, String help) {
    spec.addPositional(positional(label, help).index("0").arity("1").type(String.class).build());
    return this;
  }

  Syntax inputs(String label, String help) {
    spec.addPositional(positional(label, help).arity("1..*").type(String[].class).build());
    return this;
  }

  private static PositionalParamSpec.Builder positional(String label, String help) {
    return PositionalParamSpec.builder().paramLabel(label).description(help).required(true);
  }

  /** The settings of these groups. */
  Syntax settings(Option.Group... groups) {
    Steps.options(groups).forEach(this::setting);
    return this;
  }

  Syntax setting(Option<?> setting) {
    return setting(setting, setting.help());
  }

  /** With this command's own help for it. */
  Syntax setting(Option<?> setting, String help) {
    OptionSpec.Builder option = OptionSpec.builder(setting.toString());
    if (setting.isFlag()) {
      option.type(boolean.class).description(help);
    } else {
      String usual =
          setting.defaultText().isEmpty() ? "" : " (default " + setting.defaultText() + ")";
      option.type(setting.equals(CustomStep.SUBSTAGE) ? String[].class : String.class);
      option.arity("1").paramLabel(setting.type().valueLabel()).description(help + usual);
    }
    spec.addOption(option.build());
    return this;
  }
}
