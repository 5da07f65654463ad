package dev.lafz.parse.linear;

/**
 * A linear model over hashed features. Choices are numbered from 0 and scored three at a time; a
 * feature's weights for the next three lie in the next slot, and so mostly in the same cache line.
 */
public interface Weights {
  /** How many low bits of a feature take no part in choosing its slot. */
  int CHECK_BITS = 8;

  /** Returns the scores of one triple of choices, as {@link Lanes}. */
  long sum(int[] features, int triple);

  /** Returns the score that answers to a learner's first step, as a scale for margins. */
  int unit();

  /** Returns the best of the choices from 0 to below {@code choices}. */
  default int best(int[] features, int choices) {
    int best = 0;
    int bestScore = Integer.MIN_VALUE;
    for (int first = 0; first < choices; first += Lanes.COUNT) {
      long lanes = sum(features, first / Lanes.COUNT);
      for (int lane = 0; lane < Lanes.COUNT && first + lane < choices; lane++) {
        int score = Lanes.get(lanes, lane);
        if (score > bestScore) {
          best = first + lane;
          bestScore = score;
        }
      }
    }
    return best;
  }
}
