package dev.lafz.format.read;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of a table or an object of JSON, or why it is broken.
 *
 * @param number its place in the input, from 1
 */
record Row(long number, List<RawDocument.Field> fields, @Nullable String fault) {
  static Row broken(long number, String fault) {
    return new Row(number, List.of(), fault);
  }
}
