package dev.lafz.ner.names;

import dev.lafz.learn.Features;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Names of one or more words, kept as hashes, each with a set of flags. Immutable. */
public final class PhraseTable {
  /** Marks a phrase that a longer one begins with, which keeps a search short. */
  private static final int CONTINUES = 1 << 30;

  private static final int SEED = 7;

  private final int[] hashes;
  private final int[] flags;
  // Open addressing: indexes into the arrays above, plus one.
  private final int[] slots;

  private PhraseTable(int[] hashes, int[] flags) {
    this.hashes = hashes;
    this.flags = flags;
    slots = new int[Integer.highestOneBit(4 * hashes.length + 1) * 2];
    for (int i = 0; i < hashes.length; i++) {
      ModelInput.check(i == 0 || hashes[i - 1] < hashes[i], "phrases are out of order");
      int slot = hashes[i] & (slots.length - 1);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = i + 1;
    }
  }

  /** Tabulates phrases, given as the keys of their words, with their flags. */
  public static PhraseTable of(Map<List<String>, Integer> phrases) {
    SortedMap<Integer, Integer> table = new TreeMap<>();
    phrases.forEach(
        (words, bits) -> {
          int hash = SEED;
          for (int i = 0; i < words.size(); i++) {
            hash = Features.key(hash, words.get(i).hashCode());
            table.merge(hash, i + 1 == words.size() ? bits : CONTINUES, (a, b) -> a | b);
          }
        });
    return ofHashes(table);
  }

  /** Tabulates flags under hashes of the caller's own making, for {@link #get}. */
  public static PhraseTable ofHashes(Map<Integer, Integer> flags) {
    int[] hashes = flags.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
    return new PhraseTable(
        hashes, Arrays.stream(hashes).map(hash -> flags.getOrDefault(hash, 0)).toArray());
  }

  public static PhraseTable read(ModelInput in) {
    int[] hashes = in.readAscending();
    return new PhraseTable(hashes, in.readInts(hashes.length, Integer.MAX_VALUE));
  }

  public void write(ModelOutput out) {
    out.writeAscending(hashes);
    out.writeInts(flags);
  }

  public boolean isEmpty() {
    return hashes.length == 0;
  }

  /** Returns the flags of a word on its own. */
  public int flags(String key) {
    return get(Features.key(SEED, key.hashCode())) & ~CONTINUES;
  }

  /** Whether a phrase of several words begins with this one. */
  public boolean begins(String key) {
    return (get(Features.key(SEED, key.hashCode())) & CONTINUES) != 0;
  }

  /** A phrase found in a sentence. */
  public record Match(int to, int flags) {}

  /** Returns the longest phrase that starts at a word, if any. */
  public @Nullable Match longest(List<String> keys, int from) {
    return longest(i -> keys.get(i).hashCode(), from, keys.size());
  }

  /** The same, given the hash code of each key before {@code to}. */
  public @Nullable Match longest(IntUnaryOperator keyHashes, int from, int to) {
    Match match = null;
    int hash = SEED;
    int found = CONTINUES;
    for (int i = from; i < to && (found & CONTINUES) != 0; i++) {
      hash = Features.key(hash, keyHashes.applyAsInt(i));
      found = get(hash);
      match = (found & ~CONTINUES) == 0 ? match : new Match(i + 1, found & ~CONTINUES);
    }
    return match;
  }

  /** Returns the flags under a hash, or 0. */
  public int get(int hash) {
    for (int slot = hash & (slots.length - 1);
        slots[slot] != 0;
        slot = (slot + 1) & (slots.length - 1)) {
      if (hashes[slots[slot] - 1] == hash) {
        return flags[slots[slot] - 1];
      }
    }
    return 0;
  }
}
