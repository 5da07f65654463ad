package dev.lafz.lexicon;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** An immutable map from two word ids to a positive number, one memory access a look-up. */
public final class PairTable {
  private static final int ID_BITS = 21;
  private static final int VALUE_BITS = 64 - 2 * ID_BITS;
  private static final int MAX_VALUE = (1 << VALUE_BITS) - 1;

  // Each slot packs left id, right id and value; 0 is empty.
  private final long[] slots;

  /** Makes a table of distinct {@link #entry} values. */
  public PairTable(long[] entries) {
    slots = new long[entries.length + entries.length / 2 + 1];
    for (long entry : entries) {
      int slot = home(entry >>> VALUE_BITS);
      while (slots[slot] != 0) {
        slot = next(slot);
      }
      slots[slot] = entry;
    }
  }

  /** Packs a pair with its value, which is capped at about four million. */
  public static long entry(int left, int right, int value) {
    ModelInput.check(value > 0 && (left | right) >>> ID_BITS == 0, "a pair is out of range");
    return key(left, right) << VALUE_BITS | Math.min(value, MAX_VALUE);
  }

  /** Tabulates those of {@code pairs} whose words are both known. */
  public static PairTable of(Vocabulary words, Map<WordCounts.Pair, Integer> pairs) {
    long[] entries = new long[pairs.size()];
    int size = 0;
    for (Map.Entry<WordCounts.Pair, Integer> pair : pairs.entrySet()) {
      int left = words.id(pair.getKey().left());
      int right = words.id(pair.getKey().right());
      if (left >= 0 && right >= 0 && pair.getValue() > 0) {
        entries[size++] = entry(left, right, pair.getValue());
      }
    }
    return new PairTable(Arrays.copyOf(entries, size));
  }

  /** Tabulates values by their lists of two ids. */
  public static PairTable of(Map<List<Integer>, Integer> values) {
    return new PairTable(
        values.entrySet().stream()
            .mapToLong(pair -> entry(pair.getKey().get(0), pair.getKey().get(1), pair.getValue()))
            .toArray());
  }

  /** Reads a table whose ids must be below {@code bound}. */
  public static PairTable read(ModelInput in, int bound) {
    long[] entries = new long[in.readCount()];
    int left = 0;
    int right = -1;
    for (int i = 0; i < entries.length; i++) {
      int step = in.readInt();
      if (step < 0) {
        left -= step;
        right = -1;
        step = in.readInt();
      }
      right += step;
      ModelInput.check(step > 0 && left < bound && right < bound, "a pair is out of range");
      entries[i] = entry(left, right, in.readInt());
    }
    return new PairTable(entries);
  }

  /** Writes the pairs in order, as steps: a negative one moves the left id, others the right. */
  public void write(ModelOutput out) {
    long[] entries = Arrays.stream(slots).filter(entry -> entry != 0).sorted().toArray();
    out.writeInt(entries.length);
    int left = 0;
    int right = -1;
    for (long entry : entries) {
      if (left(entry) != left) {
        out.writeInt(left - left(entry));
        left = left(entry);
        right = -1;
      }
      out.writeInt(right(entry) - right);
      right = right(entry);
      out.writeInt((int) entry & MAX_VALUE);
    }
  }

  /** Returns the value of a pair; 0 if it has none or a word is unknown. */
  public int get(int left, int right) {
    if ((left | right) < 0) {
      return 0;
    }
    long key = key(left, right);
    for (int slot = home(key); slots[slot] != 0; slot = next(slot)) {
      if (slots[slot] >>> VALUE_BITS == key) {
        return (int) slots[slot] & MAX_VALUE;
      }
    }
    return 0;
  }

  int capacity() {
    return slots.length;
  }

  /** Reads a pair's slot for {@link Prefetch}. */
  public long touch(int left, int right) {
    return slots[home(key(left, right))];
  }

  /** Receives the entries of a table. */
  public interface Visitor {
    void visit(int left, int right, int value);
  }

  /** Visits every pair, in no particular order. */
  public void forEach(Visitor visitor) {
    for (long entry : slots) {
      if (entry != 0) {
        visitor.visit(left(entry), right(entry), (int) entry & MAX_VALUE);
      }
    }
  }

  private int home(long key) {
    return (int) (((key * 0x9E3779B97F4A7C15L) >>> 32) * slots.length >>> 32);
  }

  private int next(int slot) {
    return slot + 1 == slots.length ? 0 : slot + 1;
  }

  private static long key(int left, int right) {
    return (long) left << ID_BITS | right;
  }

  private static int left(long entry) {
    return (int) (entry >>> (VALUE_BITS + ID_BITS));
  }

  private static int right(long entry) {
    return (int) (entry >>> VALUE_BITS) & ((1 << ID_BITS) - 1);
  }
}
