package dev.lafz.format.read;

import dev.lafz.io.BadInputException;
import dev.lafz.io.ByteInput;
import dev.lafz.io.TextReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An open input, in the shapes that formats ask for: its start, its text, or a file. */
final class Source implements Closeable {
  static final String TOO_LARGE =
      "too large for this Java heap; split it, or raise the heap (JAVA_OPTS=-Xmx8g)";

  /** The most bytes of a container that are taken from a pipe or from gzip. */
  private static final long MAX_SPOOLED = 1L << 30;

  /** XMI with every layer spends about 250 characters of markup on one of text. */
  private static final long MARKUP_PER_CHARACTER = 1000;

  private final String name;
  private final @Nullable Path file;
  private final ByteInput bytes;
  private final ReadOptions options;
  private final ArrayDeque<Closeable> opened = new ArrayDeque<>();
  private @Nullable TextReader text;
  private @Nullable String start;
  private @Nullable OfficePackage office;

  Source(String name, @Nullable Path file, ByteInput bytes, ReadOptions options) {
    this.name = name;
    this.file = file;
    this.bytes = bytes;
    this.options = options;
    opened.push(bytes);
  }

  String name() {
    return name;
  }

  ReadOptions options() {
    return options;
  }

  /** Returns the name's extension in lower case, behind any {@code .gz}. */
  String extension() {
    String lower = name.toLowerCase(Locale.ROOT);
    String plain = lower.endsWith(".gz") ? lower.substring(0, lower.length() - 3) : lower;
    return plain.contains(".") ? plain.substring(plain.lastIndexOf('.') + 1) : "";
  }

  boolean isZip() {
    return bytes.startsWith("PK\u0003\u0004");
  }

  boolean isOle() {
    return bytes.startsWith("\u00D0\u00CF\u0011\u00E0");
  }

  TextReader text() throws IOException {
    if (text == null) {
      text = TextReader.open(name, bytes, options.encoding());
    }
    return text;
  }

  /** Returns the start of the text without white space before it; nothing for a container. */
  String start() throws IOException {
    if (start == null) {
      start = isZip() || isOle() ? "" : text().peek().stripLeading();
    }
    return start;
  }

  /** Reads the whole text of a format whose markup does not count as the document's characters. */
  String markup() throws IOException {
    long heap = Math.min(Runtime.getRuntime().maxMemory() / 8, 1 << 29);
    long allowed = Math.max(1 << 22, MARKUP_PER_CHARACTER * options.maxChars());
    String markup = text().readAtMost((int) Math.min(heap, allowed));
    if (markup == null) {
      throw refusal(allowed <= heap ? TextReader.tooLong(options.maxChars()) : TOO_LARGE);
    }
    return markup;
  }

  OfficePackage office() throws IOException {
    if (office == null) {
      if (isOle()) {
        throw InPage.foreign(this);
      }
      office = closeLater(OfficePackage.open(this));
    }
    return office;
  }

  /** Returns the bytes as a file, since a container is not read from its start. Call it once. */
  Path asFile() throws IOException {
    if (file != null
        && !bytes.isGzip()
        && Files.isRegularFile(file)
        && file.getFileSystem().equals(FileSystems.getDefault())) {
      return file;
    }
    Path copy = Files.createTempFile("lafz", null);
    closeLater(() -> Files.deleteIfExists(copy));
    try (OutputStream out = Files.newOutputStream(copy)) {
      long size = 0;
      for (byte[] part = bytes.sample(); part.length > 0; part = bytes.rest().readNBytes(1 << 16)) {
        size += part.length;
        if (size > MAX_SPOOLED) {
          throw refusal("more than 1 GB of a container in a pipe or gzip; name the file itself");
        }
        out.write(part);
      }
    }
    return copy;
  }

  /** Whether reading on would not wait for the writer of a pipe. */
  boolean isReady() throws IOException {
    return text == null || text.isReady();
  }

  BadInputException refusal(String cause) {
    return new BadInputException(name, cause);
  }

  BadInputException tooDeep() {
    return refusal("nested more than " + Reading.MAX_DEPTH + " levels deep");
  }

  <T extends Closeable> T closeLater(T resource) {
    opened.push(resource);
    return resource;
  }

  @Override
  public void close() throws IOException {
    Closeable last = opened.poll();
    if (last != null) {
      try {
        last.close();
      } finally {
        close();
      }
    }
  }
}
