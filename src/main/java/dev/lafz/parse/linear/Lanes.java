package dev.lafz.parse.linear;

/** Three signed scores in one {@code long}, so that one addition sums all three. */
public final class Lanes {
  public static final int COUNT = 3;

  private static final int BITS = 21;
  private static final int HALF = 1 << BITS - 1;
  private static final long HALVES = of(HALF, HALF, HALF);

  private Lanes() {}

  static long of(int first, int second, int third) {
    return first + ((long) second << BITS) + ((long) third << 2 * BITS);
  }

  public static long only(int lane, int score) {
    return (long) score << lane * BITS;
  }

  public static int get(long lanes, int lane) {
    // Made positive first, or a negative lane would borrow from the next.
    return ((int) (lanes + HALVES >>> lane * BITS) & 2 * HALF - 1) - HALF;
  }
}
