package org.remscope.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.remscope.base.Version;
import org.remscope.study.internal.BatchOptions;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the arguments, and answers requests for help. */
final class CallParser {

  // The launchers give their own name.
  private static final String PROGRAM =
      System.getProperty("remscope.program", "java -jar REMscope_.jar");
  private static final int HELP_WIDTH = 100;
  private static final int OPTION_WIDTH = 30;

  private final List<Subcommand> commands;
  private final Terminal terminal;

  CallParser(List<Subcommand> commands, Terminal terminal) {
    this.commands = commands;
    this.terminal = terminal;
  }

  /** The call; empty where help was asked for and has been given. */
  Optional<Call> parse(String... arguments) {
    List<String> rest = new ArrayList<>(List.of(arguments));
    if (rest.indexOf(BatchOptions.DEBUG.toString()) == 0) {
      rest.remove(0);
    }
    if (rest.isEmpty()) {
      throw new WrongCall("Name a command.\n\n" + overview());
    }
    String name = rest.remove(0);
    if (name.equals("--version") || name.equals("-V")) {
      terminal.result("REMscope " + Version.text());
      return Optional.empty();
    }
    if (List.of("--help", "-h", "help").contains(name)) {
      if (!rest.isEmpty()) {
        return parse(rest.get(0), "--help");
      }
      terminal.result(overview());
      return Optional.empty();
    }
    for (Subcommand command : commands) {
      if (command.name.equals(name)) {
        return parse(command, rest);
      }
    }
    throw new WrongCall("There is no command '" + name + "'.\n\n" + overview());
  }

  private Optional<Call> parse(Subcommand command, List<String> arguments) {
    // Looking for Groovy and for types that no option has would slow every start.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*,java.nio.*");
    CommandSpec spec = CommandSpec.create().name(PROGRAM + " " + command.name);
    spec.usageMessage().description(command.summary + ".%n").sortOptions(false);
    spec.usageMessage()
        .abbreviateSynopsis(true)
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(OPTION_WIDTH);
    // A file's name may start with @.
    spec.parser().expandAtFiles(false);
    Syntax syntax = new Syntax(spec);
    command.declare(syntax);
    syntax.setting(BatchOptions.DEBUG);
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help").build());
    CommandLine line = new CommandLine(spec);
    try {
      ParseResult parsed = line.parseArgs(arguments.toArray(new String[0]));
      if (parsed.isUsageHelpRequested()) {
        terminal.result(line.setSeparator(" ").getUsageMessage().stripTrailing());
        return Optional.empty();
      }
      return Optional.of(new Call(command, parsed));
    } catch (ParameterException e) {
      String guess =
          e instanceof UnmatchedArgumentException unknown && !unknown.getSuggestions().isEmpty()
              ? " Did you mean " + String.join(" or ", unknown.getSuggestions()) + "?"
              : "";
      throw new WrongCall(
          e.getMessage() + "." + guess + " For the usage, run: " + spec.name() + " --help");
    }
  }

  private String overview() {
    StringBuilder text = new StringBuilder("Usage: " + PROGRAM + " COMMAND [OPTIONS]\n");
    text.append("Sleep cycles and REM microstructure from EDF recordings.\n\n");
    for (Subcommand command : commands) {
      text.append(String.format(Locale.ROOT, "  %-9s%s\n", command.name, command.summary));
    }
    return text
        + "\nCOMMAND --help lists a command's options, and --version names the release."
        + "\nFor the viewer, put REMscope_.jar into the plugins folder of ImageJ or Fiji.";
  }
}
