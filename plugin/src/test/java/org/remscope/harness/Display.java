package org.remscope.harness;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.remscope.testing.Prerequisites;

/** A virtual screen of its own, with a window manager so that windows get the keyboard focus. */
final class Display implements AutoCloseable {
  private final Process server;
  private final Process windowManager;
  private final String name;

  Display(int width, int height) throws IOException {
    String xvfb = Prerequisites.program("Xvfb").toString();
    String openbox = Prerequisites.program("openbox").toString();
    // With -displayfd the server takes a free number, and prints it when it is ready.
    server =
        new ProcessBuilder(
                xvfb,
                "-displayfd",
                "1",
                "-nolisten",
                "tcp",
                "-noreset",
                "-r",
                "-screen",
                "0",
                width + "x" + height + "x24")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String number = server.inputReader(StandardCharsets.US_ASCII).readLine();
    if (number == null) {
      throw new IOException("Xvfb did not start");
    }
    name = ":" + number;
    ProcessBuilder manager = new ProcessBuilder(openbox, "--sm-disable", "--startup", "echo ready");
    manager.environment().put("DISPLAY", name);
    windowManager = manager.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    BufferedReader said = windowManager.inputReader(StandardCharsets.US_ASCII);
    for (String line = said.readLine(); !"ready".equals(line); line = said.readLine()) {
      if (line == null) {
        server.destroy();
        throw new IOException("openbox did not start");
      }
    }
  }

  String name() {
    return name;
  }

  @Override
  public void close() {
    windowManager.destroy();
    server.destroy();
  }
}
