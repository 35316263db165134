package org.remscope.cli;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.export.ResultFolder;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.settings.Option;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** What the user asked a command to do. */
final class Call {
  private final Subcommand command;
  private final ParseResult parsed;
  private final Settings settings;

  Call(Subcommand command, ParseResult parsed) {
    this.command = command;
    this.parsed = parsed;
    Settings given = Settings.defaults();
    for (Option<?> setting : Steps.options()) {
      OptionSpec option = parsed.matchedOption(setting.toString());
      if (option != null) {
        try {
          given =
              given.with(
                  setting,
                  setting.isFlag()
                      ? option.<Boolean>getValue().toString()
                      : String.join("; ", option.stringValues()));
        } catch (InputException e) {
          throw new WrongCall(e.getMessage());
        }
      }
    }
    settings = given;
  }

  Subcommand command() {
    return command;
  }

  Settings settings() {
    return settings;
  }

  List<Path> inputs() {
    List<Path> paths = new ArrayList<>();
    for (PositionalParamSpec positional : parsed.commandSpec().positionalParameters()) {
      for (String text : positional.stringValues()) {
        paths.add(Path.of(text));
      }
    }
    return paths;
  }

  Path input() {
    return inputs().get(0);
  }

  Optional<String> text(String option) {
    return Optional.ofNullable(parsed.matchedOptionValue(option, null));
  }

  boolean has(String option) {
    return parsed.hasMatchedOption(option);
  }

  /** A pattern for file names, checked. */
  Optional<String> glob(String option) {
    Optional<String> glob = text(option);
    try {
      if (glob.isPresent()) {
        FileSystems.getDefault().getPathMatcher("glob:" + glob.get());
      }
      return glob;
    } catch (IllegalArgumentException e) {
      throw new WrongCall(
          option + " cannot be '" + glob.get() + "'. Give a pattern such as 'SC40*'.");
    }
  }

  Optional<Path> path(String option) {
    Optional<String> text = text(option);
    return text.isPresent() ? Optional.of(Path.of(text.get())) : Optional.empty();
  }

  /** The folder of --out, else NAME_remscope in the working folder. */
  Path out(Path namedAfter) {
    return path(Syntax.OUT)
        .orElse(Path.of(ResultFolder.defaultName(namedAfter.toAbsolutePath().normalize())));
  }
}
