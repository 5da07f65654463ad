package dev.lafz.segment.cascade;

import dev.lafz.learn.LinearModel;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.segment.piece.Piece;
import dev.lafz.text.IntList;

/**
 * The three questions about the gap between two morphemes.
 *
 * @param compound whether they form a complex word of any kind
 * @param word whether they are one word even at the word level
 * @param stray whether, being one word, they are not even two morphemes
 */
public record JointClassifiers(LinearModel compound, LinearModel word, LinearModel stray) {
  /** The log-odds of a compound and of a word, and whether the space would be a stray one. */
  record Odds(int compound, int word, boolean stray) {
    private static final int STEP = LinearModel.UNIT / 16;
    private static final int BITS = 10;
    private static final int ZERO = 1 << BITS - 1;

    static Odds unpack(int packed) {
      return new Odds(
          ((packed >> BITS + 1) - ZERO) * STEP,
          ((packed >> 1 & (1 << BITS) - 1) - ZERO) * STEP,
          (packed & 1) != 0);
    }

    /** Rounds the odds into a positive value that a {@link PairTable} can hold. */
    int pack() {
      return (steps(compound) << BITS | steps(word)) << 1 | (stray ? 1 : 0);
    }

    private static int steps(int odds) {
      return Math.max(1, Math.min(2 * ZERO - 1, Math.floorDiv(odds + STEP / 2, STEP) + ZERO));
    }
  }

  /** The odds of a compound that the gold rules out. */
  private static final int NEVER = -30 * LinearModel.UNIT;

  static JointClassifiers read(ModelInput in) {
    return new JointClassifiers(
        LinearModel.read(in, 2), LinearModel.read(in, 2), LinearModel.read(in, 2));
  }

  void write(ModelOutput out) {
    compound.write(out);
    word.write(out);
    stray.write(out);
  }

  /** Returns the odds of a compound, and adds them to a pair's features for the other questions. */
  public static int stack(
      LinearModel compound, PartFeatures features, Piece left, Piece right, IntList pair) {
    int odds = features.joints().isOpen(left, right) ? compound.odds(pair) : NEVER;
    features.addCompoundOdds(left, right, odds, pair::add);
    return odds;
  }

  /** Judges two morphemes out of context. */
  Odds judge(PartFeatures features, Piece left, Piece right) {
    IntList pair = new IntList(64);
    features.addPair(left, right, pair::add);
    int compoundOdds = stack(compound, features, left, right, pair);
    int wordOdds = word.odds(pair);
    return new Odds(compoundOdds, wordOdds, wordOdds > -Joiner.CONTEXT && stray.odds(pair) > 0);
  }
}
