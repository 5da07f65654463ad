package dev.lafz.segment.lattice;

import dev.lafz.lexicon.Trie;
import dev.lafz.segment.piece.Gap;
import dev.lafz.segment.piece.LetterRun;
import dev.lafz.text.IntList;
import java.util.Arrays;

/**
 * Every way to read a run of letters as words. Edges are numbered by where they begin, then by
 * length; their number is linear in the run, as words are of bounded length.
 */
public final class Lattice {
  public static final int NO_EDGE = -1;

  public final LetterRun run;
  private final int[] firstFrom;
  private final int[] lastKnownInto;
  // Three entries an edge: its end, its word, and the next known edge with the same end.
  private final IntList edges;

  /** Finds the dictionary's words, and unknown ones of up to {@code longestUnknown} letters. */
  public Lattice(LetterRun run, Trie trie, int longestUnknown) {
    this.run = run;
    int length = run.length();
    firstFrom = new int[length + 1];
    lastKnownInto = new int[length + 1];
    Arrays.fill(lastKnownInto, NO_EDGE);
    edges = new IntList(3 * length * (Math.min(length, longestUnknown) + 1));
    for (int begin = 0; begin < length; begin++) {
      int node = Trie.ROOT;
      boolean mayBeUnknown = true;
      for (int end = begin + 1; end <= length && (mayBeUnknown || node != Trie.DEAD_END); end++) {
        node = node == Trie.DEAD_END ? node : trie.step(node, run.letters.charAt(end - 1));
        int word = trie.word(node);
        if (word >= 0 || mayBeUnknown) {
          add(end, word);
        }
        // Only a known word is evidence enough to read across a typed space.
        mayBeUnknown &=
            end - begin < longestUnknown && end < length && run.gapBefore(end) == Gap.NOTHING;
      }
      firstFrom[begin + 1] = size();
    }
  }

  private void add(int end, int word) {
    int edge = size();
    edges.add(end);
    edges.add(word);
    edges.add(lastKnownInto[end]);
    if (word >= 0) {
      lastKnownInto[end] = edge;
    }
  }

  public int size() {
    return edges.size() / 3;
  }

  /**
   * Returns the first edge that begins at a position; those of the next position follow its last.
   */
  public int firstFrom(int position) {
    return firstFrom[position];
  }

  /** Returns a known word's edge that ends at a position; {@link #nextKnownInto} gives the rest. */
  public int knownInto(int position) {
    return lastKnownInto[position];
  }

  public int nextKnownInto(int edge) {
    return edges.get(3 * edge + 2);
  }

  public int end(int edge) {
    return edges.get(3 * edge);
  }

  public int word(int edge) {
    return edges.get(3 * edge + 1);
  }
}
