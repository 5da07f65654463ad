package dev.lafz.lexicon.smoothing;

import java.util.List;

/** Conditional probabilities, which sum to one over the outcomes of any history. */
public interface Distribution {
  double probability(List<Integer> history, int outcome);
}
