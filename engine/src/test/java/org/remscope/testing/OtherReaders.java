package org.remscope.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.recording.Annotation;

/** Two readers of EDF that share no code with REMscope: EDFbrowser's strict EDFlib, and MNE. */
public final class OtherReaders {
  private static final String PYTHON = "/usr/bin/python3";

  /** A signal as MNE reads it: its first values (all, of BrainVision), and their mean size. */
  public record MneSignal(String label, int samples, List<Double> first, double meanSize) {}

  private OtherReaders() {}

  /** The annotations by onset. It fails the test if EDFlib refuses the file. */
  public static List<Annotation> edflib(Path file) {
    Path check = Prerequisites.shared("tools/edflib-check");
    Prerequisites.program("gcc");
    Prerequisites.require(
        Files.exists(Path.of("/usr/include/edflib.h")), "libedf-dev is not installed");
    Run run = Run.of(check, file);
    assertThat(run.status()).as(run.err()).isZero();
    return run.out().lines().map(line -> annotation(line.split("\t", -1), 0)).toList();
  }

  /** The annotations of each file. One call reads many, because MNE is slow to start. */
  public static Map<Path, List<Annotation>> mneAnnotations(Collection<Path> files) {
    return mne("annotations", files, cells -> annotation(cells, 1));
  }

  /** The signals of each file at their own rates, with voltages in volts. */
  public static Map<Path, List<MneSignal>> mneSignals(Collection<Path> files) {
    return mne(
        "signals",
        files,
        cells ->
            new MneSignal(
                cells[1],
                Integer.parseInt(cells[2]),
                Stream.of(cells).skip(4).map(Double::valueOf).toList(),
                Double.parseDouble(cells[3])));
  }

  private static <T> Map<Path, List<T>> mne(
      String what, Collection<Path> files, Function<String[], T> parse) {
    Prerequisites.require(
        Files.isExecutable(Path.of(PYTHON))
            && Run.of(PYTHON, "-c", "import importlib.util as u; assert u.find_spec('mne')")
                    .status()
                == 0,
        "python3-mne is not installed");
    Path script = Prerequisites.project("engine/src/test/resources/read-with-mne.py");
    Run run =
        Run.of(
            Stream.concat(Stream.of(PYTHON, "-X", "utf8", script, what), files.stream()).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return run.out()
        .lines()
        .map(line -> line.split("\t", -1))
        .collect(
            Collectors.groupingBy(
                cells -> Path.of(cells[0]), Collectors.mapping(parse, Collectors.toList())));
  }

  private static Annotation annotation(String[] cells, int from) {
    double duration = cells[from + 1].isEmpty() ? 0 : Double.parseDouble(cells[from + 1]);
    return new Annotation(Double.parseDouble(cells[from]), duration, cells[from + 2]);
  }
}
