package dev.lafz.segment.cascade;

import dev.lafz.lexicon.PairTable;
import dev.lafz.lexicon.Prefetch;
import dev.lafz.segment.lattice.Costs;
import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.lattice.Lattice;
import dev.lafz.segment.piece.Gap;
import dev.lafz.segment.piece.LetterRun;
import java.util.Arrays;

/**
 * For each gap of a run, the best reading that cuts there and the best that does not, under a word
 * bigram model and the cost of the typing errors that each reading implies.
 */
final class Margins {
  private static final int LONGEST_UNKNOWN = 14;

  private static final int BACK_OFF_COST = Costs.NAT;
  private static final int STRAY_SPACE_COST = 5 * Costs.NAT;
  private static final int IMPOSSIBLE = 1 << 28;

  private final Dictionary dictionary;
  private final Lattice lattice;
  private final int logTotal;
  // For each edge: where it begins, its cost after any word, and the typing errors in that.
  private final int[] begins;
  private final int[] alone;
  private final int[] typing;
  private final int[] logCounts;
  // The cheapest reading up to and with an edge, the edge before it there, and the cheapest after.
  private final int[] forward;
  private final int[] previous;
  private final int[] backward;
  // For each gap, the best edge that begins there and the best that spans it.
  private final int[] cutting;
  private final int[] spanning;

  Margins(Dictionary dictionary, SpellingModel spelling, LetterRun run, Habit habit) {
    this.dictionary = dictionary;
    lattice = new Lattice(run, dictionary.trie, LONGEST_UNKNOWN);
    logTotal = Costs.log(dictionary.statistics.total());
    begins = new int[lattice.size()];
    alone = new int[lattice.size()];
    typing = new int[lattice.size()];
    logCounts = new int[lattice.size()];
    forward = new int[lattice.size()];
    previous = new int[lattice.size()];
    backward = new int[lattice.size()];
    cutting = new int[run.length()];
    spanning = new int[run.length()];
    prefetchPairs();
    price(spelling, habit);
    passForward();
    passBackward();
    findBestEdges();
  }

  private void prefetchPairs() {
    PairTable pairs = dictionary.statistics.pairs();
    LetterRun run = lattice.run;
    long touched = 0;
    for (int edge = 0; edge < lattice.firstFrom(1); edge++) {
      touched += lattice.word(edge) < 0 ? 0 : pairs.touch(run.leftWord, lattice.word(edge));
    }
    for (int at = 1; at <= run.length(); at++) {
      for (int in = lattice.knownInto(at); in != Lattice.NO_EDGE; in = lattice.nextKnownInto(in)) {
        int left = lattice.word(in);
        touched +=
            dictionary.count(left) + (at == run.length() ? pairs.touch(left, run.rightWord) : 0);
        for (int out = lattice.firstFrom(at);
            at < run.length() && out < lattice.firstFrom(at + 1);
            out++) {
          touched += lattice.word(out) < 0 ? 0 : pairs.touch(left, lattice.word(out));
        }
      }
    }
    Prefetch.keep(touched);
  }

  private void price(SpellingModel spelling, Habit habit) {
    LetterRun run = lattice.run;
    for (int begin = 0; begin < run.length(); begin++) {
      int errors =
          begin > 0 && run.gapBefore(begin) == Gap.NOTHING
              ? habit.omissionCost(run.letter(begin - 1))
              : 0;
      int spelled = habit.unknownCost;
      int context = SpellingModel.start();
      int position = begin;
      for (int edge = lattice.firstFrom(begin); edge < lattice.firstFrom(begin + 1); edge++) {
        for (; position < lattice.end(edge); position++) {
          errors +=
              position > begin && run.gapBefore(position) != Gap.NOTHING ? STRAY_SPACE_COST : 0;
          spelled += spelling.letterCost(context, run.letters.charAt(position));
          context = SpellingModel.after(context, run.letters.charAt(position));
        }
        int word = lattice.word(edge);
        begins[edge] = begin;
        typing[edge] = errors;
        logCounts[edge] = Costs.log(dictionary.count(word));
        alone[edge] = errors + (word < 0 ? spelled + spelling.endCost(context) : unigramCost(word));
      }
    }
  }

  private int unigramCost(int word) {
    return word < 0 ? 0 : logTotal - Costs.log(dictionary.count(word)) + BACK_OFF_COST;
  }

  /**
   * Returns the cost of one known edge after another, without a look-up if it cannot be below
   * {@code bound}.
   */
  private int stepCost(int left, int right, int bound) {
    // A pair is no commoner than its second word.
    int least = Math.max(0, logCounts[left] - logCounts[right]);
    return least >= bound ? IMPOSSIBLE : bigramCost(lattice.word(left), lattice.word(right));
  }

  private int bigramCost(int left, int right) {
    int count = dictionary.pairCount(left, right);
    return count == 0
        ? IMPOSSIBLE
        : Costs.log(dictionary.count(left) + 4L) - Costs.log(2L * count - 1) + Costs.NAT;
  }

  private void passForward() {
    int length = lattice.run.length();
    int[] bestInto = new int[length + 1];
    Arrays.fill(bestInto, Lattice.NO_EDGE);
    for (int edge = 0; edge < lattice.size(); edge++) {
      int begin = begins[edge];
      int word = lattice.word(edge);
      previous[edge] = bestInto[begin];
      forward[edge] =
          begin == 0
              ? Math.min(alone[edge], typing[edge] + bigramCost(lattice.run.leftWord, word))
              : forward[bestInto[begin]] + alone[edge];
      for (int in = lattice.knownInto(begin);
          word >= 0 && in != Lattice.NO_EDGE;
          in = lattice.nextKnownInto(in)) {
        int cost =
            forward[in]
                + typing[edge]
                + stepCost(in, edge, forward[edge] - forward[in] - typing[edge]);
        if (cost < forward[edge]) {
          forward[edge] = cost;
          previous[edge] = in;
        }
      }
      int end = lattice.end(edge);
      if (bestInto[end] == Lattice.NO_EDGE || forward[edge] < forward[bestInto[end]]) {
        bestInto[end] = edge;
      }
    }
  }

  private void passBackward() {
    int length = lattice.run.length();
    int[] bestFrom = new int[length + 1];
    Arrays.fill(bestFrom, IMPOSSIBLE);
    bestFrom[length] = unigramCost(lattice.run.rightWord);
    for (int edge = lattice.size() - 1; edge >= 0; edge--) {
      int end = lattice.end(edge);
      int word = lattice.word(edge);
      int best = bestFrom[end];
      if (end == length) {
        best = Math.min(best, bigramCost(word, lattice.run.rightWord));
      } else if (word >= 0) {
        for (int out = lattice.firstFrom(end); out < lattice.firstFrom(end + 1); out++) {
          int onward = typing[out] + backward[out];
          best =
              lattice.word(out) < 0
                  ? best
                  : Math.min(best, onward + stepCost(edge, out, best - onward));
        }
      }
      backward[edge] = best;
      bestFrom[begins[edge]] = Math.min(bestFrom[begins[edge]], alone[edge] + best);
    }
  }

  private void findBestEdges() {
    Arrays.fill(spanning, Lattice.NO_EDGE);
    for (int begin = 0; begin < lattice.run.length(); begin++) {
      // Longest first, so that the best edge so far spans every gap still to be visited.
      int best = Lattice.NO_EDGE;
      for (int edge = lattice.firstFrom(begin + 1) - 1; edge >= lattice.firstFrom(begin); edge--) {
        best = total(edge) < total(best) ? edge : best;
        int shorterEnd = edge == lattice.firstFrom(begin) ? begin + 1 : lattice.end(edge - 1);
        for (int gap = shorterEnd; gap < lattice.end(edge); gap++) {
          spanning[gap] = total(best) < total(spanning[gap]) ? best : spanning[gap];
        }
      }
      cutting[begin] = best;
    }
  }

  private int total(int edge) {
    return edge == Lattice.NO_EDGE ? IMPOSSIBLE : forward[edge] + backward[edge];
  }

  /** Returns how much cheaper it is to cut before a letter than not to. */
  int margin(int gap) {
    return total(spanning[gap]) - total(cutting[gap]);
  }

  /** Returns the edge before the gap in the best reading that cuts there. */
  int left(int gap) {
    return previous[cutting[gap]];
  }

  /** Returns the word before an edge in the best reading that has it. */
  int before(int edge) {
    return begins[edge] == 0 ? lattice.run.leftWord : word(previous[edge]);
  }

  int right(int gap) {
    return cutting[gap];
  }

  /** Returns the edge across the gap in the best reading that does not cut there, if any. */
  int across(int gap) {
    return spanning[gap];
  }

  int begin(int edge) {
    return begins[edge];
  }

  int end(int edge) {
    return lattice.end(edge);
  }

  int word(int edge) {
    return lattice.word(edge);
  }
}
