package dev.lafz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.stream.Stream;

/** A finished call of the command line. */
public record Run(int status, String out, String err) {
  public static Run of(Object... args) {
    return reading("", args);
  }

  static Run reading(String input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Run run = writingTo(out, input, args);
    return new Run(run.status, out.toString(UTF_8), run.err);
  }

  static Run writingTo(OutputStream out, String input, Object... args) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            new PrintStream(err, true, UTF_8),
            false);
    return new Run(
        Lafz.run(Stream.of(args).map(String::valueOf).toArray(String[]::new), console),
        "",
        err.toString(UTF_8));
  }
}
