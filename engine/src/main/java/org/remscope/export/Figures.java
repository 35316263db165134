package org.remscope.export;

import org.remscope.base.AtomicFile;
import org.remscope.base.Progress;

/** The figures and the report of a result. The engine does not draw, so its caller brings them. */
@FunctionalInterface
public interface Figures {
  Figures NONE = (target, progress) -> {};

  void writeTo(Target target, Progress progress);

  /** Where the files go. Any thread may call it. */
  @FunctionalInterface
  interface Target {
    /** Writes one file, such as {@code plots/night.png}. */
    void write(String relativePath, AtomicFile.Content content);
  }
}
