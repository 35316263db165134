package org.remscope.viewer;

import java.awt.Frame;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DragSource;
import java.awt.dnd.DragSourceAdapter;
import java.awt.dnd.DragSourceDragEvent;
import java.io.File;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** A small window from which a file can be dragged, as from a file manager. */
record DraggedFile(File file) implements Transferable {
  static final String TITLE = "Files";

  /** What the window under the pointer would do with the file. */
  static final AtomicInteger ACCEPTED = new AtomicInteger();

  static void offer(String path) {
    Frame source = new Frame(TITLE);
    DragSourceAdapter listener =
        new DragSourceAdapter() {
          @Override
          public void dragOver(DragSourceDragEvent event) {
            ACCEPTED.set(event.getTargetActions());
          }
        };
    DragSource.getDefaultDragSource()
        .createDefaultDragGestureRecognizer(
            source,
            DnDConstants.ACTION_COPY_OR_MOVE,
            gesture ->
                gesture.startDrag(
                    null, new DraggedFile(new File(path).getAbsoluteFile()), listener));
    source.setBounds(100, 400, 200, 150);
    source.setVisible(true);
  }

  @Override
  public DataFlavor[] getTransferDataFlavors() {
    return new DataFlavor[] {DataFlavor.javaFileListFlavor};
  }

  @Override
  public boolean isDataFlavorSupported(DataFlavor flavor) {
    return flavor.equals(DataFlavor.javaFileListFlavor);
  }

  @Override
  public Object getTransferData(DataFlavor flavor) {
    return List.of(file);
  }
}
