package org.remscope.cli;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The command line: {@code java -jar REMscope_.jar COMMAND}. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    OptionalInt again = Utf8Restart.whereNeeded(arguments);
    System.exit(again.isPresent() ? again.getAsInt() : run(Terminal.ofProcess(), arguments));
  }

  /** Runs a call and gives its exit status. */
  static int run(Terminal terminal, String... arguments) {
    List<Subcommand> commands =
        List.of(
            new AnalyzeCommand(),
            new CyclesCommand(),
            new InfoCommand(),
            new BatchCommand(),
            new CollectCommand(),
            new DemoCommand());
    try {
      Optional<Call> call = new CallParser(commands, terminal).parse(arguments);
      return call.isPresent() ? call.get().command().run(call.get(), terminal) : Subcommand.DONE;
    } catch (WrongCall e) {
      terminal.error(e.getMessage());
      return Subcommand.WRONG_CALL;
    } catch (RuntimeException | Error e) {
      terminal.error(Problems.sentence(e));
      if (List.of(arguments).contains(CallParser.DEBUG)) {
        terminal.trace(e);
      }
      return Subcommand.PROBLEM;
    } finally {
      terminal.flush();
    }
  }
}
