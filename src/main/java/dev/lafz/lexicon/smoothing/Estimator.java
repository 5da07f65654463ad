package dev.lafz.lexicon.smoothing;

import dev.lafz.lexicon.smoothing.NgramCounts.Context;
import java.util.List;

/** The ways to turn n-gram counts into probabilities. */
public enum Estimator {
  MAXIMUM_LIKELIHOOD,
  /** Adds one to every count. */
  LAPLACE,
  /** Adds a tenth to every count. */
  LIDSTONE,
  /** Adds a half to every count. */
  EXPECTED_LIKELIHOOD,
  /** Trusts a history less the more kinds of outcome it has had. */
  WITTEN_BELL,
  /** The same as Anwar and others have it: unseen outcomes share their mass evenly. */
  WITTEN_BELL_EVEN,
  /** Good-Turing discounts for counts up to five, with Katz's back-off. */
  GOOD_TURING,
  /** Chen and Goodman's modified, interpolated form. */
  KNESER_NEY,
  /** Brants's weights for the orders, found by deleting each event in turn. */
  DELETED_INTERPOLATION;

  public Distribution fit(NgramCounts counts) {
    return switch (this) {
      case MAXIMUM_LIKELIHOOD -> additive(counts, 0);
      case LAPLACE -> additive(counts, 1);
      case LIDSTONE -> additive(counts, 0.1);
      case EXPECTED_LIKELIHOOD -> additive(counts, 0.5);
      case WITTEN_BELL -> (history, outcome) -> wittenBell(counts, history, outcome);
      case WITTEN_BELL_EVEN -> (history, outcome) -> evenWittenBell(counts, history, outcome);
      case GOOD_TURING -> new KatzBackOff(counts);
      case KNESER_NEY -> new KneserNey(counts);
      case DELETED_INTERPOLATION -> new DeletedInterpolation(counts);
    };
  }

  private static Distribution additive(NgramCounts counts, double lambda) {
    return (history, outcome) -> {
      Context context = counts.context(history);
      return context == null
          ? 1.0 / counts.outcomes
          : (context.count(outcome) + lambda) / (context.total + lambda * counts.outcomes);
    };
  }

  private static double evenWittenBell(NgramCounts counts, List<Integer> history, int outcome) {
    Context context = counts.context(history);
    if (context == null) {
      return 1.0 / counts.outcomes;
    }
    int seen = context.counts.size();
    int unseen = counts.outcomes - seen;
    double total = context.total + (unseen == 0 ? 0 : seen);
    return context.count(outcome) > 0 ? context.count(outcome) / total : seen / total / unseen;
  }

  private static double wittenBell(NgramCounts counts, List<Integer> history, int outcome) {
    double lower =
        history.isEmpty()
            ? 1.0 / counts.outcomes
            : wittenBell(counts, NgramCounts.shorter(history), outcome);
    Context context = counts.context(history);
    return context == null
        ? lower
        : (context.count(outcome) + context.counts.size() * lower)
            / (context.total + context.counts.size());
  }
}
