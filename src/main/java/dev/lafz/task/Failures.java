package dev.lafz.task;

import dev.lafz.io.BadInputException;
import java.util.Objects;

/** Puts failures into words for a user. */
public final class Failures {
  private Failures() {}

  /** Returns the message of a failure's cause, without the wrapping that frameworks add. */
  public static String explain(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null && !(cause instanceof BadInputException)) {
      cause = cause.getCause();
    }
    return Objects.requireNonNullElse(cause.getMessage(), cause.toString());
  }
}
