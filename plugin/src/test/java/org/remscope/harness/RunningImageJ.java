package org.remscope.harness;

import ij.IJ;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Window;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * ImageJ with its main window, in a JVM and on a screen of its own. A test runs macros and menu
 * commands in it, uses real keys and the mouse, and reads the windows' state through {@link
 * Probe}s. Input takes effect a little later, so follow it with {@link #await}.
 */
public final class RunningImageJ implements AutoCloseable {
  private static final int HANG_SECONDS = 180;
  private static final int POLL_MILLIS = 40;
  private static final Pattern TEST_CODE =
      Pattern.compile("test-classes|-tests\\.jar|junit|assertj|opentest4j|apiguardian");

  private final Display display;
  private final Process process;
  private final Path console;
  private final ExecutorService reader = Executors.newSingleThreadExecutor();

  /** What a macro added to the Log, and whether it was aborted. */
  public record MacroRun(String log, boolean aborted) {}

  RunningImageJ(Installation installation) throws IOException {
    Path home = installation.install();
    String launcherFile = Launcher.class.getName().replace('.', '/') + ".class";
    Path launcher = home.resolve("launcher").resolve(launcherFile);
    Files.createDirectories(launcher.getParent());
    try (InputStream code = Launcher.class.getResourceAsStream("/" + launcherFile)) {
      Files.copy(code, launcher, StandardCopyOption.REPLACE_EXISTING);
    }
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--add-opens=java.base/java.net=ALL-UNNAMED",
                "-cp",
                installation.classPath() + File.pathSeparator + home.resolve("launcher"),
                Launcher.class.getName(),
                home.toString(),
                ProbeServer.class.getName()));
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> TEST_CODE.matcher(entry).find())
        .forEach(entry -> arguments.add(Path.of(entry).toAbsolutePath().toString()));
    console = home.resolve("console.txt");
    display = installation.display();
    ProcessBuilder builder = installation.java(arguments).redirectError(console.toFile());
    builder.environment().put("DISPLAY", display.name());
    process = builder.start();
  }

  /** Quits as File > Quit does, which saves the preferences. Fails if a question holds it up. */
  public void quit() {
    // Later, so that this probe is still answered.
    run(
        () ->
            CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS)
                .execute(() -> IJ.doCommand("Quit")));
    process.onExit().orTimeout(1, TimeUnit.MINUTES).join();
    close();
  }

  /** Runs a macro to its end. */
  public MacroRun macro(String macro) {
    int before = log().length();
    boolean aborted =
        call(
            () -> {
              // ImageJ names the thread of a macro so, and behaves by that name.
              FutureTask<String> task = new FutureTask<>(() -> IJ.runMacro(macro));
              new Thread(task, "Macro$").start();
              return "[aborted]".equals(task.get());
            });
    String log = log();
    return new MacroRun(log.substring(Math.min(before, log.length())), aborted);
  }

  /** Starts a macro and returns at once. */
  public void startMacro(String macro) {
    run(() -> new Thread(() -> IJ.runMacro(macro), "Macro$").start());
  }

  /** Starts a command as choosing it from the menu does, and returns at once. */
  public void menu(String command) {
    run(() -> IJ.doCommand(command));
  }

  /** The answer of a probe that runs on ImageJ's event thread. */
  public <T> T ask(Probe<T> probe) {
    return call(
        () -> {
          FutureTask<T> task = new FutureTask<>(probe::get);
          EventQueue.invokeLater(task);
          return task.get();
        });
  }

  /** Does something on ImageJ's event thread. */
  public void run(Probe.Action action) {
    ask(
        () -> {
          action.run();
          return true;
        });
  }

  /** The answer of a probe that runs off the event thread. */
  @SuppressWarnings("unchecked") // The answer is what this very probe returned.
  public <T> T call(Probe<T> probe) {
    try {
      ProbeServer.send(ProbeServer.pack(probe), process.getOutputStream());
      byte[] bytes =
          reader
              .submit(() -> ProbeServer.receive(process.getInputStream()))
              .get(HANG_SECONDS, TimeUnit.SECONDS);
      ProbeServer.Answer answer = (ProbeServer.Answer) ProbeServer.unpack(bytes);
      if (!answer.failure().isEmpty()) {
        throw new AssertionError("In ImageJ: " + answer.failure());
      }
      return (T) answer.value();
    } catch (TimeoutException e) {
      process.destroyForcibly();
      throw new AssertionError("ImageJ hangs. " + console(), e);
    } catch (IOException | ClassNotFoundException | InterruptedException | ExecutionException e) {
      throw new AssertionError("The probe did not get through. " + console(), e);
    }
  }

  /** Waits until a condition, asked on the event thread, holds. */
  public void await(String what, Probe<Boolean> condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(HANG_SECONDS / 2);
    while (!ask(condition)) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError(
            "Waited in vain for "
                + what
                + ". Windows: "
                + titles()
                + "\nLog: "
                + log()
                + console());
      }
      IJ.wait(POLL_MILLIS);
    }
  }

  public void awaitLog(String text) {
    await(text + " in the Log", () -> String.valueOf(IJ.getLog()).contains(text));
  }

  /** Waits for the window whose title contains this text, and gives it the keyboard. */
  public void focus(String title) {
    await(
        "the focus in " + title,
        () -> {
          if (Windows.showing().stream()
              .noneMatch(window -> Windows.title(window).contains(title))) {
            return false;
          }
          Window window = Windows.titled(title);
          if (!window.isFocused()) {
            window.toFront();
            Objects.requireNonNullElse(window.getMostRecentFocusOwner(), window).requestFocus();
          }
          return window.isFocused();
        });
  }

  public void awaitClosed(String title) {
    await(
        title + " to close",
        () ->
            Windows.showing().stream().noneMatch(window -> Windows.title(window).contains(title)));
  }

  /** Holds these keys, from {@link java.awt.event.KeyEvent}, down together. */
  public void press(int... keys) {
    use(hands -> hands.press(keys));
  }

  public void click(Point onScreen) {
    drag(onScreen, onScreen);
  }

  public void drag(Point from, Point to) {
    use(hands -> hands.drag(from, to));
  }

  /** Negative notches turn the wheel away from the user. */
  public void wheel(Point at, int notches) {
    use(hands -> hands.wheel(at, notches));
  }

  public void hover(Point at) {
    wheel(at, 0);
  }

  public Color colourAt(Point onScreen) {
    return new Color(call(() -> new Hands().colour(onScreen)));
  }

  public void screenshot(Path png) {
    String file = png.toAbsolutePath().toString();
    use(hands -> hands.screenshot(file));
  }

  public List<String> titles() {
    return ask(() -> Windows.showing().stream().map(Windows::title).toList());
  }

  public String log() {
    return call(() -> Objects.toString(IJ.getLog(), ""));
  }

  /** What the JVM printed; an uncaught exception on the event thread shows here. */
  public String console() {
    try {
      return Files.readString(console, StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private interface Gesture extends java.io.Serializable {
    void make(Hands hands) throws IOException;
  }

  private void use(Gesture gesture) {
    call(
        () -> {
          gesture.make(new Hands());
          return true;
        });
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
    reader.shutdownNow();
    display.close();
  }
}
