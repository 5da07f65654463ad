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

  private final Vocabulary words;
  private final Source<T> source;
  private final List<@Nullable T> values;

  public WordCache(Vocabulary words, Source<T> source) {
    this.words = words;
    this.source = source;
    this.values = new ArrayList<>(Collections.nCopies(words.size(), null));
  }

  public T get(String key) {
    return get(key, words.id(key));
  }

  public T get(String key, int id) {
    if (id < 0) {
      return source.compute(key, id);
    }
    T value = values.get(id);
    if (value == null) {
      value = source.compute(key, id);
      values.set(id, value);
    }
    return value;
  }
}
