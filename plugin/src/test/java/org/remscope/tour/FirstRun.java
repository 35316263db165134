package org.remscope.tour;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/**
 * What {@code mvn -Pdemo package} runs once the jar is built: the demo night on the command line,
 * and then in ImageJ where there is a display. It is started from source, so it stands alone.
 */
public final class FirstRun {
  private static final Path JAR = Path.of("plugin", "target", "REMscope_.jar");
  private static final Path IMAGEJ = Path.of("plugin", "target", "host").toAbsolutePath();
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private FirstRun() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    // A bare JDK may have no fonts. The first run then says so, and the second still has the table.
    if (!remscope("demo") && !remscope("demo", "--no-plots")) {
      System.exit(1);
    }
    System.out.println("The plugin, for the plugins folder of ImageJ or Fiji: " + JAR);
    if (GraphicsEnvironment.isHeadless()) {
      System.out.println("There is no display, so ImageJ is not opened.");
    } else {
      System.out.println("ImageJ is opening the demo night. REMscope is in its Plugins menu.");
      openImageJ();
    }
  }

  private static boolean remscope(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(JAVA, "-jar", JAR.toString()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).inheritIO().start().waitFor() == 0;
  }

  private static void openImageJ() throws IOException {
    Path plugins = Files.createDirectories(IMAGEJ.resolve("plugins"));
    Files.copy(JAR, plugins.resolve(JAR.getFileName()), StandardCopyOption.REPLACE_EXISTING);
    Path macro =
        Files.writeString(
            IMAGEJ.resolve("demo.ijm"),
            "run('Open Demo Night');\nrun('Analyze REM Microstructure...', 'method=package');\n");
    // Port 0 keeps the macro from going to an ImageJ that is already open, and has no REMscope.
    new ProcessBuilder(
            JAVA,
            "-jar",
            IMAGEJ.resolve("ij.jar").toString(),
            "-port0",
            "-ijpath",
            IMAGEJ.toString(),
            "-macro",
            macro.toString())
        .redirectErrorStream(true)
        .redirectOutput(IMAGEJ.resolve("imagej.log").toFile())
        .start();
  }
}
