package dev.lafz.cli;

import dev.lafz.format.read.Item;
import dev.lafz.format.read.RawDocument;
import dev.lafz.format.write.Origin;
import java.util.List;

/**
 * Consecutive items of one input, which one thread annotates.
 *
 * @param first the number of the first item in its input, from 1
 */
record Job(Input input, Shape shape, long first, List<Item> items) {
  /** What an input's documents are. */
  enum Shape {
    WHOLE,
    LINES,
    ROWS
  }

  Origin origin(int index, RawDocument document) {
    boolean row = shape == Shape.ROWS;
    return new Origin(
        row ? input.name() + ":" + (first + index) : document.id(), row, document.meta());
  }
}
