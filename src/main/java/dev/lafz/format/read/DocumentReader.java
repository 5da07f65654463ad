package dev.lafz.format.read;

import dev.lafz.io.BadInputException;
import dev.lafz.io.ByteInput;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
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

  /** The artifact that holds each package. */
  private static final Map<String, String> OPTIONAL_LIBRARIES =
      Map.of(
          "com.fasterxml.jackson", "com.fasterxml.jackson.core:jackson-core",
          "org.jsoup", "org.jsoup:jsoup",
          "org.apache.poi", "org.apache.poi:poi");

  private final String name;
  private final @Nullable Path file;
  private final Opener opener;
  private final ReadOptions options;
  private @Nullable Source source;
  private @Nullable InputFormat format;
  private Reading.@Nullable Items items;
  private boolean ended;

  private DocumentReader(String name, @Nullable Path file, Opener opener, ReadOptions options) {
    this.name = name;
    this.file = file;
    this.opener = opener;
    this.options = options;
  }

  /** Reads a file or named pipe. Ids and messages call it {@code name}. */
  public static DocumentReader of(String name, Path file, ReadOptions options) {
    return new DocumentReader(name, file, () -> ByteInput.stream(file), options);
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
      if (items == null) {
        source =
            new Source(name, file, ByteInput.open(name, opener.open(), options.byLine()), options);
        format = options.format() != null ? options.format() : InputFormat.of(source);
        items = format.reading().open(source);
      }
      Item item = items.next();
      ended = item == null;
      return item;
    } catch (IOException e) {
      return end(BadInputException.of(name, e));
    } catch (NoClassDefFoundError e) {
      return end(
          new BadInputException(name, "reading it needs " + library(e) + " on the class path"));
    } catch (OutOfMemoryError e) {
      return end(new BadInputException(name, Source.TOO_LARGE));
    }
  }

  private Item end(BadInputException cause) {
    ended = true;
    items = null;
    return new Item.Failure(String.valueOf(cause.getMessage()), true);
  }

  private static String library(NoClassDefFoundError missing) {
    String type = String.valueOf(missing.getMessage()).replace('/', '.');
    for (Map.Entry<String, String> library : OPTIONAL_LIBRARIES.entrySet()) {
      if (type.contains(library.getKey())) {
        return library.getValue();
      }
    }
    throw missing;
  }

  /** Whether the documents are the rows of a table or of JSON. Ask after {@link #next}. */
  public boolean holdsRows() {
    return format != null && format.reading().hasRows();
  }

  /**
   * Whether the input is lines or rows, however few, and not one document. Ask after {@link #next}.
   */
  public boolean holdsMany() {
    return options.byLine() || holdsRows();
  }

  /** Whether {@link #next} can go on without waiting for the writer of a pipe. Cheap. */
  public boolean isReady() {
    try {
      return ended || source == null || source.isReady();
    } catch (IOException e) {
      return true;
    }
  }

  @Override
  public void close() throws IOException {
    ended = true;
    if (source != null) {
      source.close();
    }
  }
}
