package org.remscope.cli;

/** The call itself is wrong, whatever the files hold. */
final class WrongCall extends RuntimeException {
  private static final long serialVersionUID = 1L;

  WrongCall(String message) {
    super(message);
  }
}
