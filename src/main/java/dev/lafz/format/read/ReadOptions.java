package dev.lafz.format.read;

import dev.lafz.io.TextReader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * How to read an input. What is null is found out from the input itself.
 *
 * @param maxChars the most characters in a document. XMI's markup has an allowance of its own, so
 *     whoever parses it checks its text
 * @param byLine whether each line of running text is a document. A row is one either way
 */
public record ReadOptions(
    @Nullable InputFormat format,
    @Nullable Charset encoding,
    int maxChars,
    boolean byLine,
    @Nullable String textColumn,
    @Nullable String idColumn) {
  public static final ReadOptions DEFAULT =
      new ReadOptions(null, null, TextReader.DEFAULT_LIMIT, false, null, null);
}
