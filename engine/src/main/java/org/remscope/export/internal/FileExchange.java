package org.remscope.export.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** Replaces and removes files, and keeps the old ones in a folder so that all can be put back. */
final class FileExchange {
  private final Path store;
  private final List<Path> changed = new ArrayList<>();

  FileExchange(Path store) {
    this.store = store;
  }

  void replace(Path target, Path fresh) throws IOException {
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      try {
        // With a second name the old file stays in place up to the move, whenever a kill comes.
        Files.createLink(kept(changed.size()), target);
      } catch (IOException | UnsupportedOperationException withoutLinks) {
        remove(target);
      }
    }
    Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
    changed.add(target);
  }

  void remove(Path target) throws IOException {
    Files.move(target, kept(changed.size()), StandardCopyOption.ATOMIC_MOVE);
    changed.add(target);
  }

  /** Goes backwards, and stops at a failure: a run.json that went first returns only after all. */
  void undo() throws IOException {
    for (int i = changed.size() - 1; i >= 0; i--) {
      if (Files.exists(kept(i), LinkOption.NOFOLLOW_LINKS)) {
        Files.move(kept(i), changed.get(i), StandardCopyOption.ATOMIC_MOVE);
      } else {
        Files.delete(changed.get(i));
      }
    }
  }

  private Path kept(int step) {
    return store.resolve(step + ".earlier");
  }
}
