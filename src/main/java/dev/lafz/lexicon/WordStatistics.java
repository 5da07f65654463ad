package dev.lafz.lexicon;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Immutable counts of words and of pairs of neighbours. */
public final class WordStatistics {
  private final Vocabulary words;
  private final int[] counts;
  private final PairTable pairs;
  private final long total;

  private WordStatistics(Vocabulary words, int[] counts, PairTable pairs) {
    this.words = words;
    this.counts = counts;
    this.pairs = pairs;
    long sum = 1;
    for (int count : counts) {
      sum += count;
    }
    total = sum;
  }

  /** Keeps the words seen {@code minWord} times, and their pairs seen {@code minPair} times. */
  public static WordStatistics of(WordCounts source, int minWord, int minPair) {
    Vocabulary words =
        Vocabulary.of(
            source.words().keySet().stream()
                .filter(word -> source.count(word) >= minWord)
                .toList());
    int[] counts = new int[words.size()];
    Arrays.setAll(counts, id -> source.count(words.word(id)));
    Map<WordCounts.Pair, Integer> pairs = new HashMap<>(source.pairs());
    pairs.values().removeIf(count -> count < minPair);
    return new WordStatistics(words, counts, PairTable.of(words, pairs));
  }

  public static WordStatistics read(ModelInput in) {
    Vocabulary words = Vocabulary.read(in);
    return new WordStatistics(
        words, in.readInts(words.size(), Integer.MAX_VALUE), PairTable.read(in, words.size()));
  }

  public void write(ModelOutput out) {
    words.write(out);
    out.writeInts(counts);
    pairs.write(out);
  }

  /** Returns a copy of the counts, to build on. */
  public WordCounts toCounts() {
    WordCounts copy = new WordCounts();
    String[] spelled = new String[counts.length];
    for (int id = 0; id < counts.length; id++) {
      spelled[id] = words.word(id);
      copy.add(spelled[id], counts[id]);
    }
    pairs.forEach((left, right, count) -> copy.add(spelled[left], spelled[right], count));
    return copy;
  }

  public Vocabulary words() {
    return words;
  }

  public PairTable pairs() {
    return pairs;
  }

  /** Returns the number of running words, which is never zero. */
  public long total() {
    return total;
  }

  public int count(int id) {
    return id < 0 ? 0 : counts[id];
  }

  public int count(String word) {
    return count(words.id(word));
  }

  public int count(String left, String right) {
    return pairs.get(words.id(left), words.id(right));
  }
}
