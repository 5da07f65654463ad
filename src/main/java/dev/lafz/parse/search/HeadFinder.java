package dev.lafz.parse.search;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.parse.linear.PackedWeights;
import dev.lafz.parse.sentence.Sentence;
import dev.lafz.parse.sentence.Tag;
import dev.lafz.parse.sentence.Tree;

/** Finds a projective tree with one root for any sentence, in linear time. Immutable. */
public final class HeadFinder {
  /** A longer sentence is parsed in stretches, which bounds the search's memory and its scores. */
  static final int LONGEST_STRETCH = 200;

  /** A wider beam gains about a tenth of a point. */
  static final int WIDTH = 4;

  /** A state that falls this many units behind the best is given up. */
  private static final int REACH = 40;

  private final MoveTemplates templates;
  private final PackedWeights weights;
  private final int leafTags;

  HeadFinder(MoveTemplates templates, PackedWeights weights, int leafTags) {
    this.templates = templates;
    this.weights = weights;
    this.leafTags = leafTags;
  }

  public static HeadFinder read(ModelInput in) {
    return new HeadFinder(MoveTemplates.read(in), PackedWeights.read(in), in.readInt());
  }

  public void write(ModelOutput out) {
    templates.write(out);
    weights.write(out);
    out.writeInt(leafTags);
  }

  /** Returns the tags of the words that get no dependents, as a set. */
  public int leafTags() {
    return leafTags;
  }

  /** Returns the index of each word's head, and {@link Tree#NO_HEAD} for the root. */
  public int[] heads(Sentence sentence) {
    int[] heads = new int[sentence.size()];
    Scorer scorer = new Scorer(sentence, templates, weights, leafTags);
    int root = Tree.NO_HEAD;
    for (int from = 0, to; from < heads.length; from = to) {
      to = endOfStretch(sentence, from);
      Moves moves = new Moves(sentence, from, to, leafTags);
      Beam beam = new Beam(moves, WIDTH, REACH * weights.unit());
      for (int step = moves.length(); step > 0; step--) {
        beam.advance(scorer);
      }
      int top = moves.writeHeads(beam.best(), heads);
      heads[top] = root;
      root = from == 0 ? top : root;
    }
    return heads;
  }

  /** Cuts after a mark if there is one in the stretch's second half, or else after an auxiliary. */
  private static int endOfStretch(Sentence sentence, int from) {
    int limit = from + LONGEST_STRETCH;
    if (limit >= sentence.size()) {
      return sentence.size();
    }
    int end = limit;
    for (int word = from + LONGEST_STRETCH / 2; word < limit; word++) {
      if (sentence.tag(word) == Tag.PUNCT
          || (sentence.tag(word) == Tag.AUX && sentence.tag(end - 1) != Tag.PUNCT)) {
        end = word + 1;
      }
    }
    return end;
  }
}
