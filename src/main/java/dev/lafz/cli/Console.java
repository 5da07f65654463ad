package dev.lafz.cli;

import dev.lafz.io.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Locale;

/**
 * The standard streams. Results go to {@code out}, everything else to {@code err}.
 *
 * @param terminal whether a person is watching {@code err}
 */
public record Console(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
  private static final String ERASE_LINE = "\r\u001B[K";

  /** The reader of our output has had enough, which is no error. */
  static final class ClosedPipeException extends IOException {
    private static final long serialVersionUID = 1L;
  }

  public void write(byte[] bytes) throws IOException {
    write(bytes, bytes.length);
  }

  void write(byte[] bytes, int length) throws IOException {
    try {
      out.write(bytes, 0, length);
    } catch (IOException e) {
      boolean closed = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
      throw closed ? new ClosedPipeException() : BadInputException.of("standard output", e);
    }
  }

  void error(String message) {
    // On a terminal the line may hold a progress bar, which draws itself again below.
    err.println((terminal ? ERASE_LINE : "") + "lafz: " + message);
  }
}
