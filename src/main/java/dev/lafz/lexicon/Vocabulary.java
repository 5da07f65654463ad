package dev.lafz.lexicon;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.text.Fingerprint;
import dev.lafz.text.IntList;
import java.util.Arrays;
import java.util.Collection;
import java.util.TreeSet;

/** An immutable set of words, numbered in sorted order and packed into one string. */
public final class Vocabulary {
  /** The id of every word that is not in the vocabulary. */
  public static final int UNKNOWN = -1;

  private static final int ID_BITS = 21;
  private static final int ID_MASK = (1 << ID_BITS) - 1;

  private final String letters;
  private final int[] starts;
  // Open addressing. A slot packs 43 bits of a word's mixed fingerprint and its id + 1; 0 is empty.
  // So a look-up is one memory access, and mistakes one word for another once in 10^12 times.
  private final long[] slots;

  private Vocabulary(String letters, int[] starts) {
    this.letters = letters;
    this.starts = starts;
    ModelInput.check(starts.length < 1 << ID_BITS, "too many words");
    slots = new long[Integer.highestOneBit(starts.length + starts.length / 2) * 2];
    for (int id = 0; id < size(); id++) {
      long hash = mix(Fingerprint.of(letters, starts[id], starts[id + 1]));
      int slot = home(hash);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = hash << ID_BITS | (id + 1);
    }
  }

  public static Vocabulary of(Collection<String> words) {
    StringBuilder letters = new StringBuilder();
    IntList starts = new IntList();
    for (String word : new TreeSet<>(words)) {
      starts.add(letters.length());
      letters.append(word);
    }
    starts.add(letters.length());
    return new Vocabulary(letters.toString(), starts.toArray());
  }

  /** Reads words that are each stored as what differs from the one before. */
  public static Vocabulary read(ModelInput in) {
    int[] starts = new int[in.readCount() + 1];
    char[] letters = new char[8 * starts.length];
    for (int id = 0; id + 1 < starts.length; id++) {
      int previous = starts[Math.max(0, id - 1)];
      int shared = in.readInt();
      ModelInput.check(
          shared >= 0 && shared <= Math.min(63, starts[id] - previous), "a word is malformed");
      starts[id + 1] = starts[id] + shared + in.readCount();
      if (starts[id + 1] > letters.length) {
        letters = Arrays.copyOf(letters, 2 * starts[id + 1]);
      }
      System.arraycopy(letters, previous, letters, starts[id], shared);
      for (int i = starts[id] + shared; i < starts[id + 1]; i++) {
        letters[i] = (char) (in.readInt() + 0x660);
      }
      ModelInput.check(
          id == 0
              || Arrays.compare(letters, previous, starts[id], letters, starts[id], starts[id + 1])
                  < 0,
          "words are out of order");
    }
    return new Vocabulary(new String(letters, 0, starts[starts.length - 1]), starts);
  }

  public void write(ModelOutput out) {
    out.writeInt(size());
    String previous = "";
    for (int id = 0; id < size(); id++) {
      String word = word(id);
      int shared =
          Math.min(63, Math.max(0, Arrays.mismatch(previous.toCharArray(), word.toCharArray())));
      out.writeInt(shared);
      out.writeInt(word.length() - shared);
      // Most Urdu letters lie within a byte's reach of U+0660.
      word.substring(shared).chars().forEach(c -> out.writeInt(c - 0x660));
      previous = word;
    }
  }

  public int size() {
    return starts.length - 1;
  }

  public String word(int id) {
    return letters.substring(starts[id], starts[id + 1]);
  }

  public int length(int id) {
    return starts[id + 1] - starts[id];
  }

  public char letter(int id, int index) {
    return letters.charAt(starts[id] + index);
  }

  /** Returns a word's id, or {@link #UNKNOWN}. */
  public int id(String word) {
    return id(word, 0, word.length());
  }

  /** Looks up a stretch of text without copying it. */
  public int id(String text, int begin, int end) {
    return id(Fingerprint.of(text, begin, end));
  }

  /** Looks up a word by its {@link Fingerprint}. */
  public int id(long print) {
    long hash = mix(print);
    for (int slot = home(hash); ; slot = (slot + 1) & (slots.length - 1)) {
      if (slots[slot] == 0 || (slots[slot] & ~ID_MASK) == hash << ID_BITS) {
        return ((int) slots[slot] & ID_MASK) - 1;
      }
    }
  }

  /** Looks up the words of a sentence together, which is faster than one by one. */
  public int[] ids(KeyList keys) {
    long touched = 0;
    for (int i = 0; i < keys.size(); i++) {
      touched += touch(keys.print(i));
    }
    Prefetch.keep(touched);
    int[] ids = new int[keys.size()];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = id(keys.print(i));
    }
    return ids;
  }

  public boolean contains(long print) {
    return id(print) >= 0;
  }

  /** Reads a word's slot for {@link Prefetch}. */
  public long touch(long print) {
    return slots[home(mix(print))];
  }

  private static long mix(long print) {
    long spread = print * 0x9E3779B97F4A7C15L;
    return spread ^ spread >>> 32;
  }

  private int home(long hash) {
    return (int) (hash >>> 42) & (slots.length - 1);
  }

  /** Equals {@link String#hashCode} of the stretch, whose value the language fixes. */
  public static int hash(String text, int begin, int end) {
    int hash = 0;
    for (int i = begin; i < end; i++) {
      hash = 31 * hash + text.charAt(i);
    }
    return hash;
  }

  /** Hashes the first {@code length} characters of a word, or all of a shorter one. */
  public static int prefixHash(String word, int length) {
    return hash(word, 0, Math.min(length, word.length()));
  }

  public static int suffixHash(String word, int length) {
    return hash(word, Math.max(0, word.length() - length), word.length());
  }
}
