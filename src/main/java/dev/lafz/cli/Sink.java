package dev.lafz.cli;

import static java.util.Objects.requireNonNull;

import dev.lafz.io.AtomicFile;
import dev.lafz.io.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where results go: standard output, or a file that appears only once it is whole. */
public final class Sink implements Closeable {
  private final Console console;
  private final @Nullable Path target;
  private final @Nullable AtomicFile file;
  private final @Nullable OutputStream device;

  /** Opens a file, or with no target standard output. */
  public Sink(Console console, @Nullable Path target) throws IOException {
    this.console = console;
    this.target = target;
    // A device or pipe such as /dev/null must be written to, not replaced.
    boolean special = target != null && Files.exists(target) && !Files.isRegularFile(target);
    try {
      device = special ? Files.newOutputStream(requireNonNull(target)) : null;
    } catch (IOException e) {
      throw BadInputException.of(String.valueOf(target), e);
    }
    file = target == null || special ? null : new AtomicFile(target);
  }

  public void write(byte[] bytes) throws IOException {
    write(bytes, bytes.length);
  }

  void write(byte[] bytes, int length) throws IOException {
    OutputStream stream = file != null ? file.stream() : device;
    if (stream == null) {
      console.write(bytes, length);
      return;
    }
    try {
      stream.write(bytes, 0, length);
    } catch (IOException e) {
      throw BadInputException.of(String.valueOf(target), e);
    }
  }

  public void commit() throws IOException {
    try {
      if (file != null) {
        file.commit();
      }
    } catch (IOException e) {
      throw BadInputException.of(String.valueOf(target), e);
    }
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    } else if (device != null) {
      device.close();
    }
  }
}
