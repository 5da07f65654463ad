package dev.lafz.segment.published;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.segment.lattice.Costs;
import dev.lafz.segment.piece.LetterRun;
import dev.lafz.text.Script;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** A bigram model over letters paired with their position in a word, decoded by Viterbi. */
final class PositionHmm {
  // A position is two bits: whether the letter begins its word, and whether it ends it.
  private static final int BEGINS = 1;
  private static final int ENDS = 2;
  private static final int POSITIONS = 4;
  private static final int STATES = (Script.ALPHABET.length() + 1) * POSITIONS;
  private static final int IMPOSSIBLE = 1 << 29;

  private final int[] costs;

  private PositionHmm(int[] costs) {
    this.costs = costs;
  }

  static PositionHmm of(List<List<String>> sentences) {
    int[] pairs = new int[STATES * STATES];
    int[] totals = new int[STATES];
    for (List<String> sentence : sentences) {
      int previous = ENDS;
      for (String word : sentence) {
        for (int i = 0; i < word.length(); i++) {
          int state =
              state(word.charAt(i), (i == 0 ? BEGINS : 0) | (i + 1 == word.length() ? ENDS : 0));
          pairs[previous * STATES + state]++;
          totals[previous]++;
          previous = state;
        }
      }
    }
    int[] costs = new int[pairs.length];
    Arrays.setAll(
        costs, i -> Costs.log(10L * totals[i / STATES] + STATES) - Costs.log(10L * pairs[i] + 1));
    return new PositionHmm(costs);
  }

  static PositionHmm read(ModelInput in) {
    return new PositionHmm(in.readInts(STATES * STATES, 1 << 12));
  }

  void write(ModelOutput out) {
    out.writeInts(costs);
  }

  /** Letters outside the alphabet share one code: the paper's unknown-character model. */
  private static int state(char letter, int position) {
    return Script.letterCode(letter) * POSITIONS + position;
  }

  /** Returns the likeliest boundaries among those that keep the {@code forced} ones. */
  int[] label(LetterRun run, IntPredicate forced) {
    int[][] sources = new int[run.length()][POSITIONS];
    int[] best = {IMPOSSIBLE, IMPOSSIBLE, 0, IMPOSSIBLE};
    for (int i = 0; i < run.length(); i++) {
      int[] next = {IMPOSSIBLE, IMPOSSIBLE, IMPOSSIBLE, IMPOSSIBLE};
      for (int to = 0; to < POSITIONS; to++) {
        boolean begins = (to & BEGINS) != 0;
        // A letter on its own is a word only as the link و or the verb آ.
        boolean barred = to == (BEGINS | ENDS) && "وآ".indexOf(run.letter(i)) < 0;
        for (int from = 0; from < POSITIONS && (begins || !forced.test(i)); from++) {
          int cost =
              best[from]
                  + costs[state(run.letter(i - 1), from) * STATES + state(run.letter(i), to)]
                  + (barred ? 1 << 12 : 0);
          if (((from & ENDS) != 0) == begins && cost < next[to]) {
            next[to] = cost;
            sources[i][to] = from;
          }
        }
      }
      best = next;
    }
    int[] labels = new int[run.length()];
    int position = best[ENDS] <= best[BEGINS | ENDS] ? ENDS : BEGINS | ENDS;
    for (int i = run.length() - 1; i >= 0; position = sources[i--][position]) {
      labels[i] = (position & BEGINS) != 0 ? LetterRun.BOUNDARY : LetterRun.INSIDE;
    }
    return labels;
  }
}
