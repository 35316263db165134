package org.remscope.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import java.awt.Dialog;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.remscope.analysis.NightResult;
import org.remscope.edf.AnnotationFile;
import org.remscope.harness.Installation;
import org.remscope.harness.Probe;
import org.remscope.harness.RunningImageJ;
import org.remscope.harness.Windows;
import org.remscope.imagej.session.Session;
import org.remscope.imagej.session.Sessions;
import org.remscope.recording.Annotation;
import org.remscope.testing.Prerequisites;

/** Macros in one ImageJ that has its main window. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MacroIT {
  private static final String OPEN = "run('Open EDF Recording...', 'open=night.edf');";
  private static final String ANALYZE = "run('Analyze REM Microstructure...');";

  private Path folder;
  private RunningImageJ imagej;

  @BeforeAll
  void start(@TempDir Path temporary) throws IOException {
    folder = temporary;
    TestNight.write(folder, "night", 1);
    TestNight.write(folder, "other", 2);
    TestNight.signals(folder.resolve("no-eog.edf"), 1, "Chin", "Leg");
    Files.writeString(folder.resolve("no-rem.txt"), "N2\n".repeat(350));
    Files.write(folder.resolve("noise.edf"), new byte[] {0, 1, 2, 3, 0, (byte) 200, 0, 7});
    imagej =
        Installation.in(folder).withJavaOptions("-Duser.language=tr", "-Duser.country=TR").start();
  }

  @AfterEach
  void closeRecordings() {
    imagej.run(() -> Sessions.all().forEach(Session::close));
    assertThat(imagej.log() + imagej.console()).doesNotContain("Exception", "\tat ");
  }

  @AfterAll
  void stop() {
    if (imagej != null) {
      imagej.close();
    }
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        Arguments.of(
            "run('Open EDF Recording...', 'open=gone.edf');", "gone.edf: there is no such file"),
        Arguments.of("run('Open EDF Recording...', 'open=noise.edf');", "noise.edf: .*EDF"),
        Arguments.of(
            "run('Open EDF Recording...', 'open=no-eog.edf'); run('Analyze REM Microstructure...', 'rem=0-60');",
            "no-eog.edf: .*EOG.*\"eog\".*Chin"),
        Arguments.of(
            OPEN + "run('Analyze REM Microstructure...', 'rem=10000-20000');",
            "night.edf: .*10000-20000"),
        Arguments.of(
            OPEN + ANALYZE + "run('Save Results...', 'folder=night.txt/results');",
            "night.txt/results.*cannot be written"),
        Arguments.of(
            OPEN + ANALYZE + "run('Export EDF+ Annotations...', 'save=./night.edf');",
            "never changes"),
        Arguments.of(
            OPEN + ANALYZE + "run('Export EDF+ Annotations...', 'save=night.txt export_copy');",
            "never changes"),
        Arguments.of(
            OPEN + ANALYZE + "run('Plot Descriptors...', 'bout=3');",
            "no bout 3. Choose one from 1 to 2"),
        Arguments.of(
            OPEN + "run('Analyze REM Microstructure...', 'metod=paper');", "'metod' is no key"),
        Arguments.of(
            OPEN + "run('Analyze REM Microstructure...', 'rem_band=3-1');",
            "\"rem_band\" cannot be '3-1'"),
        Arguments.of(
            OPEN + "run('Analyze REM Microstructure...', 'substage=[x=sam]');",
            "no such column: sam"),
        Arguments.of(OPEN + "run('Save Results...', 'folder=x');", "no results yet"),
        Arguments.of(
            OPEN
                + ANALYZE
                + "run('Save Results...', 'folder=kept no_plots export_copy'); run('EDF Recording...', 'open=kept/annotated.edf');"
                + ANALYZE
                + "run('Save Results...', 'folder=kept');",
            "annotated.edf: this recording is open"),
        Arguments.of("run('Open EDF Recording...');", "open=\\[PATH]"),
        Arguments.of(
            "function f() { for (i = 0; i < 3; i++) { " + ANALYZE + " print('went on'); } } f();",
            "No recording is open"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeIsLoggedAndEndsTheMacro(String macro, String message) {
    RunningImageJ.MacroRun run = imagej.macro(macro + "print('went on');");
    assertThat(run.log())
        .containsPattern("REMscope error: .*" + message)
        .doesNotContain("went on", "--");
    assertThat(run.aborted()).isTrue();
    assertThat(imagej.ask(() -> Windows.showing().stream().anyMatch(Dialog.class::isInstance)))
        .isFalse();
  }

  @Test
  void exportsWithoutANamePassNeitherForAScoringNorForANight() throws IOException {
    TestNight.write(folder.resolve("lab"), "n1", 1);
    String open = "run('Open EDF Recording...', 'open=lab/n1.edf');";
    succeed(
        open
            + ANALYZE
            + "run('Export EDF+ Annotations...'); run('Export EDF+ Annotations...', 'export_copy');");
    assertThat(folder.resolve("lab/n1_remscope/n1-annotations.edf")).exists();
    assertThat(folder.resolve("lab/n1_remscope/n1-annotated.edf")).exists();
    assertThat(succeed("run('Batch Analyze...', 'input=lab no_plots');"))
        .contains("analyzed 1 night; 0 unchanged, 0 failed");
    assertThat(succeed("run('Export EDF+ Annotations...', 'save=lab/n1-annotations.edf');"))
        .doesNotContain("several scorings");
    assertThat(
            succeed(
                "run('Export EDF+ Annotations...', 'save=lab/n1-annotations.edf layers=stages');"))
        .contains("n1.edf now has several scorings beside it");
  }

  @Test
  void cyclesNeedNoRecording() {
    assertThat(
            succeed(
                "run('Detect Sleep Cycles...', 'scoring=night.txt split=first folder=alone no_plots'); print(Table.get('first_epoch', 1, 'Sleep cycles'));"))
        .contains("3 cycles", "REM 12.0 min")
        .endsWith(TestNight.SPLIT_EPOCH + "\n");
    assertThat(folder.resolve("alone/cycles.csv"))
        .content()
        .contains("2,NREM," + TestNight.SPLIT_EPOCH);
  }

  @Test
  void aNightWithoutRemSaysSoAndHasAnEmptyTable() {
    assertThat(
            succeed(
                OPEN
                    + "run('Load Sleep Scoring...', 'open=no-rem.txt');"
                    + ANALYZE
                    + "print('rows: ' + Table.size('REM bouts'));"))
        .contains("no-rem.txt has no REM epochs", "rows: 0");
  }

  @Test
  void commandsActOnTheSelectedRecording() throws IOException {
    succeed(OPEN + ANALYZE);
    String title = imagej.ask(() -> Sessions.all().get(0).window().getTitle());
    succeed(
        "run('Open EDF Recording...', 'open=other.edf');"
            + ANALYZE
            + "run('Save Results...', 'folder=second no_plots');"
            + "selectWindow('"
            + title
            + "'); run('Save Results...', 'folder=first no_plots');");
    assertThat(folder.resolve("first/summary.csv")).content().contains("night");
    assertThat(folder.resolve("second/summary.csv")).content().contains("other");
    assertThat(imagej.titles()).containsOnlyOnce("REM bouts", "REM bouts of " + title);
  }

  @Test
  void aKeyLeftOutIsItsDefaultButDetectedCyclesStay() {
    imagej.run(() -> ij.Prefs.set("remscope.method", "paper"));
    succeed(
        OPEN
            + "run('Analyze REM Microstructure...', 'three_way min_rem=1');"
            + ANALYZE
            + "run('Detect Sleep Cycles...', 'split=first');");
    String split = "{--split=first} [2, 3]";
    Probe<String> state =
        () -> {
          NightResult result = Sessions.all().get(0).model().result().orElseThrow();
          return result.settings()
              + " "
              + result.bouts().stream().map(bout -> bout.cycle().orElseThrow()).toList();
        };
    assertThat(imagej.ask(state)).isEqualTo(split);
    succeed(ANALYZE);
    assertThat(imagej.ask(state)).isEqualTo(split);
    assertThat(succeed("print(Table.get('first_epoch', 1, 'Sleep cycles'));"))
        .isEqualTo(TestNight.SPLIT_EPOCH + "\n");
    succeed("run('Detect Sleep Cycles...');");
    assertThat(imagej.ask(state)).isEqualTo("{} [1, 2]");
    assertThat(succeed("run('Detect Sleep Cycles...', 'original');"))
        .contains("\"original\" is now on for both");
  }

  @Test
  void theSpectrogramIsCalibratedAndMarked() {
    succeed(OPEN + ANALYZE + "run('Spectrogram...', 'channel=C3');");
    imagej.run(
        () -> {
          ImagePlus image = WindowManager.getCurrentImage();
          var calibration = image.getCalibration();
          assertThat(image.getBitDepth()).isEqualTo(32);
          assertThat(
                  List.of(
                      calibration.getXUnit(), calibration.getYUnit(), calibration.getValueUnit()))
              .containsExactly("s", "Hz", "dB");
          assertThat(calibration.getX(image.getWidth()))
              .isCloseTo(TestNight.SECONDS, within(calibration.pixelWidth));
          int peak =
              IntStream.range(0, image.getHeight())
                  .boxed()
                  .max(Comparator.comparing(y -> image.getProcessor().getf(5, y)))
                  .orElseThrow();
          assertThat(calibration.getY(peak, image.getHeight())).isCloseTo(10, within(1e-9));
          Roi[] marks = image.getOverlay().toArray();
          assertThat(Stream.of(marks).map(Roi::getName))
              .containsExactly("NREM 1", "REM 1", "NREM 2", "REM 2", "B1", "B2");
          assertThat(calibration.getX(marks[5].getXBase()))
              .isCloseTo(TestNight.SECOND_BOUT.startSeconds(), within(1e-6));
          image.close();
        });
  }

  @Test
  void closingFreesTheFileWithoutAsking() throws IOException {
    Prerequisites.require(
        Files.isDirectory(Path.of("/proc/self/fd")), "open files cannot be listed");
    TestNight.write(folder, "brief", 3);
    Probe<Boolean> isOpen =
        () -> {
          for (File handle : new File("/proc/self/fd").listFiles()) {
            if (handle.getCanonicalPath().endsWith("brief.edf")) {
              return true;
            }
          }
          return false;
        };
    succeed("run('Open EDF Recording...', 'open=brief.edf');" + ANALYZE);
    assertThat(imagej.call(isOpen)).isTrue();
    succeed("run('Close Recording');");
    assertThat(imagej.call(isOpen)).isFalse();
    assertThat(imagej.titles()).noneMatch(title -> title.contains("brief"));
  }

  @Test
  void theExampleMacrosRun() throws IOException {
    Path study = TestNight.write(folder.resolve("a [study]"), "a b", 1).getParent();
    assertThat(example("export-folder.ijm", study)).doesNotContain("error");
    assertThat(AnnotationFile.read(study.resolve("annotations/a b.edf")).annotations())
        .extracting(Annotation::text)
        .contains("Cycle 3 REM", "REM sub-stage 3 (REM)")
        .doesNotContain("Sleep stage W");
    assertThat(example("compare-methods.ijm", study.resolve("a b.edf")))
        .containsPattern("package, bout 1: \\d+\\.\\d+ % phasic")
        .contains("paper, bout 2: ");
    assertThat(example("demo-night.ijm", study)).doesNotContain("error");
    assertThat(imagej.titles())
        .anyMatch(title -> title.startsWith("Bout 1 of"))
        .anyMatch(title -> title.startsWith("Spectrogram"));
    String demo =
        imagej.ask(
            () ->
                Sessions.all().stream()
                    .map(session -> session.recording().path().toString())
                    .filter(path -> path.contains("demo"))
                    .findFirst()
                    .orElseThrow());
    imagej.run(() -> Sessions.all().forEach(Session::close));
    assertThat(Path.of(demo).getParent()).doesNotExist();
  }

  private String example(String name, Path argument) {
    String file = Prerequisites.project("resources/macros/" + name).toString();
    imagej.call(
        () -> {
          IJ.log("\\Clear");
          return true;
        });
    return succeed("runMacro(\"" + file + "\", \"" + argument + "\");");
  }

  private String succeed(String macro) {
    RunningImageJ.MacroRun run = imagej.macro(macro);
    assertThat(run.aborted()).as(run.log()).isFalse();
    return run.log();
  }
}
