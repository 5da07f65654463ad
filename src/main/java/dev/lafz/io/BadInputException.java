package dev.lafz.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;

/** A file cannot be used. The message names the file and the cause, and is fit to show as it is. */
public final class BadInputException extends IOException {
  private static final long serialVersionUID = 1L;

  public BadInputException(Object source, String cause) {
    super(source + ": " + cause);
  }

  public BadInputException(Object source, long line, String cause) {
    this(source + ":" + line, cause);
  }

  /** Restates a low-level failure, whose own message is often just a path. */
  public static BadInputException of(Object source, IOException failure) {
    if (failure instanceof BadInputException alreadyClear) {
      return alreadyClear;
    }
    BadInputException restated = new BadInputException(source, describe(failure));
    restated.initCause(failure);
    return restated;
  }

  private static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is a file where a folder is needed";
    }
    if (failure instanceof ZipException || failure instanceof EOFException) {
      return "the gzip data is damaged or cut short";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return reason == null ? failure.getClass().getSimpleName() : reason;
  }
}
