package dev.lafz.ner.span;

import dev.lafz.text.IntList;
import java.util.Arrays;

/**
 * Scored spans that compete for the words of a sentence: a semi-Markov CRF in which a word outside
 * every name scores nothing. Not thread-safe.
 */
final class Spans {
  /** A score this low gives no chance worth working out. */
  private static final float HOPELESS = -7;

  /** Keeps the products of weights within a double. */
  private static final float HIGHEST = 40;

  private static final int[] NONE = {};

  private final int words;
  private final int types;
  private int[] bounds = {};
  private float[] scores = {};
  private int size;

  Spans(int words, int types) {
    this.words = words;
    this.types = types;
  }

  /** Adds a span that begins no earlier than those before it, and returns its number. */
  int add(int from, int to) {
    if (2 * size == bounds.length) {
      bounds = Arrays.copyOf(bounds, 4 * size + 8);
      scores = Arrays.copyOf(scores, bounds.length / 2 * types);
    }
    bounds[2 * size] = from;
    bounds[2 * size + 1] = to;
    return size++;
  }

  /** Moves a span's score for a type by a share of the way to {@code score}. */
  void blend(int span, int type, float score, float share) {
    raise(span, type, share * (score - scores[span * types + type]));
  }

  void raise(int span, int type, float by) {
    scores[span * types + type] += by;
  }

  /**
   * Removes the spans whose chance of being any name is below {@code unlikely}, and returns the new
   * numbers of those whose likeliest type has a chance below {@code sure}.
   */
  int[] sift(float unlikely, float sure) {
    if (size == 0) {
      return NONE;
    }
    double[] chances = chances();
    IntList doubtful = new IntList(4);
    int kept = 0;
    for (int span = 0; span < size; span++) {
      double total = 0;
      boolean isSure = false;
      for (int type = 0; type < types; type++) {
        total += chances[span * types + type];
        isSure |= chances[span * types + type] > sure;
        scores[kept * types + type] = scores[span * types + type];
      }
      bounds[2 * kept] = from(span);
      bounds[2 * kept + 1] = to(span);
      if (total >= unlikely && !isSure) {
        doubtful.add(kept);
      }
      kept += total >= unlikely ? 1 : 0;
    }
    size = kept;
    return doubtful.toArray();
  }

  int size() {
    return size;
  }

  int from(int span) {
    return bounds[2 * span];
  }

  int to(int span) {
    return bounds[2 * span + 1];
  }

  /** Returns the chance that each span is a name of each type, at {@code span * types + type}. */
  double[] chances() {
    double[] chances = new double[size() * types];
    double[] weights = new double[size()];
    for (int i = 0; i < chances.length; i++) {
      chances[i] = scores[i] < HOPELESS ? 0 : StrictMath.exp(Math.min(HIGHEST, scores[i]));
      weights[i / types] += chances[i];
    }
    // Only ratios of the sums over all ways to label the rest are kept, so no length overflows:
    // skip[i] is the chance that no name begins at word i, given that none runs into it.
    double[] skip = new double[words];
    double[] scale = new double[size()];
    for (int word = words - 1, span = size() - 1; word >= 0; word--) {
      double total = 1;
      for (; span >= 0 && from(span) == word; span--) {
        scale[span] = 1;
        for (int inner = word + 1; inner < to(span); inner++) {
          scale[span] *= skip[inner];
        }
        total += weights[span] * scale[span];
      }
      skip[word] = 1 / total;
    }
    // The chance that no name runs into each word.
    double[] free = new double[words + 1];
    free[0] = 1;
    for (int word = 0, span = 0; word < words; word++) {
      double share = free[word] * skip[word];
      free[word + 1] += share;
      for (; span < size() && from(span) == word; span++) {
        free[to(span)] += share * scale[span] * weights[span];
        for (int type = 0; type < types; type++) {
          chances[span * types + type] *= share * scale[span];
        }
      }
    }
    return chances;
  }
}
