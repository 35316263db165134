package org.remscope.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.harness.Installation;
import org.remscope.harness.RunningImageJ;
import org.remscope.testing.HandMadeVision;
import org.scijava.Context;
import org.scijava.io.IOPlugin;
import org.scijava.io.IOService;
import org.scijava.plugin.PluginService;

/**
 * A real SciJava context finds the opener in the finished jar, in the way that Fiji looks for it.
 */
class FijiOpenerIT {
  @Test
  void anEagerOpenerTakesRecordingsOnly(@TempDir Path folder) throws IOException {
    String night = TestNight.write(folder, "my night [1]", 1).toString();
    String xray =
        Files.writeString(
                folder.resolve("x-ray.edf"),
                "{\nHeaderID = EH:000001:000000:000000 ;\n" + " ".repeat(512) + "}\n")
            .toString();
    String vision =
        HandMadeVision.write(folder, "n", false, true, HandMadeVision.noise(1, 256), List.of())
            .toString();
    Path jars = Files.createDirectories(folder.resolve("ImageJ/jars"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (entry.contains("scijava")) {
        Files.copy(Path.of(entry), jars.resolve(Path.of(entry).getFileName()));
      }
    }
    try (RunningImageJ imagej = Installation.in(folder).start()) {
      boolean handled =
          imagej.call(
              () -> {
                Thread.currentThread().setContextClassLoader(IJ.getClassLoader());
                try (Context context = new Context(IOService.class, PluginService.class)) {
                  IOService io = context.getService(IOService.class);
                  var eager = io.getPlugins().stream().filter(info -> info.is("eager")).toList();
                  assertThat(eager).hasSize(1);
                  IOPlugin<?> opener =
                      context.getService(PluginService.class).createInstance(eager.get(0));
                  assertThat(
                          Stream.of(night, vision, xray, night.replace(".edf", ".txt"), "gone.edf")
                              .map(opener::supportsOpen))
                      .containsExactly(true, true, false, false, false);
                  assertThat(io.getOpener(night)).isInstanceOf(opener.getClass());
                  return io.open(night) != null;
                }
              });
      assertThat(handled).isTrue();
      assertThat(imagej.titles()).anyMatch(title -> title.contains("my night [1].edf"));
      assertThat(imagej.log()).contains("loaded the scoring my night [1].txt");
    }
  }
}
