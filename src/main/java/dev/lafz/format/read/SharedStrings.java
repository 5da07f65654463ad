package dev.lafz.format.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A workbook's table of strings. What passes a few megabytes goes to temporary files. */
final class SharedStrings {
  private static final int CHARS_IN_MEMORY = 1 << 22;
  private static final int PLACE_BYTES = Long.BYTES + Integer.BYTES;

  private final Source source;
  private final List<String> first = new ArrayList<>();
  private long chars;
  private @Nullable Spilled rest;

  /** The later strings in UTF-8, and the place and length of each. */
  private record Spilled(FileChannel places, FileChannel texts) {}

  SharedStrings(Source source) {
    this.source = source;
  }

  void add(String string) throws IOException {
    chars += string.length() + 24L;
    if (chars < CHARS_IN_MEMORY) {
      first.add(string);
      return;
    }
    if (rest == null) {
      rest = new Spilled(temporary(), temporary());
    }
    byte[] bytes = string.getBytes(UTF_8);
    write(
        rest.places(),
        ByteBuffer.allocate(PLACE_BYTES)
            .putLong(rest.texts().position())
            .putInt(bytes.length)
            .flip());
    write(rest.texts(), ByteBuffer.wrap(bytes));
  }

  /** Returns the string of a number; null if there is none. */
  @Nullable String get(int number) throws IOException {
    if (number >= 0 && number < first.size()) {
      return first.get(number);
    }
    long at = (long) (number - first.size()) * PLACE_BYTES;
    if (number < 0 || rest == null || at >= rest.places().size()) {
      return null;
    }
    ByteBuffer place = read(rest.places(), at, PLACE_BYTES);
    return new String(
        read(rest.texts(), place.getLong(0), place.getInt(Long.BYTES)).array(), UTF_8);
  }

  private FileChannel temporary() throws IOException {
    return source.closeLater(
        FileChannel.open(
            Files.createTempFile("lafz", null),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE));
  }

  private static void write(FileChannel file, ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      file.write(bytes);
    }
  }

  private static ByteBuffer read(FileChannel file, long from, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      if (file.read(bytes, from + bytes.position()) < 0) {
        throw new IOException("a temporary file was cut short");
      }
    }
    return bytes;
  }
}
