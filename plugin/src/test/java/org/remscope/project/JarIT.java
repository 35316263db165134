package org.remscope.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.codehaus.mojo.animal_sniffer.ClassListBuilder;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;
import org.codehaus.mojo.animal_sniffer.logging.PrintWriterLogger;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.harness.Installation;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.Run;

/** The finished jar must load on Java 8, beside whatever else Fiji has. */
class JarIT {
  private static final int JAVA_8 = 52;
  private final Path jar = Prerequisites.project("plugin/target/REMscope_.jar");

  private List<String> names() throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.stream().filter(entry -> !entry.isDirectory()).map(JarEntry::getName).toList();
    }
  }

  @Test
  void noClassIsNewerThanJava8OrUsesAStandInThatIsNotFinished() throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      for (String name : names()) {
        if (name.endsWith(".class")) {
          try (InputStream in = file.getInputStream(file.getEntry(name))) {
            byte[] bytes = in.readAllBytes();
            assertThat(new String(bytes, StandardCharsets.ISO_8859_1).contains("MissingStubError"))
                .as(name)
                .isFalse();
            assertThat(ByteBuffer.wrap(bytes).getShort(6))
                .as(name)
                .isLessThanOrEqualTo((short) JAVA_8);
          }
        }
      }
    }
  }

  /** Lowering puts this error where it has no stand-in, as for SplittableRandom. */
  @Test
  void loweringLeftNoHoles() throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      for (String name : names()) {
        try (InputStream in = file.getInputStream(file.getEntry(name))) {
          String code = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
          assertThat(code.contains("MissingStubError")).as(name).isFalse();
        }
      }
    }
  }

  @Test
  void nothingUsesWhatJava8Lacks() throws IOException {
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    PrintWriterLogger log =
        new PrintWriterLogger(new PrintStream(said, true, StandardCharsets.UTF_8));
    ClassListBuilder own = new ClassListBuilder(log);
    own.process(jar.toFile());
    Set<String> elsewhere = new HashSet<>(own.getPackages());
    // The hosts, and what the libraries use only where it is present or for formats we never read.
    elsewhere.addAll(
        List.of(
            "ij.*",
            "org.scijava.*",
            "org.slf4j.*",
            "javax.servlet.*",
            "org.osgi.*",
            "org.tukaani.*",
            "org.brotli.*",
            "com.github.luben.*",
            "org.objectweb.*"));
    try (InputStream java8 =
        Files.newInputStream(Prerequisites.project("plugin/target/tools/java18.signature"))) {
      SignatureChecker checker = new SignatureChecker(java8, elsewhere, log);
      checker.setSourcePath(List.of());
      checker.setAnnotationTypes(List.of());
      checker.process(jar.toFile());
      assertThat(checker.isSignatureBroken()).as(said.toString(StandardCharsets.UTF_8)).isFalse();
    }
  }

  /** The build drops the classes that nothing names, and a library may load one by its name. */
  @Test
  void theTrimmedLibrariesStillReadEachKindOfFile(@TempDir Path folder) throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve("night.xlsx"));
        Workbook workbook = new Workbook(out, "test", null)) {
      Worksheet sheet = workbook.newWorksheet("stages");
      for (int row = 0; row < 3; row++) {
        sheet.value(row, 0, List.of("W", "N2", "R").get(row));
      }
    }
    Files.writeString(folder.resolve("night.json"), "[0, 2, 5]");
    Files.writeString(folder.resolve("night.csv"), "epoch,stage\n1,\"W\"\n2,\"N2\"\n3,\"R\"\n");
    Files.writeString(
        folder.resolve("night.xml"),
        "<CMPStudyConfig><EpochLength>30</EpochLength><SleepStages><SleepStage>0</SleepStage>"
            + "<SleepStage>2</SleepStage><SleepStage>5</SleepStage></SleepStages></CMPStudyConfig>");
    for (String type : List.of("xlsx", "json", "csv", "xml")) {
      Run run = Installation.in(folder).commandLine("info", "night." + type);
      assertThat(run.out()).as(run.err()).contains("W 1, N1 0, N2 1, N3 0, R 1");
    }
  }

  @Test
  void librariesAreOutOfFijisWayAndKeepTheirNotices() throws IOException {
    assertThat(names().stream().filter(name -> name.endsWith(".class")))
        .allMatch(name -> name.startsWith("org/remscope/") || name.startsWith("org/sqlite/"));
    assertThat(names())
        .noneMatch(name -> name.startsWith("META-INF/services/"))
        .contains(
            "plugins.config",
            "META-INF/LICENSE",
            "META-INF/licenses/README.txt",
            "META-INF/licenses/LGPL-2.1.txt")
        .anyMatch(name -> name.matches("META-INF/licenses/commons-math3.*/NOTICE.txt"));
  }
}
