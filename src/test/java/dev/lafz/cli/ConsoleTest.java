package dev.lafz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class ConsoleTest {
  @Test
  void anErrorErasesTheProgressBarOnATerminalOnly() {
    assertThat(error(true)).startsWith("\r\u001B[Klafz: a.txt: empty");
    assertThat(error(false)).startsWith("lafz: a.txt: empty");
  }

  private static String error(boolean terminal) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(err, true, UTF_8),
            terminal)
        .error("a.txt: empty");
    return err.toString(UTF_8);
  }
}
