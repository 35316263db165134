package org.remscope.scoring;

/** A file that holds no scoring at all, which a search passes over. It never leaves the package. */
final class NoStagesException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NoStagesException(String causeAndAdvice) {
    super(causeAndAdvice);
  }
}
