package org.remscope.cli;

import java.nio.file.InvalidPathException;
import org.remscope.base.InputException;

/** Whatever went wrong, as a sentence for the user. */
final class Problems {
  private Problems() {}

  static String sentence(Throwable problem) {
    if (problem instanceof InputException) {
      return problem.getMessage();
    }
    if (problem instanceof InvalidPathException path) {
      return path.getInput()
          + ": this is no file name here ("
          + path.getReason()
          + "). Rename the file, or run REMscope in a UTF-8 locale.";
    }
    if (problem instanceof OutOfMemoryError) {
      return "REMscope ran out of memory with the "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB that Java may use. Give it more, as in: java -Xmx4g -jar REMscope_.jar ... (in ImageJ: Edit > Options > Memory & Threads).";
    }
    return "REMscope has a fault of its own ("
        + problem
        + "). Run it again with --debug, and send what it prints to its maintainers.";
  }
}
