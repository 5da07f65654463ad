package dev.lafz.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one way text comes in: plain or gzip, in UTF-8, UTF-16, UTF-32 or Windows-1256. The
 * byte-order mark is dropped and every line end reads as {@code \n}, so a text is the same however
 * it was saved. Undecodable bytes are an error, never a replacement character.
 */
public final class TextReader implements Closeable {
  /** The most characters in a document or line, unless the user says otherwise. */
  public static final int DEFAULT_LIMIT = 20_000_000;

  private static final int BUFFER_SIZE = ByteInput.SAMPLE_SIZE;

  private final String source;
  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
  private boolean endOfBytes;
  private boolean afterCarriageReturn;
  private boolean lineWasTerminated;
  private boolean insideRefusedLine;
  private boolean confinesDamage;
  private boolean lineWasDamaged;
  private long lineNumber;

  private TextReader(String source, ByteInput input, @Nullable Charset charset) throws IOException {
    this.source = source;
    in = input.rest();
    byte[] sample = input.sample();
    decoder = Encodings.choose(source, sample, charset).newDecoder();
    bytes.put(sample).flip();
    if (fill() && chars.get(0) == '\uFEFF') {
      chars.get();
    }
  }

  /** Returns the text that has been decoded and not yet read: at first, that of the sample. */
  public String peek() {
    return chars.toString();
  }

  /** Whether more text can be read without waiting for its writer. */
  public boolean isReady() throws IOException {
    return chars.remaining() > 1 || bytes.remaining() > 3 || in.available() > 0;
  }

  /** Opens a stream, which the reader then owns. With no charset, it is guessed. */
  public static TextReader open(String source, InputStream in, @Nullable Charset charset)
      throws IOException {
    return open(source, ByteInput.open(source, in, true), charset);
  }

  /** Decodes bytes, which the reader then owns. With no charset, it is guessed. */
  public static TextReader open(String source, ByteInput in, @Nullable Charset charset)
      throws IOException {
    try {
      return new TextReader(source, in, charset);
    } catch (IOException e) {
      in.close();
      throw BadInputException.of(source, e);
    }
  }

  /** Opens a file. With no charset, it is guessed. */
  public static TextReader open(Path file, @Nullable Charset charset) throws IOException {
    try {
      return open(file.toString(), ByteInput.stream(file), charset);
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  /** Reads all lines of a corpus or list. */
  public static List<String> lines(Path file) throws IOException {
    try (TextReader reader = open(file, null)) {
      return reader.readLines();
    }
  }

  /** Reads the remaining lines. */
  public List<String> readLines() throws IOException {
    List<String> lines = new ArrayList<>();
    // A small gzip file can unpack to more than any heap holds.
    long room = Runtime.getRuntime().maxMemory() / 8;
    for (String line; (line = readLine(DEFAULT_LIMIT)) != null; ) {
      lines.add(line);
      room -= 2L * line.length() + 32;
      if (room < 0) {
        throw new BadInputException(source, "too large for this Java heap; raise it with -Xmx");
      }
    }
    return lines;
  }

  /** Reads the lines of a list packed in the jar, less comments and blank lines. */
  public static List<String> resource(Class<?> owner, String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads the rest of the text, and gives up as soon as it passes {@code limit} characters. */
  public String readAll(int limit) throws IOException {
    String text = readAtMost(limit);
    if (text == null) {
      throw new BadInputException(source, tooLong(limit) + ", or read it line by line (--lines)");
    }
    return text;
  }

  /** Returns the rest of the text, or null as soon as it passes {@code limit} characters. */
  public @Nullable String readAtMost(int limit) throws IOException {
    StringBuilder text = new StringBuilder();
    while (appendLine(text, limit) && text.length() <= limit) {
      if (lineWasTerminated) {
        text.append('\n');
      }
    }
    return text.length() > limit ? null : text.toString();
  }

  /**
   * Returns the next line without its end, or null after the last. After a line over {@code limit}
   * has been refused, reading may go on with the next: see {@link #faultOfLine}.
   */
  public @Nullable String readLine(int limit) throws IOException {
    char[] buffer = chars.array();
    int from = chars.position();
    int to = lineEnd(buffer, from, chars.limit());
    // Most lines lie whole in the buffer.
    if (to < chars.limit() && to - from <= limit && !insideRefusedLine && !afterCarriageReturn) {
      lineNumber++;
      afterCarriageReturn = buffer[to] == '\r';
      chars.position(to + 1);
      return new String(buffer, from, to - from);
    }
    return readLineInPieces(limit);
  }

  private static int lineEnd(char[] buffer, int from, int limit) {
    int end = from;
    while (end < limit && buffer[end] != '\n' && buffer[end] != '\r') {
      end++;
    }
    return end;
  }

  private @Nullable String readLineInPieces(int limit) throws IOException {
    StringBuilder line = new StringBuilder();
    while (insideRefusedLine) {
      lineNumber--;
      insideRefusedLine = appendLine(line, BUFFER_SIZE) && !lineWasTerminated;
      line.setLength(0);
    }
    lineWasDamaged = false;
    boolean found = appendLine(line, limit);
    if (line.length() > limit) {
      insideRefusedLine = !lineWasTerminated;
      throw new BadLineException(source + ":" + lineNumber, tooLong(limit));
    }
    if (lineWasDamaged) {
      throw new BadLineException(source + ":" + lineNumber, undecodable());
    }
    return found ? line.toString() : null;
  }

  /** Returns the rest of the text for a parser, with its line ends as they are. */
  public Reader asReader() {
    return new Reader() {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        if (!chars.hasRemaining() && !fill()) {
          return -1;
        }
        int count = Math.min(length, chars.remaining());
        chars.get(buffer, offset, count);
        for (int i = offset; i < offset + count; i++) {
          lineNumber += buffer[i] == '\n' ? 1 : 0;
        }
        return count;
      }

      @Override
      public void close() throws IOException {
        in.close();
      }
    };
  }

  /** Lets undecodable bytes fail just their own line from now on, as one that is too long does. */
  public void confineDamageToLines() {
    confinesDamage = true;
  }

  /**
   * Returns the cause of a failure of {@link #readLine} that concerned that line alone; rethrows
   * any other.
   */
  public static String faultOfLine(IOException failure) throws IOException {
    if (failure instanceof BadLineException line) {
      return line.fault;
    }
    throw failure;
  }

  /** Says that a document is over a limit, and what to do. */
  public static String tooLong(int limit) {
    return "longer than the limit of "
        + limit
        + " characters; raise the limit (--max-chars), split the text";
  }

  private boolean appendLine(StringBuilder line, int limit) throws IOException {
    lineNumber++;
    lineWasTerminated = false;
    int lengthBefore = line.length();
    char[] buffer = chars.array();
    while (line.length() <= limit && (chars.hasRemaining() || fill())) {
      int from = chars.position();
      if (afterCarriageReturn && buffer[from] == '\n') {
        from++;
      }
      int to = lineEnd(buffer, from, chars.limit());
      line.append(buffer, from, to - from);
      lineWasTerminated = to < chars.limit();
      afterCarriageReturn = lineWasTerminated && buffer[to] == '\r';
      chars.position(lineWasTerminated ? to + 1 : to);
      if (lineWasTerminated) {
        return true;
      }
    }
    return line.length() > lengthBefore;
  }

  /** Decodes more characters. A fault is raised only once all before it has been handed out. */
  private boolean fill() throws IOException {
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, endOfBytes);
    while (chars.position() == 0 && result.isUnderflow() && !endOfBytes) {
      readBytes();
      result = decoder.decode(bytes, chars, endOfBytes);
    }
    if (chars.position() == 0 && result.isError()) {
      if (!confinesDamage) {
        chars.flip();
        throw new BadInputException(source, Math.max(1, lineNumber), undecodable());
      }
      bytes.position(bytes.position() + result.length());
      chars.put('\uFFFD');
      lineWasDamaged = true;
    }
    return chars.flip().hasRemaining();
  }

  private String undecodable() {
    return "bytes that are not valid "
        + decoder.charset()
        + "; repair the file or name its encoding (--encoding)";
  }

  private void readBytes() throws BadInputException {
    bytes.compact();
    try {
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      endOfBytes = count < 0;
      bytes.position(bytes.position() + Math.max(0, count)).flip();
    } catch (IOException e) {
      throw BadInputException.of(source, e);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private static final class BadLineException extends IOException {
    private static final long serialVersionUID = 1L;

    private final String fault;

    BadLineException(String place, String fault) {
      super(place + ": " + fault);
      this.fault = fault;
    }
  }
}
