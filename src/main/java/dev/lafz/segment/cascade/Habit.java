package dev.lafz.segment.cascade;

import dev.lafz.learn.LinearModel;
import dev.lafz.segment.lattice.Costs;
import dev.lafz.segment.piece.Gap;
import dev.lafz.segment.piece.Piece;
import dev.lafz.text.Script;
import java.util.List;

/** How far a sentence's writer can be trusted to type spaces, judged from the spaces typed. */
public enum Habit {
  CAREFUL(3, 7, 4, LinearModel.UNIT),
  /** Types a space only where letters would otherwise join. */
  SPARING(0, 7, 6, LinearModel.UNIT / 3),
  UNSPACED(0, 0, 7, 0);

  private static final int LONGEST_MEAN_CHUNK = 12;
  private static final int LETTERS_TO_JUDGE_BY = 16;
  private static final int CHUNKS_PER_UNKNOWN = 6;

  /** The cost of a word that the dictionary lacks, besides that of its spelling. */
  final int unknownCost;

  /**
   * The odds that a cut needs in the first edition, as a wrong one does more harm than a missed one
   * in spaced text.
   */
  final int caution;

  private final int afterNonJoiner;
  private final int afterJoiner;

  Habit(int natsAfterNonJoiner, int natsAfterJoiner, int natsForUnknown, int caution) {
    this.caution = caution;
    unknownCost = natsForUnknown * Costs.NAT;
    afterNonJoiner = natsAfterNonJoiner * Costs.NAT;
    afterJoiner = natsAfterJoiner * Costs.NAT;
  }

  public static Habit of(List<Piece> chunks) {
    int letters = 0;
    int spaces = 0;
    int needlessSpaces = 0;
    int longest = 0;
    for (int i = 0; i < chunks.size(); i++) {
      Piece chunk = chunks.get(i);
      if (chunk.urdu) {
        letters += chunk.length();
        longest = Math.max(longest, chunk.length());
      }
      if (chunk.before == Gap.SPACE) {
        spaces++;
        needlessSpaces += Script.joinsNext(chunks.get(i - 1).lastLetter()) ? 0 : 1;
      }
    }
    if (longest > LONGEST_MEAN_CHUNK && letters > LONGEST_MEAN_CHUNK * (2 * spaces + 1)) {
      return UNSPACED;
    }
    // Half of all words end in a non-joiner, so a sentence with no space after one is no accident.
    return letters >= LETTERS_TO_JUDGE_BY && longest > 6 && needlessSpaces * 6 <= spaces
        ? SPARING
        : CAREFUL;
  }

  /**
   * The same for chunks that have their ids. Leaving out spaces makes chunks that are no words, so
   * without those a sentence only happens to need none.
   */
  public static Habit ofIdentified(List<Piece> chunks) {
    int unknown = 0;
    for (Piece chunk : chunks) {
      unknown += chunk.urdu && chunk.id < 0 ? 1 : 0;
    }
    Habit habit = unknown == 0 ? CAREFUL : of(chunks);
    return habit == SPARING && unknown * CHUNKS_PER_UNKNOWN < chunks.size() ? CAREFUL : habit;
  }

  /** Returns the cost of a boundary where no space was typed after a letter. */
  int omissionCost(char letter) {
    return Script.isFinalOnly(letter) ? 0 : Script.joinsNext(letter) ? afterJoiner : afterNonJoiner;
  }
}
