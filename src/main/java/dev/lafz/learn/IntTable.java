package dev.lafz.learn;

import dev.lafz.lexicon.Prefetch;
import dev.lafz.model.ModelInput;
import dev.lafz.text.IntList;
import java.util.function.IntUnaryOperator;

/** An immutable map from features to values other than zero, one memory access a look-up. */
final class IntTable {
  // Each slot packs a feature and its value; 0 is empty.
  private final long[] slots;
  private final int mask;

  /** Tabulates features that are sorted and distinct. */
  IntTable(int[] features, IntUnaryOperator valueAtIndex) {
    slots = new long[Integer.highestOneBit(2 * features.length + 1) * 2];
    mask = slots.length - 1;
    for (int i = 0; i < features.length; i++) {
      ModelInput.check(i == 0 || features[i - 1] < features[i], "features are out of order");
      int slot = features[i] & mask;
      while (slots[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      slots[slot] = (long) features[i] << 32 | (valueAtIndex.applyAsInt(i) & 0xFFFFFFFFL);
    }
  }

  /** Starts the look-ups of some features together; see {@link Prefetch}. */
  void prefetch(IntList features, int from, int to) {
    long touched = 0;
    for (int i = from; i < to; i++) {
      touched += slots[features.get(i) & mask];
    }
    Prefetch.keep(touched);
  }

  /** Replaces features by their values, or by 0. */
  void lookUp(IntList features, int from, int to) {
    prefetch(features, from, to);
    for (int i = from; i < to; i++) {
      features.set(i, get(features.get(i)));
    }
  }

  /** Returns a feature's value, or 0. */
  int get(int feature) {
    for (int slot = feature & mask; ; slot = (slot + 1) & mask) {
      long entry = slots[slot];
      if (entry == 0 || (int) (entry >>> 32) == feature) {
        return (int) entry;
      }
    }
  }
}
