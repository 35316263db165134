package org.remscope.harness;

import java.awt.Dimension;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.Run;

/**
 * Real ImageJ in a folder outside the checkout, with only the built jar in its plugins folder. The
 * folder is also the working directory and the home directory, so ImageJ's preferences stay there.
 *
 * @param scale 2 for a screen of double resolution
 * @param libraries jars that come before the plugin on the class path, as Fiji's do
 */
public record Installation(
    Path folder,
    Path jdk,
    List<String> javaOptions,
    int scale,
    Path imagej,
    List<Path> libraries,
    Dimension screen) {

  /** Under the first of {@link #jdks()}. */
  public static Installation in(Path folder) {
    return new Installation(
        folder,
        jdks().get(0),
        List.of(),
        1,
        Prerequisites.project("plugin/target/host/ij.jar"),
        List.of(),
        new Dimension(1280, 720));
  }

  /** The Java homes in REMSCOPE_TEST_JDKS, else the running one. */
  public static List<Path> jdks() {
    String homes = System.getenv().getOrDefault("REMSCOPE_TEST_JDKS", "");
    return Stream.of(
            (homes.isBlank() ? System.getProperty("java.home") : homes).split(File.pathSeparator))
        .map(Path::of)
        .toList();
  }

  public static Path jar() {
    return Prerequisites.project("plugin/target/REMscope_.jar");
  }

  public Installation under(Path otherJdk) {
    return new Installation(folder, otherJdk, javaOptions, scale, imagej, libraries, screen);
  }

  public Installation withJavaOptions(String... options) {
    return new Installation(folder, jdk, List.of(options), scale, imagej, libraries, screen);
  }

  public Installation onLaptop() {
    return new Installation(
        folder, jdk, javaOptions, scale, imagej, libraries, new Dimension(1366, 768));
  }

  public Installation atScale(int otherScale) {
    return new Installation(folder, jdk, javaOptions, otherScale, imagej, libraries, screen);
  }

  /** In ImageJ 1.53t, the oldest that REMscope runs in. */
  public Installation inOldImageJ() {
    Path old = Prerequisites.project("plugin/target/tools/ij-1.53t.jar");
    return new Installation(folder, jdk, javaOptions, scale, old, libraries, screen);
  }

  public Installation besideOldSqlite() {
    Path old = Prerequisites.project("plugin/target/tools/sqlite-jdbc-3.28.0.jar");
    return new Installation(folder, jdk, javaOptions, scale, imagej, List.of(old), screen);
  }

  /** Under the Java home in REMSCOPE_TEST_JAVA8, where only batch and headless runs work. */
  public Installation underJava8() {
    String home = System.getenv().getOrDefault("REMSCOPE_TEST_JAVA8", "");
    Prerequisites.require(!home.isBlank(), "REMSCOPE_TEST_JAVA8 names no Java 8");
    return under(Path.of(home));
  }

  /** Starts ImageJ with its main window. */
  public RunningImageJ start() {
    try {
      return new RunningImageJ(this);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a macro as ImageJ's {@code -batch} does. The Log is the standard output. */
  public Run batch(String macro) {
    try (Display display = display()) {
      ProcessBuilder builder = batchCommand(macro, List.of());
      builder.environment().put("DISPLAY", display.name());
      return Run.of(builder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same without any display. */
  public Run headless(String macro) {
    try {
      return Run.of(
          batchCommand(macro, List.of("-Djava.awt.headless=true", "-Dplugins.dir=" + home())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs the jar's command line in the same folder, under the same JDK. */
  public Run commandLine(String... arguments) {
    List<String> all = new ArrayList<>(List.of("-jar", jar().toString()));
    all.addAll(List.of(arguments));
    return Run.of(java(all));
  }

  private ProcessBuilder batchCommand(String macro, List<String> options) throws IOException {
    Path file = Files.writeString(install().resolve("test.ijm"), macro, StandardCharsets.UTF_8);
    List<String> arguments = new ArrayList<>(options);
    arguments.addAll(
        List.of(
            "-cp",
            classPath(),
            "ij.ImageJ",
            "-ijpath",
            home().toString(),
            "-batch",
            file.toString()));
    return java(arguments);
  }

  String classPath() {
    return Stream.concat(Stream.of(home().resolve("ij.jar")), libraries.stream())
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  Display display() throws IOException {
    try (Stream<Path> files = Files.walk(jdk.toRealPath(), 5)) {
      Prerequisites.require(
          files.anyMatch(file -> file.endsWith("libawt_xawt.so")),
          jdk + " cannot open windows on X11");
    }
    return new Display(screen.width * scale, screen.height * scale);
  }

  Path home() {
    return folder.resolve("ImageJ");
  }

  Path install() throws IOException {
    Path plugins = Files.createDirectories(home().resolve("plugins"));
    Files.copy(jar(), plugins.resolve("REMscope_.jar"), StandardCopyOption.REPLACE_EXISTING);
    Files.copy(imagej, home().resolve("ij.jar"), StandardCopyOption.REPLACE_EXISTING);
    return home();
  }

  ProcessBuilder java(List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(jdk.resolve("bin/java").toString());
    command.add("-Duser.home=" + home());
    command.add("-Dsun.java2d.uiScale=" + scale);
    command.addAll(javaOptions);
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().remove("DISPLAY");
    return builder;
  }
}
