package dev.lafz.lexicon;

import dev.lafz.text.CharClass;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts of words and of pairs of neighbours, while they are being gathered. */
public final class WordCounts {
  /** Stands for any number. */
  public static final String NUMBER = "<num>";

  /** Stands for any word in another script. */
  public static final String FOREIGN = "<latin>";

  /** Stands for the edge of a paragraph or sentence. */
  public static final String EDGE = "<p>";

  /** Two neighbouring words. */
  public record Pair(String left, String right) {}

  private final Map<String, Integer> words = new HashMap<>();
  private final Map<Pair, Integer> pairs = new HashMap<>();

  /** Returns the word under which a look-up key is counted. */
  public static String placeholder(String key) {
    return switch (key.isEmpty() ? CharClass.SYMBOL : CharClass.of(key.codePointAt(0))) {
      case DIGIT -> NUMBER;
      case FOREIGN_LETTER -> FOREIGN;
      default -> key;
    };
  }

  public void add(String word, int count) {
    words.merge(word, count, Integer::sum);
  }

  public void add(String left, String right, int count) {
    pairs.merge(new Pair(left, right), count, Integer::sum);
  }

  /** Counts the words of a sentence, and its pairs from edge to edge, {@code weight} times. */
  public void addSentence(List<String> keys, int weight) {
    String previous = EDGE;
    add(EDGE, weight);
    for (String key : keys) {
      String word = placeholder(key);
      add(word, weight);
      add(previous, word, weight);
      previous = word;
    }
    add(previous, EDGE, weight);
  }

  public void addAll(WordCounts other) {
    other.words.forEach(this::add);
    other.pairs.forEach((pair, count) -> pairs.merge(pair, count, Integer::sum));
  }

  public int count(String word) {
    return words.getOrDefault(word, 0);
  }

  public int count(String left, String right) {
    return pairs.getOrDefault(new Pair(left, right), 0);
  }

  public Map<String, Integer> words() {
    return Collections.unmodifiableMap(words);
  }

  public Map<Pair, Integer> pairs() {
    return Collections.unmodifiableMap(pairs);
  }
}
