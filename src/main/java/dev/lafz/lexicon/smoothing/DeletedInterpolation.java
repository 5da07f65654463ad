package dev.lafz.lexicon.smoothing;

import static java.util.Objects.requireNonNull;

import dev.lafz.lexicon.smoothing.NgramCounts.Context;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fixed mixture of the relative frequencies of all orders (Brants, 2000). */
final class DeletedInterpolation implements Distribution {
  private final NgramCounts counts;
  private final double[] weights;

  DeletedInterpolation(NgramCounts counts) {
    this.counts = counts;
    weights = new double[counts.historyLength + 1];
    for (Context context : counts.contexts(counts.historyLength)) {
      context.counts.forEach(
          (outcome, count) -> weights[bestLength(context.history, outcome)] += count);
    }
  }

  /** Returns the history length that best predicts an event once that event is deleted. */
  private int bestLength(List<Integer> history, int outcome) {
    int best = 0;
    double bestShare = -1;
    for (int length = 0; length <= history.size(); length++) {
      Context context = requireNonNull(ending(history, length));
      double share = context.total == 1 ? 0 : (context.count(outcome) - 1.0) / (context.total - 1);
      if (share > bestShare) {
        best = length;
        bestShare = share;
      }
    }
    return best;
  }

  private @Nullable Context ending(List<Integer> history, int length) {
    return counts.context(history.subList(history.size() - length, history.size()));
  }

  /** An unseen history hands its weight to the longest ending that was seen. */
  @Override
  public double probability(List<Integer> history, int outcome) {
    double share = 1.0 / counts.outcomes;
    double sum = 0;
    double total = 0;
    for (int length = 0; length <= history.size(); length++) {
      Context context = ending(history, length);
      share = context == null ? share : (double) context.count(outcome) / context.total;
      sum += weights[length] * share;
      total += weights[length];
    }
    return total == 0 ? share : sum / total;
  }
}
