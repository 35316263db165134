package org.remscope.harness;

import ij.IJ;
import ij.ImageJ;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/**
 * The only test class on ImageJ's own class path. It starts ImageJ and then lets the plugin's class
 * loader see the tests, so that a probe has the access that a test in the same package would have.
 */
public final class Launcher {
  private Launcher() {}

  /**
   * Takes ImageJ's folder, the name of the class that answers probes, and the tests' class path.
   */
  public static void main(String[] arguments) throws Exception {
    PrintStream answers = System.out;
    System.setOut(System.err);
    // Port 0 keeps this ImageJ from handing its work to one that is already running.
    ImageJ.main(new String[] {"-ijpath", arguments[0], "-port0"});
    Method addUrl = URLClassLoader.class.getDeclaredMethod("addURL", URL.class);
    addUrl.setAccessible(true);
    for (int i = 2; i < arguments.length; i++) {
      addUrl.invoke(IJ.getClassLoader(), Path.of(arguments[i]).toUri().toURL());
    }
    try {
      IJ.getClassLoader()
          .loadClass(arguments[1])
          .getMethod("serve", InputStream.class, OutputStream.class)
          .invoke(null, System.in, answers);
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }
}
