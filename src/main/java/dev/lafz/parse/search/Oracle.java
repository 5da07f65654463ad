package dev.lafz.parse.search;

import static dev.lafz.parse.search.State.LEFT;
import static dev.lafz.parse.search.State.RIGHT;
import static dev.lafz.parse.search.State.SHIFT;

import dev.lafz.parse.linear.Lanes;
import dev.lafz.parse.sentence.Tree;

/** Knows the right projective tree, and so what each move would cost. */
final class Oracle {
  private final int[] heads;

  Oracle(int[] heads) {
    this.heads = heads.clone();
    for (int word = 0; word < heads.length; word++) {
      this.heads[word] = heads[word] == Tree.NO_HEAD ? heads.length : heads[word];
    }
  }

  /** Returns the move that keeps to the right tree, from a state that has done so. */
  int move(State state) {
    Subtree top = state.top();
    int front = state.front().head;
    if (top.isBottom() || dependentsFrom(front, top.head) > 0) {
      return SHIFT;
    }
    return heads[top.head] == front ? LEFT : heads[top.head] == top.below.head ? RIGHT : SHIFT;
  }

  /** Returns how many right arcs each move puts out of reach, as {@link Lanes}. */
  long costs(State state) {
    Subtree top = state.top();
    if (top.isBottom()) {
      return 0;
    }
    int front = state.front().head;
    int head = heads[top.head];
    int orphans = dependentsFrom(front, top.head);
    int buried = 0;
    for (Subtree word = top; front < heads.length && !word.isBottom(); word = word.below) {
      buried += heads[word.head] == front ? 1 : 0;
      buried += heads[front] == word.head && word.head != top.head ? 1 : 0;
    }
    return Lanes.only(SHIFT, buried)
        + Lanes.only(LEFT, orphans + (head > front || head == top.below.head ? 1 : 0))
        + Lanes.only(RIGHT, orphans + (head >= front ? 1 : 0));
  }

  private int dependentsFrom(int first, int head) {
    int count = 0;
    for (int word = first; word < heads.length; word++) {
      count += heads[word] == head ? 1 : 0;
    }
    return count;
  }
}
