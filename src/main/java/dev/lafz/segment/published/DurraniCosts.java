package dev.lafz.segment.published;

import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.piece.WordMethod;

/** The probabilities by which Durrani ranks readings (7.3.10). Maximum matching knows none. */
record DurraniCosts(Dictionary dictionary, WordMethod method) {
  private static final double ERROR_NATS = 25;

  /** Returns the cost of a word after another, in nats. */
  double of(int previous, int word) {
    if (method == WordMethod.DURRANI_MAXMATCH) {
      return 0;
    }
    int pair = method == WordMethod.DURRANI_BIGRAM ? dictionary.pairCount(previous, word) : 0;
    if (pair > 0) {
      return LatticeResources.cost(pair, dictionary.count(previous));
    }
    return word == Ranker.ERROR
        ? ERROR_NATS
        : LatticeResources.cost(dictionary.count(word), dictionary.statistics.total());
  }
}
