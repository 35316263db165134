package org.remscope.cli;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.remscope.base.InputException;
import org.remscope.study.internal.BatchOptions;
import org.remscope.study.internal.Faults;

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
      terminal.error(sentence(e));
      if (List.of(arguments).contains(BatchOptions.DEBUG.toString())) {
        terminal.trace(e);
      }
      return Subcommand.PROBLEM;
    } finally {
      terminal.flush();
    }
  }

  /** Whatever went wrong, as a sentence for the user. */
  static String sentence(Throwable problem) {
    if (problem instanceof InvalidPathException path) {
      return "%s: this is no file name here (%s). Rename the file, or run REMscope in a UTF-8 locale."
          .formatted(path.getInput(), path.getReason());
    }
    return problem instanceof InputException
        ? problem.getMessage()
        : Faults.sentence(problem, "Run it again").toString();
  }
}
