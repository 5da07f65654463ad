package dev.lafz.parse.search;

import dev.lafz.learn.Progress;
import dev.lafz.parse.label.Lifting;
import dev.lafz.parse.linear.Lanes;
import dev.lafz.parse.linear.Learner;
import dev.lafz.parse.sentence.Sentence;
import dev.lafz.parse.sentence.Tag;
import dev.lafz.parse.sentence.TaggedTree;
import dev.lafz.parse.sentence.TemplateFile;
import dev.lafz.parse.sentence.Tree;
import dev.lafz.parse.sentence.WordTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Trains a {@link HeadFinder}. The search runs with each wrong move favoured by the arcs that it
 * loses, and the weights are corrected where its best state is furthest ahead of the right one.
 */
public final class SearchTrainer {
  private static final int EPOCHS = 44;
  private static final int TABLE_BITS = 20;

  /** By how many units the right tree must win for each arc that another has wrong. */
  private static final int MARGIN = 12;

  /** Further than in parsing, since margins spread the states' scores. */
  private static final int REACH = 80;

  private static final double DROPPED_FEATURES = 0.3;
  private static final double FORGOTTEN_WORDS = 0.25;

  /** A tag is a leaf's if its words have fewer than one dependent for this many of them. */
  private static final int LEAF_ODDS = 200;

  private static final List<Tag> FUNCTION_TAGS =
      List.of(Tag.AUX, Tag.ADP, Tag.CCONJ, Tag.SCONJ, Tag.PART, Tag.PUNCT);

  private final MoveTemplates templates = MoveTemplates.of(TemplateFile::group);
  private final Learner learner = new Learner();
  private final int leafTags;

  private SearchTrainer(int leafTags) {
    this.leafTags = leafTags;
  }

  public static HeadFinder train(List<TaggedTree> examples, WordTable table, Progress progress) {
    SearchTrainer trainer = new SearchTrainer(leafTags(examples));
    List<TaggedTree> order = new ArrayList<>(examples);
    Random random = new Random(1);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      progress.report("heads", epoch, EPOCHS);
      Collections.shuffle(order, random);
      for (TaggedTree example : order) {
        trainer.learner.drop(DROPPED_FEATURES, random);
        int[] heads = Lifting.projective(example.tree().heads());
        trainer.learn(trainer.draw(example, heads, table, random), heads);
      }
    }
    progress.report("heads", EPOCHS, EPOCHS);
    return new HeadFinder(trainer.templates, trainer.learner.pack(TABLE_BITS), trainer.leafTags);
  }

  /** Returns the function words' tags that the corpus treats as leaves. */
  private static int leafTags(List<TaggedTree> examples) {
    int leaves = 0;
    for (Tag tag : FUNCTION_TAGS) {
      long words = 0;
      long dependents = 0;
      for (TaggedTree example : examples) {
        List<Tree.Word> all = example.tree().words();
        for (Tree.Word word : all) {
          words += word.tag().equals(tag.name()) ? 1 : 0;
          dependents +=
              word.head() != Tree.NO_HEAD && all.get(word.head()).tag().equals(tag.name()) ? 1 : 0;
        }
      }
      leaves |= dependents * LEAF_ODDS <= words ? tag.bit() : 0;
    }
    return leaves;
  }

  /** Draws a tagging, less the errors that would make a leaf of a head and bar the right tree. */
  private Sentence draw(TaggedTree example, int[] heads, WordTable table, Random random) {
    List<String> tags =
        new ArrayList<>(example.taggings().get(random.nextInt(example.taggings().size())));
    for (int head : heads) {
      Tag tag = head == Tree.NO_HEAD ? null : Tag.named(tags.get(head));
      if (tag != null && tag.isIn(leafTags)) {
        tags.set(head, example.tree().words().get(head).tag());
      }
    }
    Sentence sentence = new Sentence(example.keys(), tags, table);
    sentence.forget(FORGOTTEN_WORDS, random);
    return sentence;
  }

  private void learn(Sentence sentence, int[] heads) {
    Moves moves = new Moves(sentence, 0, sentence.size(), leafTags);
    Scorer scorer = new Scorer(sentence, templates, learner, leafTags);
    Oracle oracle = new Oracle(heads);
    Beam beam = new Beam(moves, HeadFinder.WIDTH, REACH * learner.unit());
    Beam.Judge misled =
        state -> scorer.scores(state) + oracle.costs(state) * MARGIN * learner.unit();
    State right = beam.best();
    State worstRight = right;
    State worstWrong = right;
    for (int step = Math.min(moves.length(), 2 * HeadFinder.LONGEST_STRETCH); step > 0; step--) {
      int move = oracle.move(right);
      if ((moves.legal(right) & 1 << move) == 0) {
        break;
      }
      right = moves.apply(right, move, right.score() + Lanes.get(scorer.scores(right), move));
      beam.advance(misled);
      if (beam.best().score() - right.score() >= worstWrong.score() - worstRight.score()) {
        worstRight = right;
        worstWrong = beam.best();
      }
    }
    correct(scorer, path(worstRight), path(worstWrong));
  }

  private static List<State> path(State last) {
    List<State> path = new ArrayList<>();
    for (State state = last; state != null; state = state.previous()) {
      path.add(state);
    }
    Collections.reverse(path);
    return path;
  }

  private void correct(Scorer scorer, List<State> right, List<State> wrong) {
    for (int i = 1; i < right.size(); i++) {
      int rightMove = right.get(i).move();
      int wrongMove = wrong.get(i).move();
      if (rightMove != wrongMove || right.get(i - 1).signature() != wrong.get(i - 1).signature()) {
        scorer.forEachGroup(right.get(i - 1), features -> learner.push(features, rightMove, 1));
        scorer.forEachGroup(wrong.get(i - 1), features -> learner.push(features, wrongMove, -1));
      }
    }
    learner.step();
  }
}
