package org.remscope.study;

import java.util.Optional;
import org.remscope.internal.message.Message;

/**
 * Follows a batch. Its methods are called by one thread at a time, but not always the same one, and
 * may throw a {@code CancellationException} to stop the batch.
 */
@FunctionalInterface
public interface BatchListener {
  BatchListener NONE = (fraction, status) -> {};

  /**
   * Says how far the batch is.
   *
   * @param fraction from 0 to 1
   * @param status such as "12 of 200 nights, about 3 min left"
   */
  void report(double fraction, String status);

  /** Says that a night was analyzed, or why it failed. */
  default void finished(String name, Optional<String> error, String status) {}

  /** The same, for a listener that words the settings in an error itself. */
  default void ended(String name, Optional<Message> error, String status) {
    finished(name, error.map(Message::toString), status);
  }
}
