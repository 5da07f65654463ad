package dev.lafz.segment.published;

import dev.lafz.segment.piece.Morphemes;
import dev.lafz.segment.piece.Piece;
import dev.lafz.text.Edition;
import dev.lafz.text.Script;
import java.util.BitSet;
import java.util.List;

/** Durrani's handlers, which say which morphemes of a reading form one word (7.3.3 to 7.3.6). */
record DurraniHandlers(LatticeResources resources) {
  private static final int SHORTEST_REDUPLICATION = 4;

  /** Returns the pieces that an abbreviation, an affix or a compound binds to the one before. */
  BitSet joints(List<Piece> pieces) {
    BitSet joints = resources.multiwords().joints(pieces, Multiwords.Source.CORPUS);
    addAbbreviations(pieces, joints);
    for (int i = 1; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      joints.set(i, piece.canJoin() && (joints.get(i) || isAffixed(pieces.get(i - 1), piece)));
    }
    return joints;
  }

  static boolean isReduplicated(String left, String right) {
    return Math.min(left.length(), right.length()) >= SHORTEST_REDUPLICATION
        && (left.equals(right) || Morphemes.isOneEditApart(left, right));
  }

  /** Whether the second half of a typed word repeats the first. */
  static boolean isReduplicated(String word) {
    return isReduplicated(word.substring(0, word.length() / 2), word.substring(word.length() / 2));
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

  /** Binds letter names, but not one that a name follows; a last کے is the postposition. */
  private void addAbbreviations(List<Piece> pieces, BitSet joints) {
    for (int from = 0, to = 1; from < pieces.size(); from = to++) {
      while (Script.isLetterName(pieces.get(from).key())
          && to < pieces.size()
          && Script.isLetterName(pieces.get(to).key())) {
        to++;
      }
      int end = to - from > 1 && pieces.get(to - 1).key().equals("کے") ? to - 1 : to;
      if (end == pieces.size() || resources.personNames().id(pieces.get(end).key()) < 0) {
        joints.set(from + 1, end);
      } else if (end - from > 2 && resources.edition() != Edition.FIRST) {
        joints.set(from + 1, end - 1);
      }
    }
  }
}
