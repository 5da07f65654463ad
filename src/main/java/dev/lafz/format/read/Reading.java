package dev.lafz.format.read;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How one format is known and read. Code that needs a library lies in a class nested in it. */
interface Reading {
  /** The most levels of elements, arrays or objects inside each other. */
  int MAX_DEPTH = 500;

  /** Hands out an input's documents. What it throws ends the input. */
  interface Items {
    /** Returns the next item, or null after the last. */
    @Nullable Item next() throws IOException;
  }

  /**
   * Whether the content is surely of this format. It is asked of all plain text, so it is cheap.
   */
  boolean recognizes(Source source) throws IOException;

  Items open(Source source) throws IOException;

  /** Whether each row is a document. */
  default boolean hasRows() {
    return false;
  }

  /** Returns one document, or with {@code byLine} one for each of its lines. */
  static Items ofText(Source source, String text) {
    if (!source.options().byLine()) {
      return of(RawDocument.ofText(source.name(), text));
    }
    Iterator<String> lines = text.lines().iterator();
    return PlainText.byLine(source.name(), () -> lines.hasNext() ? lines.next() : null);
  }

  static Items of(Item item) {
    return new ArrayDeque<>(List.of(item))::poll;
  }
}
