package org.remscope.imagej.dialog;

import ij.io.DirectoryChooser;
import ij.io.OpenDialog;
import ij.io.SaveDialog;
import java.io.File;
import java.util.Objects;
import java.util.Optional;

/** What a Browse button asks for, in ImageJ's own file dialogs. */
public record FileChoice(String button, Kind kind) {
  public static final FileChoice OPEN = new FileChoice("Browse...", Kind.OPEN);
  public static final FileChoice SAVE = new FileChoice("Browse...", Kind.SAVE);
  public static final FileChoice FOLDER = new FileChoice("Browse...", Kind.FOLDER);

  /** The three file dialogs. */
  public enum Kind {
    OPEN,
    SAVE,
    FOLDER
  }

  /** Starts where the current path lies, if there is one. */
  public Optional<String> browse(String title, String current) {
    File start = new File(current);
    File existing = start.getParentFile();
    while (existing != null && !existing.isDirectory()) {
      existing = existing.getParentFile();
    }
    // Without a folder GTK starts in "Recently Used", and takes a path typed there for Cancel.
    String folder =
        Objects.toString(
            existing,
            Objects.toString(OpenDialog.getDefaultDirectory(), System.getProperty("user.home")));
    return switch (kind) {
      case OPEN -> {
        OpenDialog dialog = new OpenDialog(title, folder, null);
        yield chosen(dialog.getDirectory(), dialog.getFileName());
      }
      case SAVE -> {
        SaveDialog dialog = new SaveDialog(title, folder, start.getName(), null);
        yield chosen(dialog.getDirectory(), dialog.getFileName());
      }
      case FOLDER -> {
        DirectoryChooser.setDefaultDirectory(folder);
        yield chosen(new DirectoryChooser(title).getDirectory(), "");
      }
    };
  }

  private static Optional<String> chosen(String folder, String name) {
    if (folder == null || name == null) {
      return Optional.empty();
    }
    OpenDialog.setDefaultDirectory(folder);
    return Optional.of(new File(folder, name).getPath());
  }
}
