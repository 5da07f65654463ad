package dev.lafz.parse.search;

import dev.lafz.parse.linear.Lanes;

/** The best few partial parses of one length, best first. */
final class Beam {
  /** Scores the legal moves of a state, as {@link Lanes}. */
  interface Judge {
    long scores(State state);
  }

  private static final int INDEX_BITS = 16;

  private final Moves moves;
  private final int reach;
  private final long[] candidates;
  private State[] states;
  private State[] next;
  private int size = 1;

  /** Starts a beam of at most {@code width} states, none more than {@code reach} below the best. */
  Beam(Moves moves, int width, int reach) {
    this.moves = moves;
    this.reach = reach;
    candidates = new long[width * State.MOVES];
    states = new State[width];
    next = new State[width];
    states[0] = moves.start();
  }

  State best() {
    return states[0];
  }

  /** Makes one move in every way, and keeps the best results. */
  void advance(Judge judge) {
    int count = rank(judge);
    int floor = (int) (candidates[0] >> INDEX_BITS) - reach;
    int kept = 0;
    for (int i = 0; i < count && kept < next.length && candidates[i] >> INDEX_BITS >= floor; i++) {
      int index = (char) candidates[i];
      State state =
          moves.apply(
              states[index / State.MOVES],
              index % State.MOVES,
              (int) (candidates[i] >> INDEX_BITS));
      if (isNew(state, kept)) {
        next[kept++] = state;
      }
    }
    State[] old = states;
    states = next;
    next = old;
    size = kept;
  }

  /** Sorts the moves within reach, each as its score above its index, and returns their number. */
  private int rank(Judge judge) {
    int count = 0;
    int floor = Integer.MIN_VALUE;
    for (int i = 0; i < size; i++) {
      State state = states[i];
      long scores = judge.scores(state);
      for (int legal = moves.legal(state); legal != 0; legal &= legal - 1) {
        int move = Integer.numberOfTrailingZeros(legal);
        int score = state.score() + Lanes.get(scores, move);
        if (score >= floor) {
          floor = Math.max(floor, score - reach);
          long candidate = (long) score << INDEX_BITS | i * State.MOVES + move;
          int at = count++;
          for (; at > 0 && candidates[at - 1] < candidate; at--) {
            candidates[at] = candidates[at - 1];
          }
          candidates[at] = candidate;
        }
      }
    }
    return count;
  }

  /** A state that looks the same as a better one can never overtake it. */
  private boolean isNew(State state, int kept) {
    int signature = state.signature();
    for (int i = 0; i < kept; i++) {
      if (next[i].signature() == signature) {
        return false;
      }
    }
    return true;
  }
}
