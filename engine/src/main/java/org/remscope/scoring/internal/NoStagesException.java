package org.remscope.scoring.internal;

import org.remscope.internal.message.Message;

/** A file that holds no scoring at all, which a search passes over. It never leaves the package. */
public final class NoStagesException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Message problem;

  public NoStagesException(String causeAndAdvice, Object... values) {
    problem = Message.filled(causeAndAdvice, values);
  }

  public Message problem() {
    return problem;
  }
}
