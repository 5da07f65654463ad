package dev.lafz.parse.search;

import dev.lafz.learn.Features;
import dev.lafz.parse.sentence.Sentence;
import org.jspecify.annotations.Nullable;

/**
 * A word with what the features may ask of the dependents it has so far. On the stack, it also
 * leads to the subtrees below it. Immutable, so that the states of a beam share their stacks.
 */
final class Subtree {
  final int head;
  final int leftmost;
  final int rightmost;

  /** The tags of the dependents on the left, as a set. */
  final int leftTags;

  final int rightTags;

  /** How many dependents on the left are nominals without a postposition, up to two. */
  final int bare;

  /** The bottom of the stack lies below itself. */
  final Subtree below;

  /** Whether this or a subtree below is a word that may have no dependents. */
  final boolean holdsLeaf;

  /** Stacks that no feature can tell apart have the same signature. */
  final int signature;

  /** Makes a word without dependents, which is on no stack. */
  Subtree(int head, int none) {
    this(head, none, none, 0, 0, 0, null, false);
  }

  private Subtree(
      int head,
      int leftmost,
      int rightmost,
      int leftTags,
      int rightTags,
      int bare,
      @Nullable Subtree below,
      boolean holdsLeaf) {
    this.head = head;
    this.leftmost = leftmost;
    this.rightmost = rightmost;
    this.leftTags = leftTags;
    this.rightTags = rightTags;
    this.bare = bare;
    this.below = below == null ? this : below;
    this.holdsLeaf = holdsLeaf;
    int own =
        ((((head * 1021 + leftmost) * 1021 + rightmost) * 1021 + leftTags) * 1021 + rightTags) * 3
            + bare;
    signature = Features.key(below == null ? 0 : below.signature, own);
  }

  boolean isBottom() {
    return below.head == head;
  }

  Subtree pushedOn(Subtree stack, boolean isLeaf) {
    return new Subtree(
        head, leftmost, rightmost, leftTags, rightTags, bare, stack, isLeaf || stack.holdsLeaf);
  }

  Subtree withLeft(int word, Sentence sentence) {
    int nominals = Math.min(2, bare + (sentence.isBareNominal(word) ? 1 : 0));
    return new Subtree(
        head,
        word,
        rightmost,
        leftTags | sentence.tag(word).bit(),
        rightTags,
        nominals,
        null,
        false);
  }

  Subtree withRight(int word, Sentence sentence) {
    return new Subtree(
        head,
        leftmost,
        word,
        leftTags,
        rightTags | sentence.tag(word).bit(),
        bare,
        below,
        holdsLeaf);
  }
}
