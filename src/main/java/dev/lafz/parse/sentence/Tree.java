package dev.lafz.parse.sentence;

import java.util.List;

/**
 * A sentence to learn from.
 *
 * @param words its words, whose heads make a tree with one root
 */
public record Tree(List<Tree.Word> words) {
  /** The head of the root. */
  public static final int NO_HEAD = -1;

  /**
   * A word with its columns of CoNLL-U, any of which but the head may be "_".
   *
   * @param head the index of its head, from 0, or {@link #NO_HEAD}
   */
  public record Word(
      String form, String lemma, String tag, String features, int head, String relation) {}

  /** Refuses words whose heads make no tree. */
  public Tree {
    words = List.copyOf(words);
    int size = words.size();
    if (words.stream().anyMatch(word -> word.head() < NO_HEAD || word.head() >= size)) {
      throw new IllegalArgumentException("a head lies outside it");
    }
    long roots = words.stream().filter(word -> word.head() == NO_HEAD).count();
    if (roots != 1) {
      throw new IllegalArgumentException("it has " + roots + " roots instead of one");
    }
    for (Word word : words) {
      for (int steps = 0; word.head() != NO_HEAD; word = words.get(word.head())) {
        if (++steps > size) {
          throw new IllegalArgumentException("its heads form a cycle");
        }
      }
    }
  }

  public List<String> forms() {
    return words.stream().map(Word::form).toList();
  }

  public List<String> tags() {
    return words.stream().map(Word::tag).toList();
  }

  public int[] heads() {
    return words.stream().mapToInt(Word::head).toArray();
  }
}
