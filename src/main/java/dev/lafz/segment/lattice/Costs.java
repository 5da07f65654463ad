package dev.lafz.segment.lattice;

import dev.lafz.lexicon.WordClasses;
import java.util.Arrays;

/** Negative log-probabilities as integers. */
public final class Costs {
  /** The cost that stands for one nat. */
  public static final int NAT = 16;

  private static final int TABLE_BITS = 10;
  private static final int[] LOGS = new int[1 << TABLE_BITS];

  static {
    Arrays.setAll(LOGS, n -> n == 0 ? 0 : (int) Math.round(NAT * StrictMath.log(n)));
  }

  private Costs() {}

  public static int log(long count) {
    int excess = Math.max(0, WordClasses.magnitude(count) - TABLE_BITS);
    return LOGS[(int) (count >> excess)] + excess * LOGS[2];
  }

  /** Sorts a cost into buckets that are fine near zero and coarse far from it. */
  public static int bucket(int cost) {
    int halfNats = Math.min(Math.abs(cost) * 2 / NAT, 80);
    int bucket = halfNats < 4 ? halfNats : halfNats < 20 ? 2 + halfNats / 2 : 9 + halfNats / 6;
    return cost < 0 ? -1 - bucket : bucket;
  }
}
