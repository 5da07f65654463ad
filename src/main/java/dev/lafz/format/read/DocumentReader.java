package dev.lafz.format.read;

import dev.lafz.io.TextReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Streams the documents of one input, in any {@link InputFormat}. Nothing is opened before the
 * first call, and a failure is a value. For one thread at a time.
 */
public final class DocumentReader implements Closeable {
  /** Opens the bytes of an input, which the reader then owns. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  private final String name;
  private final @Nullable Path file;
  private final Opener opener;
  private final ReadOptions options;
  private @Nullable TextReader reader;
  private long number;
  private boolean ended;

  private DocumentReader(String name, @Nullable Path file, Opener opener, ReadOptions options) {
    this.name = name;
    this.file = file;
    this.opener = opener;
    this.options = options;
  }

  /** Reads a file or named pipe. Ids and messages call it {@code name}. */
  public static DocumentReader of(String name, Path file, ReadOptions options) {
    return new DocumentReader(name, file, () -> Files.newInputStream(file), options);
  }

  /** Reads a stream. The extension of {@code name}, if it has one, tells the format. */
  public static DocumentReader of(String name, Opener opener, ReadOptions options) {
    return new DocumentReader(name, null, opener, options);
  }

  /** Returns the next document or failure; null after the last, and after a fatal failure. */
  public @Nullable Item next() {
    if (ended) {
      return null;
    }
    try {
      if (reader == null) {
        reader =
            file != null
                ? TextReader.open(file, options.encoding())
                : TextReader.open(name, opener.open(), options.encoding());
      }
      if (options.byLine()) {
        number++;
        String line = reader.readLine(options.maxChars());
        ended = line == null;
        return line == null ? null : RawDocument.ofText(name + ":" + number, line);
      }
      ended = true;
      String text = reader.readAll(options.maxChars());
      return new RawDocument(name, kind(text), text, List.of());
    } catch (IOException e) {
      ended |= !TextReader.canContinue(e);
      return new Item.Failure(String.valueOf(e.getMessage()), ended);
    }
  }

  private RawDocument.Kind kind(String text) {
    if (options.format() != null) {
      return RawDocument.Kind.valueOf(options.format().name());
    }
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    String start = text.substring(0, Math.min(text.length(), 2000)).stripLeading();
    if (plain.endsWith(".xmi") || (start.startsWith("<") && start.contains("<xmi:XMI"))) {
      return RawDocument.Kind.XMI;
    }
    boolean words =
        text.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .limit(1)
            .anyMatch(line -> line.matches("\\d+(-\\d+)?(\\t[^\\t]*){9}"));
    return words || plain.endsWith(".conllu") ? RawDocument.Kind.CONLLU : RawDocument.Kind.TEXT;
  }

  /**
   * Whether the input is lines or rows, however few, and not one document. Ask after {@link #next}.
   */
  public boolean holdsMany() {
    return options.byLine();
  }

  /** Whether {@link #next} can go on without waiting for the writer of a pipe. Cheap. */
  public boolean isReady() {
    try {
      return ended || reader == null || reader.isReady();
    } catch (IOException e) {
      return true;
    }
  }

  @Override
  public void close() throws IOException {
    if (reader != null) {
      reader.close();
    }
  }
}
