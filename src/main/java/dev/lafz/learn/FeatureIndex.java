package dev.lafz.learn;

import dev.lafz.model.ModelInput;
import dev.lafz.text.IntList;
import java.util.Arrays;
import java.util.List;

/** Numbers a fixed set of features by their rank. */
final class FeatureIndex {
  private final int[] features;
  // Each slot packs a feature and its rank + 1; 0 is empty.
  private final long[] slots;
  private final int mask;

  /** Indexes features that are sorted and distinct. */
  FeatureIndex(int[] features) {
    this.features = features;
    slots = new long[Integer.highestOneBit(2 * features.length + 1) * 2];
    mask = slots.length - 1;
    for (int rank = 0; rank < features.length; rank++) {
      ModelInput.check(
          rank == 0 || features[rank - 1] < features[rank], "features are out of order");
      int slot = features[rank] & mask;
      while (slots[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      slots[slot] = (long) features[rank] << 32 | (rank + 1);
    }
  }

  /** Indexes the features that occur at least {@code minCount} times. */
  static FeatureIndex of(List<Example> examples, int minCount) {
    int[] all =
        examples.stream()
            .flatMap(example -> Arrays.stream(example.features()))
            .flatMapToInt(Arrays::stream)
            .toArray();
    Arrays.sort(all);
    IntList kept = new IntList();
    for (int begin = 0, end = 0; begin < all.length; begin = end) {
      while (end < all.length && all[end] == all[begin]) {
        end++;
      }
      if (end - begin >= minCount) {
        kept.add(all[begin]);
      }
    }
    return new FeatureIndex(kept.toArray());
  }

  int size() {
    return features.length;
  }

  int feature(int rank) {
    return features[rank];
  }

  /** Returns a feature's rank, or -1. */
  int rank(int feature) {
    for (int slot = feature & mask; ; slot = (slot + 1) & mask) {
      long entry = slots[slot];
      if (entry == 0 || (int) (entry >>> 32) == feature) {
        return (int) entry - 1;
      }
    }
  }

  /** Replaces the features of each position by their ranks, leaving out unknown ones. */
  int[][] ranks(int[][] positions) {
    int[][] ranks = new int[positions.length][];
    IntList known = new IntList();
    for (int i = 0; i < positions.length; i++) {
      known.clear();
      for (int feature : positions[i]) {
        int rank = rank(feature);
        if (rank >= 0) {
          known.add(rank);
        }
      }
      ranks[i] = known.toArray();
    }
    return ranks;
  }
}
