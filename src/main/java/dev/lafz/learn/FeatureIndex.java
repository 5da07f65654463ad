package dev.lafz.learn;

import dev.lafz.text.IntList;
import java.util.Arrays;
import java.util.List;

/** Numbers a fixed set of features by their rank. */
final class FeatureIndex {
  private final int[] features;
  private final IntTable ranksFromOne;

  private FeatureIndex(int[] features) {
    this.features = features;
    ranksFromOne = new IntTable(features, rank -> rank + 1);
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

  /** Replaces the features of each position by their ranks, leaving out unknown ones. */
  int[][] ranks(int[][] positions) {
    int[][] ranks = new int[positions.length][];
    IntList known = new IntList();
    for (int i = 0; i < positions.length; i++) {
      known.clear();
      for (int feature : positions[i]) {
        int rank = ranksFromOne.get(feature) - 1;
        if (rank >= 0) {
          known.add(rank);
        }
      }
      ranks[i] = known.toArray();
    }
    return ranks;
  }
}
