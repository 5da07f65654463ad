package dev.lafz.segment.published;

import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.piece.LetterRun;
import dev.lafz.segment.piece.Piece;
import dev.lafz.segment.piece.WordMethod;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Durrani's method as models of the {@link Edition#FIRST first edition} run it: each typed word
 * gets its cheapest reading, and the handlers see only that.
 */
record FirstDurraniSegmenter(LatticeResources resources, DurraniCosts costs) implements Ranker {
  List<Piece> segment(String text, List<Piece> chunks) {
    Dictionary dictionary = resources.dictionary();
    List<Piece> matched =
        LetterRun.recutAll(text, chunks, dictionary.edge, gap -> true, this::match);
    dictionary.identify(matched);
    List<Piece> pieces = new ArrayList<>();
    matched.forEach(piece -> dictionary.addUnfused(text, piece, pieces));
    BitSet joints = new DurraniHandlers(resources).joints(pieces);
    for (int i = 1; i < pieces.size(); i++) {
      if (joints.get(i)
          || DurraniHandlers.isReduplicated(pieces.get(i - 1).key(), pieces.get(i).key())) {
        pieces.get(i).join();
      }
    }
    return pieces;
  }

  private int[] match(LetterRun run) {
    if (resources.dictionary().words.id(run.letters) < 0
        && DurraniHandlers.isReduplicated(run.letters)) {
      int[] labels = new int[run.length()];
      labels[run.length() / 2] = LetterRun.JOINT;
      return labels;
    }
    return label(run, resources.dictionary().trie);
  }

  @Override
  public double cost(int beforePrevious, int previous, int word) {
    if (costs.method() != WordMethod.DURRANI_MAXMATCH) {
      return costs.of(previous, word);
    }
    // An error counts as a word, and then breaks ties.
    return word == ERROR ? 1.001 : 1;
  }
}
