package org.remscope.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.base.WindowsStandIn;
import org.remscope.edf.Recordings;
import org.remscope.export.Figures;
import org.remscope.export.ResultFolder;
import org.remscope.recording.Recording;
import org.remscope.testing.SmallNight;

/** Each file of an earlier run is in turn open in another program. */
class LockedResultsTest {
  private final WindowsStandIn windows = new WindowsStandIn();
  @TempDir Path root;
  @TempDir Path inputs;

  private static Figures figures(String plot) {
    return (target, progress) -> {
      target.write("plots/study-" + plot + ".png", out -> out.write(1));
      target.write("report.html", out -> out.write(plot.charAt(0)));
    };
  }

  private NightResult analyze(int seed, Path out, String plot) {
    try (Recording recording =
        Recordings.open(SmallNight.write(inputs.resolve(seed + ".edf"), seed))) {
      Settings settings = Settings.defaults();
      NightResult night =
          Analysis.night(
              recording,
              Analysis.scoring(recording, Optional.empty(), settings),
              settings,
              Progress.NONE);
      ResultFolder.write(out, recording, night, figures(plot), Progress.NONE);
      return night;
    }
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  private void leavesAllAsItWas(Runnable again) throws IOException {
    Map<Path, String> before = contents();
    for (Path file : before.keySet()) {
      if (!file.startsWith(root.resolve("nights"))) {
        windows.open(file);
        assertThatThrownBy(again::run)
            .isInstanceOf(InputException.class)
            .hasMessageStartingWith(file + ":");
        assertThat(contents()).as("with %s open", file).isEqualTo(before);
      }
    }
    windows.open(inputs);
    again.run();
    assertThat(root.resolve("plots/study-new.png")).exists();
    assertThat(root.resolve("plots/study-old.png")).doesNotExist();
  }

  @Test
  void aNight() throws IOException {
    analyze(1, root, "old");
    leavesAllAsItWas(() -> analyze(2, windows.show(root), "new"));
  }

  @Test
  void cycles() throws IOException {
    NightResult night = analyze(1, root, "old");
    leavesAllAsItWas(
        () -> ResultFolder.write(windows.show(root), night.scored().orElseThrow(), figures("new")));
  }

  @Test
  void aStudy() throws IOException {
    analyze(1, root.resolve("nights"), "old");
    StudyFolder.collect(root, study -> figures("old"), Progress.NONE);
    analyze(2, root.resolve("nights"), "old");
    leavesAllAsItWas(
        () -> StudyFolder.collect(windows.show(root), study -> figures("new"), Progress.NONE));
  }
}
