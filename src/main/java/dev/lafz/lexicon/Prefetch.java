package dev.lafz.lexicon;

/**
 * Decoding waits mostly for memory. Read as they are needed, a sentence's table entries miss the
 * cache one after another; read beforehand in a loop with no hard branch, they miss it together.
 * Java has no prefetch instruction, so such a loop sums what it reads and leaves the sum here.
 */
public final class Prefetch {
  private static final long IMPROBABLE = 0x5DEECE66D5DEECE6L;

  @SuppressWarnings("UnusedVariable") // Written so that the compiler must keep the reads.
  private static long kept;

  private Prefetch() {}

  /** Keeps the reads behind a sum, without a write that threads would contend for. */
  public static void keep(long sum) {
    if (sum == IMPROBABLE) {
      kept = sum;
    }
  }
}
