package dev.lafz.lexicon.smoothing;

import dev.lafz.lexicon.smoothing.NgramCounts.Context;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Discounts small counts as Good and Turing do, and gives the rest to unseen outcomes. */
final class KatzBackOff implements Distribution {
  private static final int CUT_OFF = 5;

  private final NgramCounts counts;
  private final double[][] discounts;

  /** Absent for a history whose unseen outcomes could not take any mass; it is not discounted. */
  private final Map<List<Integer>, Double> backOffWeights = new HashMap<>();

  KatzBackOff(NgramCounts counts) {
    this.counts = counts;
    discounts = new double[counts.historyLength + 1][];
    for (int length = 0; length <= counts.historyLength; length++) {
      discounts[length] = discounts(counts.countsOfCounts(length, CUT_OFF + 1));
      for (Context context : counts.contexts(length)) {
        double spare = 1;
        double unseenBelow = 1;
        for (int outcome : context.counts.keySet()) {
          spare -= discounted(context, outcome);
          unseenBelow -= lower(context.history, outcome);
        }
        if (unseenBelow > 1e-9) {
          backOffWeights.put(context.history, Math.max(0, spare) / unseenBelow);
        }
      }
    }
  }

  /** Where counts of counts are too few or irregular to give a discount, there is none. */
  private static double[] discounts(long[] n) {
    double[] discounts = new double[CUT_OFF + 1];
    double beyond = (CUT_OFF + 1.0) * n[CUT_OFF + 1] / n[1];
    for (int r = 1; r <= CUT_OFF; r++) {
      double discount = ((r + 1.0) * n[r + 1] / n[r] / r - beyond) / (1 - beyond);
      discounts[r] = discount > 0 && discount < 1 ? discount : 1;
    }
    return discounts;
  }

  private double discounted(Context context, int outcome) {
    int count = context.count(outcome);
    return (count > CUT_OFF ? 1 : discounts[context.history.size()][count]) * count / context.total;
  }

  private double lower(List<Integer> history, int outcome) {
    return history.isEmpty()
        ? 1.0 / counts.outcomes
        : probability(NgramCounts.shorter(history), outcome);
  }

  @Override
  public double probability(List<Integer> history, int outcome) {
    Context context = counts.context(history);
    if (context == null) {
      return lower(history, outcome);
    }
    Double weight = backOffWeights.get(history);
    if (weight == null) {
      return (double) context.count(outcome) / context.total;
    }
    return context.count(outcome) > 0
        ? discounted(context, outcome)
        : weight * lower(history, outcome);
  }
}
