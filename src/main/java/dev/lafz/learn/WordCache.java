package dev.lafz.learn;

import dev.lafz.lexicon.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something worked out from a word, kept for the words of a model's vocabulary as they turn up. So
 * loading is quick and memory is bounded. Threads may race to fill a slot, which is harmless as
 * long as the values are records: equal, and safely published through their final fields.
 */
public final class WordCache<T extends Record> {
  /** Works out the value of a key, whose id may be {@link Vocabulary#UNKNOWN}. */
  public interface Source<T> {
    T compute(String key, int id);
  }

  private record Recent<T>(String key, T value) {}

  private static final int RECENT = 1 << 10;
  private static final int LONGEST_KEPT = 40;

  private final List<@Nullable Recent<T>> recent =
      new ArrayList<>(Collections.nCopies(RECENT, null));
  private final int[] recentHashes = new int[RECENT];
  private final Vocabulary words;
  private final Source<T> source;
  private final List<@Nullable T> values;

  public WordCache(Vocabulary words, Source<T> source) {
    this.words = words;
    this.source = source;
    this.values = new ArrayList<>(Collections.nCopies(words.size(), null));
  }

  public T get(String key) {
    int id = words.id(key);
    if (id < 0) {
      return unknown(key);
    }
    T value = values.get(id);
    if (value == null) {
      value = source.compute(key, id);
      values.set(id, value);
    }
    return value;
  }

  /** An unknown word is mostly a name, which a document tends to repeat. */
  private T unknown(String key) {
    int hash = key.hashCode();
    int slot = hash & (RECENT - 1);
    // The hashes are only a hint, which spares a look at the key that is usually another.
    Recent<T> last = recentHashes[slot] == hash ? recent.get(slot) : null;
    if (last == null || !last.key().equals(key)) {
      last = new Recent<>(key, source.compute(key, Vocabulary.UNKNOWN));
      recent.set(slot, key.length() > LONGEST_KEPT ? null : last);
      recentHashes[slot] = hash;
    }
    return last.value();
  }
}
