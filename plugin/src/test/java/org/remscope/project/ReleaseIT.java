package org.remscope.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.harness.Installation;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.Run;

/** The zip as a lab gets it, unpacked outside the checkout. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs the launcher for Linux and macOS")
class ReleaseIT {
  private static final Pattern LINK = Pattern.compile("(?:href|src)=\"([^\":#]*)(?:#([^\"]*))?\"");

  @TempDir static Path lab;
  private static String version;
  private static Path release;
  @TempDir Path work;

  @BeforeAll
  static void unpack() throws IOException {
    String pom = Files.readString(Prerequisites.project("pom.xml"));
    version = pom.split("</?version>")[1];
    String name = "REMscope-" + version;
    Path into = Files.createDirectory(lab.resolve("Zoë's sleep lab"));
    release = into.resolve(name);
    Path file = Prerequisites.project("plugin/target/" + name + ".zip");
    try (FileSystem zip =
            FileSystems.newFileSystem(file, Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(zip.getPath(name))) {
      for (Path entry : entries.toList()) {
        Path copy = Files.copy(entry, into.resolve(entry.toString()));
        Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(entry));
      }
    }
  }

  /** The launcher through two links, with no locale and no cache. */
  private ProcessBuilder launcher(String... arguments) throws IOException {
    Path bin = Files.createTempDirectory(work, "my bin");
    Files.createSymbolicLink(bin.resolve("link"), release.resolve("remscope"));
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Files.createSymbolicLink(bin.resolve("remscope"), Path.of("link")).toString());
    ProcessBuilder builder = new ProcessBuilder(command).directory(work.toFile());
    builder.environment().keySet().retainAll(List.of("PATH"));
    builder.environment().put("JAVA_HOME", Installation.jdks().get(0).toString());
    return builder;
  }

  private static Run with(String variable, Object value, ProcessBuilder builder) {
    builder.environment().put(variable, value.toString());
    return Run.of(builder);
  }

  private void runsTheDemo(Path java) throws IOException {
    Path out = Files.createTempDirectory(work, "é $HOME * \"a\"");
    Run run = with("JAVA_HOME", java, launcher("demo", "--out", out.toString()));
    assertThat(run.status()).as(java + run.err()).isZero();
    assertThat(run.out()).contains("phasic");
    assertThat(run.out() + run.err()).doesNotContain("WARNING", "[warning]", "VM warning");
    assertThat(out).isDirectoryRecursivelyContaining("glob:**/report.html");
  }

  @Test
  void theLauncherRunsTheDemoOnEachJava() throws IOException {
    for (Path java : Installation.jdks()) {
      runsTheDemo(java);
    }
  }

  @Test
  void theLauncherRunsTheDemoOnJava8() throws IOException {
    runsTheDemo(Installation.in(work).underJava8().jdk());
  }

  @Test
  void theLauncherPassesOnTheStatusAndTheMemory() throws IOException {
    Run wrong = Run.of(launcher("analyze", "--no-such"));
    assertThat(wrong.status()).isEqualTo(2);
    assertThat(wrong.err()).contains("run: remscope analyze --help");
    ProcessBuilder flags = launcher("--version");
    flags.environment().put("JAVA_TOOL_OPTIONS", "-XX:+PrintCommandLineFlags -XX:+UseG1GC");
    assertThat(with("REMSCOPE_MEMORY", "64m", flags).out())
        .contains("MaxHeapSize=" + (64 << 20), "REMscope " + version);
    assertThat(with("REMSCOPE_MEMORY", "4 GB", launcher("--version")).err())
        .contains("such as 800m or 4g");
  }

  @Test
  @DisabledOnOs(value = OS.MAC, disabledReason = "the launcher may find a Fiji in /Applications")
  void withNoJavaTheLauncherSaysSoUntilFijiLiesBesideIt() throws IOException {
    Path tools = Files.createDirectory(work.resolve("tools"));
    for (String tool : List.of("dirname", "readlink", "locale")) {
      Files.createSymbolicLink(tools.resolve(tool), Prerequisites.program(tool));
    }
    ProcessBuilder builder = launcher("--version");
    builder.environment().remove("JAVA_HOME");
    Run none = with("PATH", tools, builder);
    assertThat(none.status()).isEqualTo(1);
    assertThat(none.err()).contains("found no Java");

    Path java = Files.createDirectories(release.resolveSibling("Fiji.app/java/linux-amd64/jdk"));
    Files.createSymbolicLink(java.resolve("jre"), Installation.jdks().get(0));
    assertThat(Run.of(builder).out()).contains("REMscope " + version);
  }

  @Test
  void theClassArchiveIsMadeOnceAndHarmsNoRun() throws IOException, InterruptedException {
    Path cache = work.resolve("cache");
    Run quiet = new Run(0, "REMscope " + version + "\n", "");
    Path unwritable = Files.createFile(work.resolve("file")).resolve("cache");
    assertThat(with("REMSCOPE_CACHE", unwritable, launcher("--version"))).isEqualTo(quiet);
    assertThat(
            Stream.of(launcher("--version"), launcher("--version"), launcher("--version"))
                .parallel()
                .map(builder -> with("REMSCOPE_CACHE", cache, builder)))
        .containsOnly(quiet);
    List<Path> folders = files(cache);
    assertThat(folders).hasSize(1);
    for (int waits = 0; Files.exists(folders.get(0).resolve("work")) && waits < 3000; waits++) {
      Thread.sleep(100);
    }
    Path archive = folders.get(0).resolve("classes.jsa");
    Prerequisites.require(Files.exists(archive), "this Java makes no class-data archive");

    ProcessBuilder logged = launcher("--version");
    logged.environment().put("JDK_JAVA_OPTIONS", "-Xlog:class+load");
    assertThat(with("REMSCOPE_CACHE", cache, logged).out())
        .contains("org.remscope.cli.Main source: shared objects file");
    Files.delete(archive);
    Files.writeString(archive, "damaged");
    assertThat(with("REMSCOPE_CACHE", cache, launcher("--version"))).isEqualTo(quiet);
  }

  @Test
  void aComputerWithoutSqliteIsToldSo() throws IOException {
    Run run =
        with(
            "JAVA_TOOL_OPTIONS",
            "-Dorg.sqlite.osinfo.architecture=riscv64 -Djava.library.path=none",
            launcher("demo", "--no-plots", "--database"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("no SQLite for this kind of computer").doesNotContain("\tat ");
  }

  @Test
  void itsJarRunsTheMenuInImageJ() throws IOException {
    assertThat(release.resolve("REMscope_.jar")).hasSameBinaryContentAs(Installation.jar());
    String macro = Files.readString(release.resolve("macros/demo-night.ijm"));
    Run run = Installation.in(work).batch(macro + "print('bouts ' + Table.size('REM bouts'));");
    assertThat(run.out()).as(run.err()).containsPattern("bouts [1-9]");
  }

  @Test
  void everyLinkOfTheManualLeadsSomewhere() throws IOException {
    List<String> broken = new ArrayList<>();
    List<Path> pages =
        files(release.resolve("manual")).stream()
            .filter(file -> file.toString().endsWith(".html"))
            .toList();
    assertThat(pages).hasSizeGreaterThan(10);
    for (Path page : pages) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        String anchor = link.group(2);
        if (!Files.exists(target)
            || (anchor != null && !Files.readString(target).contains("id=\"" + anchor + "\""))) {
          broken.add(page.getFileName() + ": " + link.group());
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theOtherFilesAreThereAndNameThisRelease() {
    assertThat(release.resolve("CITATION.cff")).content().contains("\nversion: " + version + "\n");
    assertThat(release.resolve("manual/installing.html"))
        .content()
        .contains("REMscope-" + version + ".zip");
    assertThat(release.resolve("remscope.cmd")).content().doesNotContainPattern("[^\r]\n|\r\r");
    assertThat(List.of("Snakefile", "LICENSE.txt", "licenses/LGPL-2.1.txt", "START-HERE.html"))
        .allMatch(name -> Files.exists(release.resolve(name)));
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
