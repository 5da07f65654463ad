package dev.lafz.parse.label;

import dev.lafz.parse.sentence.Tree;

/** Makes trees projective, so that the search can build them. {@link Lowering} undoes it. */
public final class Lifting {
  private Lifting() {}

  /** Returns the heads after moving each crossing arc up the tree, the shortest first. */
  public static int[] projective(int[] original) {
    int[] heads = original.clone();
    for (int word = shortestCrossing(heads); word >= 0; word = shortestCrossing(heads)) {
      heads[word] = heads[heads[word]];
    }
    return heads;
  }

  private static int shortestCrossing(int[] heads) {
    int found = -1;
    int shortest = Integer.MAX_VALUE;
    for (int word = 0; word < heads.length; word++) {
      int length = Math.abs(heads[word] - word);
      if (heads[word] != Tree.NO_HEAD && length < shortest && crosses(word, heads)) {
        found = word;
        shortest = length;
      }
    }
    return found;
  }

  /** Whether a word's arc passes over one that does not descend from its head. */
  private static boolean crosses(int word, int[] heads) {
    int head = heads[word];
    for (int between = Math.min(word, head) + 1; between < Math.max(word, head); between++) {
      int ancestor = between;
      while (ancestor != head && ancestor != Tree.NO_HEAD) {
        ancestor = heads[ancestor];
      }
      if (ancestor != head) {
        return true;
      }
    }
    return false;
  }
}
