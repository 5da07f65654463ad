package dev.lafz.learn;

import dev.lafz.text.IntList;
import java.util.function.Consumer;

/**
 * The features of one position. A feature is a 32-bit hash of a template's number and its values;
 * stored models depend on this hash, so it must never change.
 */
public interface Features {
  void add(int feature);

  default void add(int template, int a) {
    add(key(template, a));
  }

  default void add(int template, int a, int b) {
    add(key(key(template, a), b));
  }

  default void add(int template, int a, int b, int c) {
    add(key(key(key(template, a), b), c));
  }

  /** Hashes two values into one. */
  static int key(int seed, int value) {
    long mixed = ((long) seed << 32 | (value & 0xFFFFFFFFL)) * 0x9E3779B97F4A7C15L;
    return (int) ((mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L >>> 32);
  }

  /** Runs an extractor and returns what it added. */
  static int[] collect(Consumer<Features> extractor) {
    IntList features = new IntList(32);
    extractor.accept(features::add);
    return features.toArray();
  }
}
