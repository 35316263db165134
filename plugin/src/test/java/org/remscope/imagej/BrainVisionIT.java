package org.remscope.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.harness.Installation;
import org.remscope.harness.RunningImageJ;
import org.remscope.imagej.session.Session;
import org.remscope.imagej.session.Sessions;
import org.remscope.testing.HandMadeVision;

class BrainVisionIT {
  @Test
  void threeDroppedFilesOpenOneViewerWithTheirStages(@TempDir Path folder) throws IOException {
    List<String> stages =
        IntStream.range(0, 10)
            .mapToObj(i -> "Comment,Sleep stage R," + (1 + 7680 * i) + ",7680,0")
            .toList();
    for (String name : List.of("first", "second")) {
      HandMadeVision.write(folder, name, false, true, HandMadeVision.noise(1, 76_800), stages);
    }
    String first = folder.resolve("first.vhdr").toString().replace('\\', '/');
    String second = folder.resolve("second").toString();
    try (RunningImageJ imagej = Installation.in(folder).start()) {
      imagej.macro("run('Open EDF Recording...', 'open=[" + first + "]');");
      imagej.run(
          () ->
              new SessionHost(Sessions.all().get(0))
                  .filesDropped(
                      Stream.of(".vmrk", ".eeg", ".vhdr")
                          .map(ending -> Path.of(second + ending))
                          .toList()));
      imagej.awaitLog("loaded the scoring second.vhdr");
      new User(imagej).awaitIdle();
      assertThat(imagej.macro("run('Analyze REM Microstructure...', '');").aborted()).isFalse();
      assertThat(imagej.titles())
          .filteredOn(title -> title.endsWith(" - REMscope"))
          .containsExactlyInAnyOrder("first.vhdr - REMscope", "second.vhdr - REMscope");
      assertThat(
              imagej.ask(
                  () ->
                      Sessions.all().stream()
                          .filter(open -> open.model().result().isPresent())
                          .map(Session::name)
                          .toList()))
          .containsExactly("second.vhdr");
    }
  }
}
