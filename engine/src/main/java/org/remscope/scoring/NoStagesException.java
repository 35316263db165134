package org.remscope.scoring;

import org.remscope.internal.message.Message;

/** A file that holds no scoring at all, which a search passes over. It never leaves the package. */
final class NoStagesException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Message problem;

  NoStagesException(String causeAndAdvice, Object... values) {
    problem = Message.filled(causeAndAdvice, values);
  }

  Message problem() {
    return problem;
  }
}
