package dev.lafz.ner.published;

import dev.lafz.learn.Features;
import dev.lafz.learn.LinearModel;
import dev.lafz.learn.Viterbi;
import java.util.Arrays;
import java.util.List;

/**
 * The features of all of Mukund and Srihari's CRFs: single words, single tags and pairs of tags.
 */
final class MukundFeatures {
  // The templates. Stored models depend on their numbers.
  private static final int WORD = 1;
  private static final int TAG = 2;
  private static final int TAG_AND_PREVIOUS = 3;
  private static final int TAG_AND_NEXT = 4;

  private static final int REACH = 2;

  private MukundFeatures() {}

  /** Returns the features of each word; {@code tags} is empty for a stage that sees none. */
  static int[][] of(List<String> keys, List<String> tags) {
    int[][] features = new int[keys.size()][];
    Arrays.setAll(features, i -> Features.collect(out -> describe(keys, tags, i, out)));
    return features;
  }

  /** Returns the likeliest labels of a sentence. */
  static int[] decode(LinearModel weights, List<String> keys, List<String> tags) {
    Viterbi viterbi = new Viterbi(weights, keys.size());
    LinearModel.Scores scores = weights.newScores();
    for (int i = 0; i < keys.size(); i++) {
      describe(keys, tags, i, scores.clear());
      viterbi.offerAll(scores);
      viterbi.advance();
    }
    return viterbi.finish();
  }

  private static void describe(List<String> keys, List<String> tags, int index, Features out) {
    for (int offset = -REACH; offset <= REACH; offset++) {
      out.add(WORD, offset, hash(keys, index + offset));
      if (!tags.isEmpty()) {
        out.add(TAG, offset, hash(tags, index + offset));
      }
    }
    if (!tags.isEmpty()) {
      out.add(TAG_AND_PREVIOUS, hash(tags, index - 1), hash(tags, index));
      out.add(TAG_AND_NEXT, hash(tags, index), hash(tags, index + 1));
    }
  }

  private static int hash(List<String> items, int index) {
    return index < 0 || index >= items.size() ? 0 : items.get(index).hashCode();
  }
}
