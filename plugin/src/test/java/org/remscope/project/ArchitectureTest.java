package org.remscope.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.remscope.cycles.CycleDetection;
import org.remscope.database.EventDatabase;
import org.remscope.microstructure.BoutSpans;
import org.remscope.microstructure.EegResult;
import org.remscope.microstructure.EyeMovements;

class ArchitectureTest {
  /** A room may use only those before it. */
  private static final List<String> ORDER =
      List.of(
          "message",
          "base",
          "settings",
          "recording",
          "text",
          "edf",
          "brainvision",
          "formats",
          "scoring",
          "signal",
          "cycles",
          "microstructure",
          "database",
          "step",
          "artefacts",
          "eyes",
          "heart",
          "measures",
          "analysis",
          "export",
          "store",
          "demo",
          "statistics",
          "study",
          "chart",
          "report",
          "viewer",
          "imagej",
          "cli");

  private static final int ENGINE_END = ORDER.indexOf("chart");
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("org.remscope");

  private static String[] packages(int from, int to) {
    return ORDER.subList(from, to).stream()
        .flatMap(
            name ->
                Stream.of("org.remscope." + name + "..", "org.remscope.internal." + name + ".."))
        .toArray(String[]::new);
  }

  @Test
  void dataFlowsOneWay() {
    assertThat(
            PRODUCT.stream()
                .map(JavaClass::getPackageName)
                .map(name -> name.replace(".internal", "").split("\\.")[2])
                .distinct())
        .containsExactlyInAnyOrderElementsOf(ORDER);
    for (int i = 1; i < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(0, i))
          // The released way in forwards to the list of formats.
          .and()
          .doNotHaveFullyQualifiedName("org.remscope.edf.Recordings")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(i, ORDER.size()))
          .check(PRODUCT);
    }
  }

  @Test
  void theReadersOfScoringFormNoCycle() {
    slices()
        .matching("org.remscope.scoring.internal.(*)..")
        .should()
        .beFreeOfCycles()
        .check(PRODUCT);
  }

  @Test
  void thePluginsPackagesFormNoCycle() {
    slices()
        .matching("org.remscope.(**)")
        .should()
        .beFreeOfCycles()
        .check(
            PRODUCT.that(
                JavaClass.Predicates.resideInAnyPackage(packages(ENGINE_END, ORDER.size()))));
  }

  @Test
  void theEngineNeitherDrawsNorPrints() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(0, ENGINE_END))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "javax.swing..", "org.jfree..")
        .orShould(ACCESS_STANDARD_STREAMS)
        .check(PRODUCT);
  }

  @Test
  void onlyTheMenuKnowsImageJ() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.remscope.imagej..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("ij..", "org.scijava..")
        .check(PRODUCT);
  }

  @Test
  void theCommandLineNeedsNoWindow() {
    noClasses()
        .that()
        .resideInAPackage("org.remscope.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.remscope.viewer..", "org.remscope.imagej..", "javax.swing..")
        .check(PRODUCT);
  }

  @Test
  void thePluginAnalyzesThroughTheOneWayIn() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(ENGINE_END, ORDER.size()))
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(
            EyeMovements.class,
            EegResult.class,
            BoutSpans.class,
            EventDatabase.class,
            CycleDetection.class)
        .check(PRODUCT);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void everyPackageSaysWhatItIsFor() throws IOException {
    for (String module : List.of("engine", "plugin")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        assertThat(files.filter(file -> file.toString().endsWith(".java")).map(Path::getParent))
            .isNotEmpty()
            .allSatisfy(folder -> assertThat(folder.resolve("package-info.java")).exists());
      }
    }
  }
}
