package org.remscope.cli;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.export.ResultFolder;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OptionValues;
import picocli.CommandLine.Model.OptionSpec;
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
    require(Steps::check);
  }

  /** Makes a wrong call of settings that the check refuses. */
  void require(Consumer<OptionValues> check) {
    try {
      check.accept(settings.values());
    } catch (InputException e) {
      throw new WrongCall(e.getMessage());
    }
  }

  Subcommand command() {
    return command;
  }

  Settings settings() {
    return settings;
  }

  List<Path> inputs() {
    return parsed.commandSpec().positionalParameters().stream()
        .flatMap(positional -> positional.stringValues().stream())
        .map(Path::of)
        .toList();
  }

  Path input() {
    return inputs().get(0);
  }

  private Optional<String> text(Option<?> option) {
    return Optional.ofNullable(parsed.matchedOptionValue(option.toString(), null));
  }

  boolean has(Option<?> option) {
    return parsed.hasMatchedOption(option.toString());
  }

  /** A whole number from 1, checked. */
  Optional<Integer> count(Option<?> option) {
    Optional<String> text = text(option);
    if (text.isPresent() && !text.get().matches("0*[1-9]\\d{0,8}")) {
      throw new WrongCall(option + " cannot be '" + text.get() + "'. Give a whole number from 1.");
    }
    return text.map(Integer::valueOf);
  }

  /** A pattern for file names, checked. */
  Optional<String> glob(Option<?> option) {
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

  Optional<Path> path(Option<?> option) {
    return text(option).map(Path::of);
  }

  /** The folder of --out, else NAME_remscope in the working folder. */
  Path out(Path namedAfter) {
    return path(Syntax.OUT)
        .orElse(Path.of(ResultFolder.defaultName(namedAfter.toAbsolutePath().normalize())));
  }
}
