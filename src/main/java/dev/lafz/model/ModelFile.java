package dev.lafz.model;

import dev.lafz.io.AtomicFile;
import dev.lafz.io.BadInputException;
import dev.lafz.text.Edition;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.CRC32C;

/**
 * The container of every model: magic bytes, format version, content length, the content (a {@link
 * Manifest}, then the model's body) and a CRC-32C of the content.
 */
public final class ModelFile {
  /** Raise this whenever the layout of a body changes, and keep reading the old. */
  static final int VERSION = 2;

  // The line ends and the control byte expose a transfer in text mode, as in PNG.
  private static final byte[] MAGIC = {'L', 'A', 'F', 'Z', '\r', '\n', 0x1A, '\n'};
  private static final int HEADER_SIZE = MAGIC.length + 2 * Integer.BYTES;

  /** Turns a body into a model. */
  public interface Decoder<T> {
    T decode(Manifest manifest, ModelInput body);
  }

  private ModelFile() {}

  /** Writes a model atomically. */
  public static void save(Path file, Manifest manifest, Consumer<ModelOutput> body)
      throws IOException {
    ModelOutput out = new ModelOutput();
    manifest.write(out);
    body.accept(out);
    byte[] content = out.toByteArray();
    ByteBuffer bytes = ByteBuffer.allocate(HEADER_SIZE + content.length + Integer.BYTES);
    bytes
        .put(MAGIC)
        .putInt(VERSION)
        .putInt(content.length)
        .put(content)
        .putInt(checksum(content, content.length));
    AtomicFile.write(file, bytes.array());
  }

  /**
   * Reads a model for {@code task}; every way in which the stream is not one gets its own message.
   */
  public static <T> T read(String source, InputStream in, String task, Decoder<T> decoder)
      throws IOException {
    int length = readHeader(source, in);
    byte[] rest = in.readNBytes(length + Integer.BYTES);
    if (rest.length < length + Integer.BYTES) {
      throw new BadInputException(source, "the model file is truncated");
    }
    if (ByteBuffer.wrap(rest).getInt(length) != checksum(rest, length) || in.read() >= 0) {
      throw new BadInputException(source, "the model file is damaged (wrong checksum)");
    }
    try {
      ModelInput content = new ModelInput(rest, 0, length, Edition.CURRENT);
      Manifest manifest = Manifest.read(source, content);
      if (!manifest.task().equals(task)) {
        throw new BadInputException(
            source, "this is a model for " + manifest.task() + ", not for " + task);
      }
      ModelInput body = content.rest(manifest.edition());
      T model = decoder.decode(manifest, body);
      ModelInput.check(body.isExhausted(), "bytes are left over");
      return model;
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new BadInputException(source, "the model file is damaged (" + e.getMessage() + ")");
    }
  }

  private static int readHeader(String source, InputStream in) throws IOException {
    byte[] header = in.readNBytes(HEADER_SIZE);
    int shared = Math.min(header.length, MAGIC.length);
    if (shared == 0 || !Arrays.equals(header, 0, shared, MAGIC, 0, shared)) {
      throw new BadInputException(source, "not a Lafz model file");
    }
    if (header.length < HEADER_SIZE) {
      throw new BadInputException(source, "the model file is truncated");
    }
    int version = ByteBuffer.wrap(header).getInt(MAGIC.length);
    if (version > VERSION) {
      throw new BadInputException(
          source,
          "model format "
              + version
              + " is newer than this release reads ("
              + VERSION
              + "); upgrade Lafz");
    }
    int length = ByteBuffer.wrap(header).getInt(MAGIC.length + Integer.BYTES);
    if (version < 1 || length < 0 || length > 1 << 30) {
      throw new BadInputException(source, "the model file is damaged (impossible header)");
    }
    return length;
  }

  private static int checksum(byte[] content, int length) {
    CRC32C crc = new CRC32C();
    crc.update(content, 0, length);
    return (int) crc.getValue();
  }
}
