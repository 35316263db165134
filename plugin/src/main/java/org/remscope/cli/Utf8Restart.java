package org.remscope.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * On Linux with no locale set, as under cron, in containers and on many clusters, Java can neither
 * read nor write a file name with an accent. Where such a name is in play, the same call is run
 * again in a UTF-8 locale.
 */
final class Utf8Restart {
  private static final String PARENT = "REMSCOPE_PARENT_PROCESS";
  private static final long WATCH_MILLIS = 50;

  private Utf8Restart() {}

  /** The exit status of the second run; empty where this process should do the work. */
  static OptionalInt whereNeeded(String[] arguments) {
    String parent = System.getenv(PARENT);
    if (parent != null) {
      endWith(new File("/proc", parent));
      return OptionalInt.empty();
    }
    if (!"ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding")) || allAscii(arguments)) {
      return OptionalInt.empty();
    }
    try {
      Path self = Path.of("/proc/self");
      ProcessBuilder again =
          new ProcessBuilder("/bin/sh", "-c", script(Files.readAllBytes(self.resolve("cmdline"))));
      again.environment().put("LC_ALL", "C.UTF-8");
      again.environment().put(PARENT, Files.readSymbolicLink(self).toString());
      return OptionalInt.of(again.inheritIO().start().waitFor());
    } catch (IOException e) {
      return OptionalInt.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return OptionalInt.of(Subcommand.PROBLEM);
    }
  }

  /** Looks at the arguments, and into the folder or beside the manifest of a study. */
  private static boolean allAscii(String[] arguments) {
    List<String> names = new ArrayList<>(List.of(arguments));
    names.add(System.getProperty("user.dir"));
    for (String argument : arguments) {
      File file = new File(argument).getAbsoluteFile();
      String[] inside = file.list();
      if (inside != null) {
        names.addAll(List.of(inside));
      } else if (file.isFile() && arguments[0].equals("batch")) {
        try {
          names.add(new String(Files.readAllBytes(file.toPath()), StandardCharsets.ISO_8859_1));
        } catch (IOException | OutOfMemoryError e) {
          // The command will say what is wrong with this file.
          return true;
        }
      }
    }
    return StandardCharsets.US_ASCII.newEncoder().canEncode(String.join("", names));
  }

  /** The call with every byte in octal, since this Java could not pass the bytes on. */
  private static String script(byte[] call) {
    StringBuilder script = new StringBuilder("exec");
    StringBuilder word = new StringBuilder();
    for (byte code : call) {
      if (code == 0) {
        script.append(" \"$(printf '").append(word).append("')\"");
        word.setLength(0);
      } else {
        word.append('\\').append(Integer.toOctalString(code & 0xff));
      }
    }
    return script.toString();
  }

  /** Killing the process that the user started must stop the work. */
  private static void endWith(File parent) {
    Thread watcher =
        new Thread(
            () -> {
              while (parent.exists()) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WATCH_MILLIS));
              }
              Runtime.getRuntime().halt(Subcommand.PROBLEM);
            });
    watcher.setDaemon(true);
    watcher.start();
  }
}
