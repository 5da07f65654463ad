package dev.lafz.lexicon;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;

/**
 * Tells, from a table small enough to stay in the cache, that two ids are not in a set of pairs. Of
 * the pairs that are not, about one in ten gets past it.
 */
public final class PairFilter {
  /** Lets every pair through. */
  public static final PairFilter OPEN = new PairFilter(new long[] {-1});

  private final long[] bits;

  private PairFilter(long[] bits) {
    this.bits = bits;
  }

  public static PairFilter of(PairTable pairs) {
    PairFilter filter = new PairFilter(new long[pairs.capacity() / 10 + 1]);
    pairs.forEach(
        (left, right, value) -> {
          long hash = hash(left, right);
          filter.bits[filter.word(hash)] |= 1L << (hash >>> 26);
        });
    return filter;
  }

  public static PairFilter read(ModelInput in) {
    long[] bits = in.readLongBlock();
    ModelInput.check(bits.length > 0, "a table has the wrong size");
    return new PairFilter(bits);
  }

  public void write(ModelOutput out) {
    out.writeBlock(bits);
  }

  public boolean mayHold(int left, int right) {
    long hash = hash(left, right);
    return (bits[word(hash)] >>> (hash >>> 26) & 1) != 0;
  }

  private int word(long hash) {
    return (int) ((hash >>> 32) * bits.length >>> 32);
  }

  private static long hash(int left, int right) {
    return ((long) left << 21 ^ right) * 0x9E3779B97F4A7C15L;
  }
}
