package dev.lafz.morph.words;

import dev.lafz.learn.hashed.RecordTable;
import dev.lafz.lexicon.KeyList;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what was worked out from a word and its category, in bounded memory. Threads may race
 * to fill a slot, which is harmless: its entry is immutable.
 */
public final class Memo<T> {
  private record Entry<T>(long print, Category category, T value) {}

  private static final int BITS = 16;

  private final BiFunction<String, Category, T> source;

  @SuppressWarnings("unchecked") // The array never leaves this class.
  private final @Nullable Entry<T>[] entries = (Entry<T>[]) new Entry<?>[1 << BITS];

  public Memo(BiFunction<String, Category, T> source) {
    this.source = source;
  }

  public T get(KeyList keys, int word, Category category) {
    long print = keys.print(word);
    int slot = (RecordTable.hash(print) >>> -BITS) ^ category.ordinal();
    Entry<T> entry = entries[slot];
    if (entry == null || entry.print() != print || entry.category() != category) {
      entry = new Entry<>(print, category, source.apply(keys.get(word), category));
      entries[slot] = entry;
    }
    return entry.value();
  }
}
