package org.remscope.imagej.session;

import ij.IJ;
import ij.plugin.PlugIn;

/**
 * Help > Refresh Menus loads every class again, and the new copies know no open viewer. So while
 * viewers are open, commands go to the class loader that made them. With none open, the new copies
 * take over, and with them an updated jar.
 */
public final class OwningLoader {
  private static final String PROPERTY = "remscope.owner";
  private static final ClassLoader OURS = OwningLoader.class.getClassLoader();

  private OwningLoader() {}

  static void claim() {
    IJ.setProperty(PROPERTY, OURS);
  }

  static void release() {
    if (IJ.getProperty(PROPERTY) == OURS) {
      IJ.setProperty(PROPERTY, null);
    }
  }

  /** The copy of a command that knows the open viewers; usually the command itself. */
  public static PlugIn copyOf(PlugIn command) {
    if (!(IJ.getProperty(PROPERTY) instanceof ClassLoader owner) || owner == OURS) {
      return command;
    }
    try {
      return (PlugIn) owner.loadClass(command.getClass().getName()).getConstructor().newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new IllegalStateException(
          "REMscope was replaced while recordings were open. Close them, and try again.", e);
    }
  }
}
