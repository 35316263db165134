package org.remscope.cli;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.remscope.base.Progress;

/** Results go to standard output; choices, warnings, errors and questions to standard error. */
final class Terminal {
  private static final int BAR_WIDTH = 30;
  private static final long REDRAW_NANOS = 100_000_000;

  private final PrintWriter out;
  private final PrintWriter err;
  private final Optional<BufferedReader> keyboard;
  private int barLength;
  private long drawnNanos = System.nanoTime();

  /** The keyboard is empty where nobody is watching. */
  Terminal(Writer out, Writer err, Optional<BufferedReader> keyboard) {
    this.out = new PrintWriter(out, true);
    this.err = new PrintWriter(err, true);
    this.keyboard = keyboard;
  }

  static Terminal ofProcess() {
    String name =
        System.getProperty(
            "stdout.encoding",
            System.getProperty("sun.stdout.encoding", Charset.defaultCharset().name()));
    Charset charset = Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8;
    if (charset.equals(StandardCharsets.US_ASCII)) {
      // That means that no locale was set, and it would turn µV into ?V.
      charset = StandardCharsets.UTF_8;
    }
    return new Terminal(
        new OutputStreamWriter(System.out, charset),
        new OutputStreamWriter(System.err, charset),
        isWatched()
            ? Optional.of(new BufferedReader(new InputStreamReader(System.in, charset)))
            : Optional.empty());
  }

  @SuppressWarnings("SystemConsoleNull")
  private static boolean isWatched() {
    Console console = System.console();
    try {
      // Java 22 to 24 have a console without a terminal too, and this method to tell.
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  synchronized void result(String text) {
    clearBar();
    out.println(text);
  }

  synchronized void note(String text) {
    clearBar();
    err.println(text);
  }

  void notes(List<String> choices, List<String> warnings) {
    for (String choice : choices) {
      note(choice);
    }
    for (String warning : warnings) {
      note("Warning: " + warning);
    }
  }

  void error(String text) {
    note("Error: " + text);
  }

  void trace(Throwable problem) {
    problem.printStackTrace(err);
  }

  boolean canAsk() {
    return keyboard.isPresent();
  }

  /** The line that the user types; empty at the end of the input. */
  synchronized Optional<String> ask(String question) {
    clearBar();
    err.print(question);
    err.flush();
    try {
      return Optional.ofNullable(keyboard.orElseThrow().readLine());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  Progress progress(String what) {
    return keyboard.isPresent() ? fraction -> bar(fraction, what) : Progress.NONE;
  }

  /** Draws the progress bar with a text after it, on a terminal only. */
  synchronized void bar(double fraction, String text) {
    if (keyboard.isEmpty() || System.nanoTime() - drawnNanos < REDRAW_NANOS) {
      return;
    }
    drawnNanos = System.nanoTime();
    double done = Math.max(0, Math.min(1, fraction));
    int filled = (int) (done * BAR_WIDTH);
    String bar = "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled);
    String line = "[" + bar + "] " + (int) (100 * done) + " % " + text;
    err.print("\r" + line + " ".repeat(Math.max(0, barLength - line.length())));
    err.flush();
    barLength = line.length();
  }

  private void clearBar() {
    if (barLength > 0) {
      err.print("\r" + " ".repeat(barLength) + "\r");
      err.flush();
      barLength = 0;
    }
  }

  synchronized void flush() {
    clearBar();
    out.flush();
    err.flush();
  }
}
