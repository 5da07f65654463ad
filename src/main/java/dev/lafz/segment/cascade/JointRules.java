package dev.lafz.segment.cascade;

import dev.lafz.segment.piece.Morphemes;
import dev.lafz.segment.piece.Piece;
import dev.lafz.text.Script;
import java.util.List;

/** The joints that follow from a pattern, whatever a classifier says. */
record JointRules(JointFeatures features) {
  private static final int RARE_NAME = 12;
  private static final int COMMON_WORD = 150;

  /** Few writers mark izafat, so no corpus can weigh it; but where one does, it binds. */
  static boolean hasIzafat(String text, Piece left) {
    return text.charAt(left.end - 1) == Script.ZER
        && left.length() > 1
        && !Morphemes.isFunctionWord(left.key());
  }

  /** Mends the joints that cannot stand as they are. */
  void mend(List<Piece> pieces) {
    for (int i = 1; i < pieces.size(); i++) {
      if (pieces.get(i).isJoined()) {
        completeLink(pieces, i);
        separateInitials(pieces, i);
      }
    }
  }

  /** Any word can be echoed with و for its onset, as in پانی وانی. */
  boolean isRhyme(Piece left, Piece right) {
    return right.canJoin()
        && right.firstLetter() == 'و'
        && features.dictionary().count(right.id) < COMMON_WORD
        && left.key().endsWith(right.key().substring(1))
        && Morphemes.isEcho(left.key(), right.key());
  }

  /** A linking و is joined on both sides or on neither. */
  private static void completeLink(List<Piece> pieces, int joint) {
    for (int link = joint - 1; link <= joint; link++) {
      if (pieces.get(link).key().equals(Morphemes.LINK)) {
        if (pieces.get(link).canJoin()
            && link + 1 < pieces.size()
            && pieces.get(link + 1).canJoin()) {
          pieces.get(link).join();
          pieces.get(link + 1).join();
        } else {
          pieces.get(joint).joinedFrom = null;
        }
      }
    }
  }

  /** Letter names before a person's name are initials, each a word of its own. */
  private void separateInitials(List<Piece> pieces, int joint) {
    if (pieces.get(joint - 1).isJoined() || !features.isLetterName(pieces.get(joint - 1))) {
      return;
    }
    int end = joint;
    while (end < pieces.size()
        && end < joint + 3
        && pieces.get(end).canJoin()
        && features.isLetterName(pieces.get(end))) {
      end++;
    }
    if (end == joint || end == joint + 3 || end == pieces.size() || !pieces.get(end).canJoin()) {
      return;
    }
    int next = pieces.get(end).id;
    boolean name =
        (features.evidence().classes(next) & JointEvidence.PERSON_NAME) != 0
            || features.dictionary().count(next) < RARE_NAME
            || pieces.get(end).key().startsWith("عبد");
    // کے is far more often the postposition after an acronym than a last initial.
    if (name
        && (end == joint + 1 || !pieces.get(end - 1).key().equals("کے"))
        && !Morphemes.isKnownAcronym(pieces.subList(joint - 1, end))) {
      pieces.subList(joint, end + 1).forEach(piece -> piece.joinedFrom = null);
    }
  }
}
