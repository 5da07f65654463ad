package dev.lafz.learn;

import dev.lafz.lexicon.KeyList;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.text.Fingerprint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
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

  private record Recent<T>(long print, T value) {}

  private static final int RECENT_BITS = 10;

  private final Vocabulary words;
  private final Source<T> source;
  private final IntFunction<T[]> newArray;
  private final @Nullable T[] values;
  private final List<@Nullable Recent<T>> recent =
      new ArrayList<>(Collections.nCopies(1 << RECENT_BITS, null));

  public WordCache(Vocabulary words, Source<T> source, IntFunction<T[]> newArray) {
    this.words = words;
    this.source = source;
    this.newArray = newArray;
    this.values = newArray.apply(words.size());
  }

  public T get(String key) {
    long print = Fingerprint.of(key);
    return find(print, words.id(print), () -> key);
  }

  /** Returns the values of a sentence's keys, with {@link Window#REACH} edges on either side. */
  public T[] window(KeyList keys, T edge) {
    int[] ids = words.ids(keys);
    T[] window = newArray.apply(ids.length + 2 * Window.REACH);
    Arrays.fill(window, edge);
    // In two passes, so that the first has no call to wait for and its reads overlap.
    @Nullable T[] cached = window;
    for (int i = 0; i < ids.length; i++) {
      cached[Window.REACH + i] = ids[i] < 0 ? null : values[ids[i]];
    }
    for (int i = 0; i < ids.length; i++) {
      if (cached[Window.REACH + i] == null) {
        int index = i;
        window[Window.REACH + i] = find(keys.print(i), ids[i], () -> keys.get(index));
      }
    }
    return window;
  }

  private T find(long print, int id, Supplier<String> key) {
    if (id < 0) {
      return unknown(print, key);
    }
    T value = values[id];
    if (value == null) {
      value = source.compute(key.get(), id);
      values[id] = value;
    }
    return value;
  }

  /** An unknown word is mostly a name, which a document tends to repeat. */
  private T unknown(long print, Supplier<String> key) {
    int slot = (int) (print * 0x9E3779B97F4A7C15L >>> (Long.SIZE - RECENT_BITS));
    Recent<T> last = recent.get(slot);
    if (last == null || last.print() != print) {
      last = new Recent<>(print, source.compute(key.get(), Vocabulary.UNKNOWN));
      recent.set(slot, last);
    }
    return last.value();
  }
}
