package dev.lafz.learn.hashed;

/** A label and how far it is behind a word's best one, in the 16 bits of a record's value. */
public final class Candidate {
  private static final int LABEL_BITS = 11;
  private static final int MOST_STEPS = (1 << (Short.SIZE - LABEL_BITS)) - 1;
  private static final int STEP = HashedCrf.UNIT / 4;

  private Candidate() {}

  public static int of(int label, int behind) {
    return Math.min(MOST_STEPS, (behind + STEP / 2) / STEP) << LABEL_BITS | label;
  }

  public static int label(int candidate) {
    return candidate & ((1 << LABEL_BITS) - 1);
  }

  public static int score(int candidate) {
    return -STEP * (candidate >> LABEL_BITS & MOST_STEPS);
  }
}
