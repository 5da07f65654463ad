package dev.lafz.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The bytes of an input, unpacked if they are gzip, with their start to tell the format by. */
public final class ByteInput implements Closeable {
  static final int SAMPLE_SIZE = 1 << 16;

  private final InputStream rest;
  private final boolean gzip;
  private final byte[] sample;

  private ByteInput(InputStream raw, boolean eager) throws IOException {
    PushbackInputStream in = new PushbackInputStream(raw, 2);
    byte[] magic = in.readNBytes(2);
    in.unread(magic);
    gzip = magic.length == 2 && magic[0] == 0x1F && magic[1] == (byte) 0x8B;
    rest = gzip ? new GzipMembers(in) : in;
    sample = sample(rest, eager);
  }

  /**
   * Opens a stream, which it then owns.
   *
   * @param eager whether to stop waiting for a pipe's writer after the first line of Urdu
   */
  public static ByteInput open(String source, InputStream raw, boolean eager) throws IOException {
    try {
      return new ByteInput(raw, eager);
    } catch (IOException e) {
      raw.close();
      throw BadInputException.of(source, e);
    }
  }

  /** Opens a file. Unlike {@link Files#newInputStream}, this also copes with named pipes. */
  public static InputStream stream(Path file) throws IOException {
    boolean special = Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    return special ? new FileInputStream(file.toFile()) : Files.newInputStream(file);
  }

  private static byte[] sample(InputStream in, boolean eager) throws IOException {
    byte[] sample = new byte[SAMPLE_SIZE];
    int size = 0;
    boolean telling = false;
    boolean enough = false;
    while (size < sample.length && (!enough || in.available() > 0)) {
      int count = in.read(sample, size, sample.length - size);
      if (count < 0) {
        break;
      }
      for (int i = size; eager && !enough && i < size + count; i++) {
        // A byte outside ASCII, UTF-16's page number, or an escape of JSON.
        telling |= sample[i] <= 6 || sample[i] == '\\';
        enough = telling && sample[i] == '\n';
      }
      size += count;
    }
    return Arrays.copyOf(sample, size);
  }

  /** Whether the bytes start with these, given as Latin-1. */
  public boolean startsWith(String signature) {
    return new String(sample, 0, Math.min(signature.length(), sample.length), ISO_8859_1)
        .equals(signature);
  }

  public boolean isGzip() {
    return gzip;
  }

  public byte[] sample() {
    return sample;
  }

  /** Returns the bytes after the sample. */
  public InputStream rest() {
    return rest;
  }

  @Override
  public void close() throws IOException {
    rest.close();
  }
}
