package dev.lafz.segment.published;

import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.piece.LetterRun;
import dev.lafz.segment.piece.Morphemes;
import dev.lafz.segment.piece.Piece;
import dev.lafz.segment.piece.WordMethod;
import dev.lafz.text.Script;
import java.util.ArrayList;
import java.util.List;

/**
 * Durrani (2007): maximum matching inside each typed word, ranked by fewest words and errors, by
 * unigrams or by bigrams; then handlers for affixes, reduplication, abbreviations and compounds.
 */
record DurraniSegmenter(LatticeResources resources, WordMethod method) implements Ranker {
  private static final int SHORTEST_REDUPLICATION = 4;
  private static final double ERROR_NATS = 25;

  List<Piece> segment(String text, List<Piece> chunks) {
    Dictionary dictionary = resources.dictionary();
    List<Piece> matched =
        LetterRun.recutAll(text, chunks, dictionary.edge, gap -> true, this::match);
    dictionary.identify(matched);
    List<Piece> pieces = new ArrayList<>();
    matched.forEach(piece -> dictionary.addUnfused(text, piece, pieces));
    for (int i = 1; i < pieces.size(); i++) {
      if (isAffixed(pieces.get(i - 1), pieces.get(i))
          || isReduplicated(pieces.get(i - 1).key(), pieces.get(i).key())) {
        pieces.get(i).join();
      }
    }
    joinAbbreviations(pieces);
    resources.multiwords().join(pieces, Multiwords.Source.CORPUS);
    return pieces;
  }

  /** An echo is seldom in the dictionary, so reduplication is looked for before matching. */
  private int[] match(LetterRun run) {
    int half = run.length() / 2;
    if (resources.dictionary().words.id(run.letters) < 0
        && isReduplicated(run.letters.substring(0, half), run.letters.substring(half))) {
      int[] labels = new int[run.length()];
      labels[half] = LetterRun.JOINT;
      return labels;
    }
    return label(run, resources.dictionary().trie);
  }

  @Override
  public double cost(int beforePrevious, int previous, int word) {
    if (method == WordMethod.DURRANI_MAXMATCH) {
      // An error counts as a word, and then breaks ties.
      return word == ERROR ? 1.001 : 1;
    }
    Dictionary dictionary = resources.dictionary();
    int pair = method == WordMethod.DURRANI_BIGRAM ? dictionary.pairCount(previous, word) : 0;
    if (pair > 0) {
      return LatticeResources.cost(pair, dictionary.count(previous));
    }
    return word == ERROR
        ? ERROR_NATS
        : LatticeResources.cost(dictionary.count(word), dictionary.statistics.total());
  }

  private boolean isAffixed(Piece left, Piece right) {
    // The thesis drops پر and ان from its affixes, as they are mostly words.
    if (Morphemes.isFunctionWord(left.key()) || Morphemes.isFunctionWord(right.key())) {
      return false;
    }
    return Morphemes.is(left.key(), Morphemes.BOUND_PREFIX)
        || Morphemes.is(right.key(), Morphemes.BOUND_SUFFIX)
        || (Morphemes.is(left.key(), Morphemes.FREE_PREFIX)
            && resources.affixRoots().takes(left, right))
        || (Morphemes.is(right.key(), Morphemes.FREE_SUFFIX)
            && resources.affixRoots().takes(right, left));
  }

  private static boolean isReduplicated(String left, String right) {
    return Math.min(left.length(), right.length()) >= SHORTEST_REDUPLICATION
        && (left.equals(right) || Morphemes.isOneEditApart(left, right));
  }

  /** Joins letter names, unless a name follows them; a last کے is the postposition. */
  private void joinAbbreviations(List<Piece> pieces) {
    for (int from = 0, to = 1; from < pieces.size(); from = to++) {
      while (Script.isLetterName(pieces.get(from).key())
          && to < pieces.size()
          && Script.isLetterName(pieces.get(to).key())) {
        to++;
      }
      int end = to - from > 1 && pieces.get(to - 1).key().equals("کے") ? to - 1 : to;
      if (end == pieces.size() || resources.personNames().id(pieces.get(end).key()) < 0) {
        pieces.subList(from + 1, end).forEach(Piece::join);
      }
    }
  }
}
