package org.remscope.viewer;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;

/** Hands the files that are dropped on a window to the host. */
@SuppressWarnings("serial")
final class FileDrop extends TransferHandler {
  private final ViewerHost host;

  FileDrop(ViewerHost host) {
    this.host = host;
  }

  @Override
  public boolean canImport(TransferSupport drop) {
    boolean isFiles = drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    if (isFiles && drop.isDrop()) {
      // A move would let the file manager delete the user's recording.
      if ((drop.getSourceDropActions() & COPY) == 0) {
        return false;
      }
      drop.setDropAction(COPY);
    }
    return isFiles;
  }

  @Override
  public boolean importData(TransferSupport drop) {
    if (!canImport(drop)) {
      return false;
    }
    try {
      List<?> files =
          (List<?>) drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
      List<Path> paths = files.stream().map(file -> ((File) file).toPath()).toList();
      // The program that the files came from hangs until the drop returns.
      SwingUtilities.invokeLater(() -> host.filesDropped(paths));
      return true;
    } catch (UnsupportedFlavorException | IOException | InvalidPathException e) {
      SwingUtilities.invokeLater(
          () ->
              host.showError(
                  "What was dropped cannot be read as a file. Open it from the REMscope menu."));
      return false;
    }
  }
}
