package dev.lafz.lexicon;

import dev.lafz.text.Fingerprint;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The look-up keys of a sentence. A key with an exact {@link Fingerprint} is kept as that alone,
 * and spelled out only if someone asks. Not thread-safe.
 */
public final class KeyList extends AbstractList<String> implements RandomAccess {
  private long[] prints;
  private @Nullable String[] inexact;
  private int size;

  public KeyList(int capacity) {
    prints = new long[capacity + 1];
    inexact = new String[prints.length];
  }

  /** Adds the key that an exact fingerprint spells. */
  public void addExact(long print) {
    if (size == prints.length) {
      prints = Arrays.copyOf(prints, 2 * size);
      inexact = Arrays.copyOf(inexact, 2 * size);
    }
    prints[size++] = print;
  }

  @Override
  public boolean add(String key) {
    addExact(Fingerprint.of(key));
    inexact[size - 1] = key;
    return true;
  }

  public long print(int index) {
    return prints[index];
  }

  @Override
  public String get(int index) {
    String key = inexact[Objects.checkIndex(index, size)];
    return key != null ? key : Fingerprint.spell(prints[index]);
  }

  @Override
  public int size() {
    return size;
  }
}
