package dev.lafz.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** A file that appears under its name only once it is whole and on disk. */
public final class AtomicFile implements Closeable {
  /** Ends the name of a file that is still being written. */
  public static final String PARTIAL_SUFFIX = ".lafz-part";

  private final Path target;
  private final Path partial;
  private final FileChannel channel;
  private final OutputStream stream;

  /** Starts the file, replacing what a killed run may have left of it. */
  public AtomicFile(Path target) throws IOException {
    this.target = target;
    // A hashed name: the target's own may already be as long as the file system allows.
    String name =
        UUID.nameUUIDFromBytes(String.valueOf(target.getFileName()).getBytes(UTF_8)).toString();
    partial = target.resolveSibling("." + name + PARTIAL_SUFFIX);
    try {
      Path folder = requireNonNull(target.toAbsolutePath().getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.deleteIfExists(partial);
      channel = FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw BadInputException.of(target, e);
    }
    stream = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
  }

  /** Writes a whole file at once. */
  public static void write(Path target, byte[] content) throws IOException {
    try (AtomicFile file = new AtomicFile(target)) {
      file.stream.write(content);
      file.commit();
    } catch (IOException e) {
      throw BadInputException.of(target, e);
    }
  }

  public OutputStream stream() {
    return stream;
  }

  /** Publishes what was written. Closing without this discards it. */
  public void commit() throws IOException {
    stream.flush();
    channel.force(false);
    channel.close();
    Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    channel.close();
    Files.deleteIfExists(partial);
  }
}
