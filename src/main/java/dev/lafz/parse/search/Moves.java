package dev.lafz.parse.search;

import static dev.lafz.parse.search.State.LEFT;
import static dev.lafz.parse.search.State.RIGHT;
import static dev.lafz.parse.search.State.SHIFT;

import dev.lafz.parse.sentence.Sentence;
import dev.lafz.parse.sentence.Tag;
import dev.lafz.parse.sentence.Tree;

/**
 * The arc-hybrid moves over a stretch of a sentence. Whichever legal moves are made, they never run
 * out before the end, and they build a projective tree with one root in which leaves stay leaves.
 * Each such tree has just one sequence of moves.
 */
final class Moves {
  private final Sentence sentence;
  private final int from;
  private final int to;
  private final int leafTags;

  /** The last word that may have dependents. */
  private final int lastHead;

  /** Prepares for words {@code [from, to)}, of which those with {@code leafTags} head nothing. */
  Moves(Sentence sentence, int from, int to, int leafTags) {
    this.sentence = sentence;
    this.from = from;
    this.to = to;
    this.leafTags = leafTags;
    int last = lastOutside(leafTags);
    // If all are leaves, one has to give way; a mark is the last choice.
    lastHead = last >= from ? last : Math.max(from, lastOutside(Tag.PUNCT.bit()));
  }

  private int lastOutside(int tags) {
    int word = to - 1;
    while (word >= from && sentence.tag(word).isIn(tags)) {
      word--;
    }
    return word;
  }

  /** Returns how many moves a parse takes: each word is shifted, and then given its head. */
  int length() {
    return 2 * (to - from);
  }

  State start() {
    return new State(new Subtree(sentence.none(), sentence.none()), word(from), null, SHIFT, 0);
  }

  private Subtree word(int index) {
    return new Subtree(index < to ? index : sentence.size(), sentence.none());
  }

  boolean isLeaf(int word) {
    return word != lastHead && sentence.tag(word).isIn(leafTags);
  }

  /** Returns the legal moves as a set of bits. */
  int legal(State state) {
    Subtree top = state.top();
    int front = state.front().head;
    if (top.isBottom()) {
      return 1 << SHIFT;
    }
    if (front >= to) {
      return top.below.isBottom() ? 1 << LEFT : 1 << RIGHT;
    }
    // A leaf must not be buried where no later word can be its head.
    boolean shift = front < lastHead || !top.holdsLeaf;
    // What RIGHT could do after LEFT, it could have done before the last SHIFT.
    boolean right = state.move() != LEFT && !top.below.isBottom() && !isLeaf(top.below.head);
    return (shift ? 1 << SHIFT : 0) | (isLeaf(front) ? 0 : 1 << LEFT) | (right ? 1 << RIGHT : 0);
  }

  State apply(State state, int move, int score) {
    Subtree top = state.top();
    Subtree front = state.front();
    if (move == SHIFT) {
      top = front.pushedOn(top, isLeaf(front.head));
      front = word(front.head + 1);
    } else if (move == LEFT) {
      front = front.withLeft(top.head, sentence);
      top = top.below;
    } else {
      top = top.below.withRight(top.head, sentence);
    }
    return new State(top, front, state, move, score);
  }

  /** Writes the heads of a finished parse, and returns its root. */
  int writeHeads(State last, int[] heads) {
    int move = last.move();
    for (State state = last.previous(); state != null; state = state.previous()) {
      if (move != SHIFT) {
        heads[state.top().head] = move == LEFT ? state.front().head : state.top().below.head;
      }
      move = state.move();
    }
    int root = last.front().leftmost;
    heads[root] = Tree.NO_HEAD;
    return root;
  }
}
