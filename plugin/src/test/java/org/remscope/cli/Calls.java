package org.remscope.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.remscope.base.Progress;
import org.remscope.base.Table;
import org.remscope.edf.EdfWriter;
import org.remscope.export.Csv;
import org.remscope.testing.MadeRecording;
import org.remscope.testing.Run;

/** Runs the command line in this process, and makes small inputs for it. */
final class Calls {
  private Calls() {}

  static Run run(Object... arguments) {
    return call(Optional.empty(), arguments);
  }

  /** As on a terminal, where the user types these lines. */
  static Run typing(String lines, Object... arguments) {
    return call(Optional.of(new BufferedReader(new StringReader(lines))), arguments);
  }

  private static Run call(Optional<BufferedReader> keyboard, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new Terminal(out, err, keyboard),
            Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  /** Five minutes of eye movements in one channel. */
  static Path recording(Path file, String label) {
    new EdfWriter(LocalDateTime.of(2020, 1, 2, 23, 0), "")
        .add(new EdfWriter.Signal(label, "uV", 100, 200, i -> MadeRecording.eyes(i / 100.0)))
        .write(file, 300, Progress.NONE);
    return file;
  }

  /** A list of stages from runs: "N2*4 R*2". */
  static Path scoring(Path file, String runs) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String run : runs.split(" ")) {
      text.append((run.split("\\*")[0] + "\n").repeat(Integer.parseInt(run.split("\\*")[1])));
    }
    return Files.writeString(file, text);
  }

  static List<String> column(Path table, String name) {
    return Csv.read(table).column(name).stream().map(Table.Cell::text).toList();
  }
}
