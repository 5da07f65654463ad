package dev.lafz.segment.published;

import dev.lafz.lexicon.Trie;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.segment.lattice.Lattice;
import dev.lafz.segment.piece.LetterRun;
import dev.lafz.text.IntList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Scores the readings of a lattice, word by word; the published methods differ in little else. */
interface Ranker {
  /** Stands for a letter that belongs to no word of the dictionary: the papers' "error". */
  int ERROR = Vocabulary.UNKNOWN;

  /** Returns the cost of a word after two others. */
  double cost(int beforePrevious, int previous, int word);

  /**
   * Labels a run by its cheapest reading. The search is exact for rankers that look one word back;
   * the word before that is taken from the best reading that leads there.
   */
  default int[] label(LetterRun run, Trie trie) {
    Lattice lattice = new Lattice(run, trie, 1);
    double[] costs = new double[lattice.size()];
    int[] sources = new int[lattice.size()];
    List<IntList> into = Stream.generate(() -> new IntList(4)).limit(run.length() + 1L).toList();
    for (int begin = 0; begin < run.length(); begin++) {
      for (int edge = lattice.firstFrom(begin); edge < lattice.firstFrom(begin + 1); edge++) {
        sources[edge] = Lattice.NO_EDGE;
        costs[edge] =
            begin == 0 ? cost(ERROR, run.leftWord, lattice.word(edge)) : Double.POSITIVE_INFINITY;
        for (int i = 0; i < into.get(begin).size(); i++) {
          int in = into.get(begin).get(i);
          int earlier = sources[in] == Lattice.NO_EDGE ? run.leftWord : lattice.word(sources[in]);
          double cost = costs[in] + cost(earlier, lattice.word(in), lattice.word(edge));
          if (cost < costs[edge]) {
            costs[edge] = cost;
            sources[edge] = in;
          }
        }
        into.get(lattice.end(edge)).add(edge);
      }
    }
    int last =
        Arrays.stream(into.get(run.length()).toArray())
            .boxed()
            .min(Comparator.comparingDouble(edge -> costs[edge]))
            .orElseThrow();
    int[] labels = new int[run.length()];
    for (int edge = last; sources[edge] != Lattice.NO_EDGE; edge = sources[edge]) {
      // A stray letter stays with the word before it.
      labels[lattice.end(sources[edge])] =
          lattice.word(edge) == ERROR ? LetterRun.INSIDE : LetterRun.BOUNDARY;
    }
    return labels;
  }
}
