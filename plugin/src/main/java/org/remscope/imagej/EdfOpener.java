package org.remscope.imagej;

import ij.IJ;
import ij.plugin.PlugIn;
import java.awt.EventQueue;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.remscope.base.InputException;
import org.remscope.imagej.dialog.EventThread;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.macro.Macros;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.OwningLoader;
import org.remscope.internal.formats.RecordingFormats;
import org.scijava.io.AbstractIOPlugin;
import org.scijava.io.location.FileLocation;
import org.scijava.io.location.Location;

/**
 * Lets Fiji's File > Open, and a drop on its toolbar, reach REMscope. It is registered as eager in
 * META-INF/json. No other class may refer to it, as plain ImageJ has no SciJava.
 */
public final class EdfOpener extends AbstractIOPlugin<Boolean> {

  @Override
  public Class<Boolean> getDataType() {
    return Boolean.class;
  }

  @Override
  public boolean supportsOpen(Location source) {
    return source instanceof FileLocation location && supportsOpen(location.getFile().getPath());
  }

  /** By content, since X-ray images also end in .edf. */
  @Override
  public boolean supportsOpen(String path) {
    try {
      return new File(path).isFile() && RecordingFormats.of(Path.of(path)).isPresent();
    } catch (InputException e) {
      return false;
    }
  }

  @Override
  public Boolean open(Location source) {
    return open(((FileLocation) source).getFile().getPath());
  }

  /** Never returns null, which would make Fiji try its other readers. */
  @Override
  public Boolean open(String path) {
    OwningLoader.copyOf(new Opening()).run(path);
    return true;
  }

  /**
   * Opens the path that it is given. It is a plugin, so that {@link OwningLoader} can hand it on.
   */
  public static final class Opening implements PlugIn {
    @Override
    public void run(String path) {
      if (EventQueue.isDispatchThread()) {
        EventThread.leave(() -> openInViewer(path, false));
      } else {
        openInViewer(path, IJ.isMacro());
      }
    }

    private static void openInViewer(String path, boolean scripted) {
      Optional<MacroOptions> options = Optional.of(MacroOptions.NONE.with(MacroKey.OPEN, path));
      if (!new OpenRecording().execute(Job.onFrontRecording(scripted), () -> options) && scripted) {
        Macros.stopInterpreter();
      }
    }
  }
}
