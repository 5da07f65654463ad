package dev.lafz.parse.search;

import dev.lafz.parse.linear.Weights;
import dev.lafz.parse.sentence.Sentence;
import dev.lafz.parse.sentence.Tag;
import dev.lafz.parse.sentence.Templates.Extractor;
import java.util.function.Consumer;

/** Scores the moves of one sentence's states, and remembers the sums that states share. */
final class Scorer implements Beam.Judge {
  private static final int PAIRS_PER_WORD = 4;

  private final Sentence sentence;
  private final Weights weights;
  private final Extractor top;
  private final Extractor front;
  private final Extractor ahead;
  private final Extractor behind;
  private final Extractor whole;
  private final Extractor marker;
  private final int markerTags;

  // A sum of 0 is taken for one not yet made, which at worst makes it twice.
  private final long[] topSums;
  private final long[] frontSums;

  // Caches in which a pair of words stands before its sum.
  private final long[] aheadSums;
  private final long[] behindSums;

  Scorer(Sentence sentence, MoveTemplates templates, Weights weights, int leafTags) {
    this.sentence = sentence;
    this.weights = weights;
    top = templates.top().over(sentence);
    front = templates.front().over(sentence);
    ahead = templates.ahead().over(sentence);
    behind = templates.behind().over(sentence);
    whole = templates.state().over(sentence);
    marker = templates.marker().over(sentence);
    markerTags = leafTags & (Tag.ADP.bit() | Tag.AUX.bit());
    topSums = new long[sentence.none() + 1];
    frontSums = new long[topSums.length];
    aheadSums = new long[2 * PAIRS_PER_WORD * Integer.highestOneBit(Math.min(256, topSums.length))];
    behindSums = new long[aheadSums.length];
  }

  @Override
  public long scores(State state) {
    Subtree stack = state.top();
    if (stack.isBottom()) {
      return 0;
    }
    if (sentence.tag(stack.head).isIn(markerTags)) {
      return weights.sum(features(marker, state), 0);
    }
    return aheadSum(stack.head, state.front().head)
        + behindSum(stack.below.head, stack.head)
        + weights.sum(features(whole, state), 0);
  }

  /** Visits the features whose weights {@link #scores} sums. */
  void forEachGroup(State state, Consumer<int[]> visitor) {
    Subtree stack = state.top();
    if (stack.isBottom()) {
      return;
    }
    if (sentence.tag(stack.head).isIn(markerTags)) {
      visitor.accept(features(marker, state));
    } else {
      visitor.accept(features(top, stack.head));
      visitor.accept(features(front, state.front().head));
      visitor.accept(features(ahead, stack.head, state.front().head));
      if (!stack.below.isBottom()) {
        visitor.accept(features(behind, stack.below.head, stack.head));
      }
      visitor.accept(features(whole, state));
    }
  }

  private long aheadSum(int left, int right) {
    long pair = pair(left, right);
    int at = place(pair);
    if (aheadSums[at] != pair) {
      aheadSums[at] = pair;
      aheadSums[at + 1] =
          wordSum(top, topSums, left)
              + wordSum(front, frontSums, right)
              + weights.sum(features(ahead, left, right), 0);
    }
    return aheadSums[at + 1];
  }

  private long behindSum(int left, int right) {
    if (left == sentence.none()) {
      return 0;
    }
    long pair = pair(left, right);
    int at = place(pair);
    if (behindSums[at] != pair) {
      behindSums[at] = pair;
      behindSums[at + 1] = weights.sum(features(behind, left, right), 0);
    }
    return behindSums[at + 1];
  }

  private static long pair(int left, int right) {
    return (long) left << Integer.SIZE | right;
  }

  private int place(long pair) {
    return (int) (pair * 0x9E3779B97F4A7C15L >>> 48) & aheadSums.length - 2;
  }

  private long wordSum(Extractor group, long[] sums, int word) {
    if (sums[word] == 0) {
      sums[word] = weights.sum(features(group, word), 0);
    }
    return sums[word];
  }

  private static int[] features(Extractor group, int word) {
    group.inputs()[0] = word;
    return group.features();
  }

  /** Fills in {@link MoveTemplates#PAIR_INPUTS}. */
  private int[] features(Extractor group, int left, int right) {
    int[] inputs = group.inputs();
    int i = 0;
    inputs[i++] = left;
    inputs[i++] = right;
    inputs[i++] = Sentence.distance(left, right);
    inputs[i++] = sentence.barriers(left, right);
    inputs[i++] = sentence.affinity(left, right);
    inputs[i] = sentence.enclosure(left, right);
    return group.features();
  }

  /** Fills in {@link MoveTemplates#STATE_INPUTS}. */
  private static int[] features(Extractor group, State state) {
    Subtree stack = state.top();
    Subtree next = state.front();
    Subtree below = stack.below;
    int[] inputs = group.inputs();
    int i = 0;
    inputs[i++] = stack.head;
    inputs[i++] = next.head;
    inputs[i++] = below.head;
    inputs[i++] = below.below.head;
    inputs[i++] = stack.leftmost;
    inputs[i++] = stack.rightmost;
    inputs[i++] = next.leftmost;
    inputs[i++] = below.leftmost;
    inputs[i++] = below.rightmost;
    inputs[i++] = stack.leftTags;
    inputs[i++] = stack.rightTags;
    inputs[i++] = next.leftTags;
    inputs[i++] = below.leftTags;
    inputs[i++] = below.rightTags;
    inputs[i++] = stack.bare;
    inputs[i] = next.bare;
    return group.features();
  }
}
