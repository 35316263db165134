package org.remscope.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.remscope.base.internal.Internal;
import org.remscope.internal.message.Message;

/**
 * A problem that the user can mend. Its message is shown as it is, so it is a sentence that names
 * the file, the cause and what to do.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Message problem;

  public InputException(String message) {
    this(Message.of(message), null);
  }

  public InputException(String message, Throwable cause) {
    this(Message.of(message), cause);
  }

  public InputException(Message problem, Throwable cause) {
    super(problem.toString(), cause);
    this.problem = problem;
  }

  /** With the settings that settle it as values, for a door that words them in its own way. */
  public Message problem() {
    return problem == null ? Message.of(getMessage()) : problem;
  }

  /** From the parts of a {@link Message}. */
  @Internal
  public static InputException of(Object... parts) {
    return new InputException(Message.of(parts), null);
  }

  /** The problem with a file, from the parts of a {@link Message}. */
  @Internal
  public static InputException in(Path file, Object... causeAndAdvice) {
    return of(file, ": ", Message.of(causeAndAdvice));
  }

  /** The problem with a file, as "name: cause. Advice." */
  public static InputException in(Path file, String causeAndAdvice) {
    return new InputException(file + ": " + causeAndAdvice);
  }

  public static InputException reading(Path file, IOException cause) {
    String problem;
    if (cause instanceof NoSuchFileException) {
      problem = "there is no such file. Check its name and folder.";
    } else if (Files.isDirectory(file)) {
      problem = "this is a folder. Choose a file in it.";
    } else {
      problem = "cannot be read (" + reason(cause) + "). Check that it opens in another program.";
    }
    return new InputException(file + ": " + problem, cause);
  }

  public static InputException writing(Path file, IOException cause) {
    return new InputException(
        file
            + ": cannot be written ("
            + reason(cause)
            + "). Choose a folder that you may write to and that has room, and close programs that have the file open.",
        cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException) {
      return "a file is in the way of the folder";
    }
    if (cause instanceof NoSuchFileException) {
      return "its folder does not exist and cannot be made";
    }
    String reason =
        cause instanceof FileSystemException fault ? fault.getReason() : cause.getMessage();
    return reason == null ? "an input or output error" : reason;
  }
}
