package dev.lafz.format.read;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The first rows of an input, from which its layout is judged before any is handed out. */
final class Lookahead<T> {
  private static final int ROWS = 200;
  private static final int CHARS = 1 << 22;

  /** Hands out rows, and null after the last. */
  interface Supply<T> {
    @Nullable T next() throws IOException;
  }

  private final Supply<T> supply;
  private final ArrayDeque<T> ahead = new ArrayDeque<>();
  private @Nullable IOException failure;
  private boolean ended;

  /** Reads ahead. A stream of lines is not waited for, once it has shown some Urdu. */
  Lookahead(Source source, Supply<T> supply, Function<T, List<String>> values) {
    this.supply = supply;
    boolean urdu = false;
    try {
      for (long chars = 0; ahead.size() < ROWS && chars < CHARS; ) {
        if (urdu && source.options().byLine() && !source.isReady()) {
          break;
        }
        T row = supply.next();
        ended = row == null;
        if (row == null) {
          break;
        }
        ahead.add(row);
        for (String value : values.apply(row)) {
          chars += value.length() + 16L;
          urdu = urdu || Columns.urduLetters(value) > 0;
        }
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  /** Returns the rows that were read ahead; fails only if there are none before a failure. */
  List<T> rows() throws IOException {
    if (ahead.isEmpty() && failure != null) {
      throw failure;
    }
    return List.copyOf(ahead);
  }

  /** Hands out the rows from the first on, and a failure in its turn. */
  @Nullable T next() throws IOException {
    if (!ahead.isEmpty()) {
      return ahead.poll();
    }
    if (failure != null) {
      throw failure;
    }
    return ended ? null : supply.next();
  }
}
