package dev.lafz.parse.search;

import org.jspecify.annotations.Nullable;

/**
 * A partial parse.
 *
 * @param top the stack of words that have no head yet
 * @param front the next word of the input, with its dependents on the left
 * @param move the move that led here from {@code previous}
 */
record State(Subtree top, Subtree front, @Nullable State previous, int move, int score) {
  /** Puts the front on the stack. */
  static final int SHIFT = 0;

  /** Makes the top a dependent of the front. */
  static final int LEFT = 1;

  /** Makes the top a dependent of the word below it. */
  static final int RIGHT = 2;

  static final int MOVES = 3;

  int signature() {
    return top.signature + 31 * front.signature;
  }
}
