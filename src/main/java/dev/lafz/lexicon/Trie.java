package dev.lafz.lexicon;

import dev.lafz.text.IntList;
import dev.lafz.text.Script;
import java.util.Arrays;

/**
 * The purely alphabetic words of a vocabulary, for finding all that start at a position. A node's
 * children lie side by side and a bit mask tells which exist, so a step is one population count.
 */
public final class Trie {
  public static final int ROOT = 0;

  /** Where a walk ends when no word goes on that way. */
  public static final int DEAD_END = -1;

  // Two entries a node: the mask of letter codes, then first child and word id packed together.
  private final long[] nodes;

  public Trie(Vocabulary words) {

    // Breadth first: each node is the range of sorted words that share its prefix.
    IntList ranges = new IntList(6 * words.size());
    ranges.add(0);
    ranges.add(words.size());
    ranges.add(0);
    long[] built = new long[6 * words.size() + 2];
    for (int node = 0; 3 * node < ranges.size(); node++) {
      int from = ranges.get(3 * node);
      int to = ranges.get(3 * node + 1);
      int depth = ranges.get(3 * node + 2);
      int word = from < to && words.length(from) == depth ? from++ : Vocabulary.UNKNOWN;

      if (2 * node == built.length) {
        built = Arrays.copyOf(built, 2 * built.length);
      }
      built[2 * node + 1] = (long) (ranges.size() / 3) << 32 | (word & 0xFFFFFFFFL);
      built[2 * node] = addChildren(words, from, to, depth, ranges);
    }
    nodes = Arrays.copyOf(built, 2 * (ranges.size() / 3));
  }

  private static long addChildren(Vocabulary words, int from, int to, int depth, IntList ranges) {
    long mask = 0;
    for (int begin = from, end = from; begin < to; begin = end) {
      char letter = words.letter(begin, depth);
      while (end < to && words.letter(end, depth) == letter) {
        end++;
      }
      if (Script.letterCode(letter) != 0) {
        mask |= 1L << Script.letterCode(letter);
        ranges.add(begin);
        ranges.add(end);
        ranges.add(depth + 1);
      }
    }
    return mask;
  }

  /** Follows a letter from a live node. */
  public int step(int node, char letter) {
    long bit = 1L << Script.letterCode(letter);
    long mask = nodes[2 * node];
    return (mask & bit) == 0
        ? DEAD_END
        : (int) (nodes[2 * node + 1] >>> 32) + Long.bitCount(mask & (bit - 1));
  }

  /** Returns the word that ends at a node, or {@link Vocabulary#UNKNOWN}. */
  public int word(int node) {
    return node == DEAD_END ? Vocabulary.UNKNOWN : (int) nodes[2 * node + 1];
  }
}
