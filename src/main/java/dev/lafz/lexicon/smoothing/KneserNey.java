package dev.lafz.lexicon.smoothing;

import static java.util.Objects.requireNonNull;

import dev.lafz.lexicon.smoothing.NgramCounts.Context;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Modified Kneser-Ney: three discounts an order; lower orders count contexts, not occurrences. */
final class KneserNey implements Distribution {
  private static final double FALLBACK_DISCOUNT = 0.75;

  private final NgramCounts counts;
  private final double[][] discounts;
  private final Map<List<Integer>, Double> spareMass = new HashMap<>();

  KneserNey(NgramCounts raw) {
    counts = new NgramCounts(raw.historyLength, raw.outcomes);
    discounts = new double[raw.historyLength + 1][];
    for (int length = raw.historyLength; length >= 0; length--) {
      for (Context context : raw.contexts(length)) {
        context.counts.forEach(
            (outcome, count) -> {
              if (context.history.size() == raw.historyLength) {
                counts.addExactly(context.history, outcome, count);
              }
              if (!context.history.isEmpty()) {
                counts.addExactly(NgramCounts.shorter(context.history), outcome, 1);
              }
            });
      }
      double[] discount = discounts(counts.countsOfCounts(length, 4));
      discounts[length] = discount;
      for (Context context : counts.contexts(length)) {
        spareMass.put(
            context.history,
            context.counts.values().stream()
                .mapToDouble(count -> discount[Math.min(3, count)])
                .sum());
      }
    }
  }

  private static double[] discounts(long[] n) {
    double y = n[1] / (n[1] + 2.0 * n[2]);
    double[] discounts = new double[4];
    for (int r = 1; r <= 3; r++) {
      double discount = r - (r + 1) * y * n[r + 1] / n[r];
      discounts[r] = discount > 0 && discount < r ? discount : FALLBACK_DISCOUNT;
    }
    return discounts;
  }

  @Override
  public double probability(List<Integer> history, int outcome) {
    double lower =
        history.isEmpty()
            ? 1.0 / counts.outcomes
            : probability(NgramCounts.shorter(history), outcome);
    Context context = counts.context(history);
    if (context == null) {
      return lower;
    }
    int count = context.count(outcome);
    return (count
            - discounts[history.size()][Math.min(3, count)]
            + requireNonNull(spareMass.get(history)) * lower)
        / context.total;
  }
}
