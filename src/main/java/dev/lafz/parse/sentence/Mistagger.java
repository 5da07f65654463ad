package dev.lafz.parse.sentence;

import dev.lafz.lexicon.KeyList;
import dev.lafz.normalize.Keys;
import dev.lafz.parse.linear.Learner;
import dev.lafz.parse.linear.Weights;
import dev.lafz.text.Edition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Gives training sentences the errors that a tagger makes on new text, so that the parser learns
 * how far to trust a tag. Each is tagged by quick taggers that were trained on other sentences.
 */
public final class Mistagger {
  private static final List<String> INPUTS = List.of("a", "lastTag", "tagBeforeLast");
  private static final int[] FOLD_COUNTS = {3, 4, 5};

  /** Neighbouring sentences share their names, so they go to the same fold. */
  private static final int BLOCK = 20;

  private static final int EPOCHS = 2;
  private static final int MARGIN = 2;
  private static final int TABLE_BITS = 17;

  private final Templates templates = new Templates("tag", INPUTS, TemplateFile.group("tag"));
  private final List<Tree> trees;
  private final List<KeyList> keys;
  private final List<Sentence> untagged;

  private Mistagger(List<Tree> trees, WordTable table) {
    this.trees = trees;
    keys = trees.stream().map(tree -> Keys.keys(tree.forms(), Edition.CURRENT)).toList();
    untagged =
        keys.stream()
            .map(words -> new Sentence(words, Collections.nCopies(words.size(), "X"), table))
            .toList();
  }

  /** Returns the trees with their right tags and several fallible ones. */
  public static List<TaggedTree> examples(List<Tree> trees, WordTable table) {
    return new Mistagger(trees, table).examples();
  }

  private List<TaggedTree> examples() {
    List<TaggedTree> examples = new ArrayList<>();
    for (int i = 0; i < trees.size(); i++) {
      examples.add(
          new TaggedTree(trees.get(i), keys.get(i), new ArrayList<>(List.of(trees.get(i).tags()))));
    }
    // Without other sentences to learn from, a tagger's errors would be nothing like real ones.
    for (int folds : trees.size() < 10 * BLOCK ? new int[0] : FOLD_COUNTS) {
      for (int fold = 0; fold < folds; fold++) {
        Weights tagger = trainWithout(fold, folds);
        for (int i = 0; i < trees.size(); i++) {
          if (i / BLOCK % folds == fold) {
            examples.get(i).taggings().add(tag(i, tagger));
          }
        }
      }
    }
    return examples;
  }

  private Weights trainWithout(int fold, int folds) {
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < trees.size(); i++) {
      if (i / BLOCK % folds != fold) {
        order.add(i);
      }
    }
    Learner learner = new Learner();
    Random random = new Random(fold);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(order, random);
      for (int i : order) {
        Templates.Extractor extractor = templates.over(untagged.get(i));
        for (Tree.Word word : trees.get(i).words()) {
          Tag tag = Tag.named(word.tag());
          if (tag != null) {
            learner.learn(extractor.features(), Tag.ALL.size(), tag.ordinal(), MARGIN);
          }
          advance(extractor, tag == null ? Tag.X : tag);
        }
      }
    }
    return learner.pack(TABLE_BITS);
  }

  private List<String> tag(int index, Weights tagger) {
    Templates.Extractor extractor = templates.over(untagged.get(index));
    List<String> tags = new ArrayList<>();
    for (Tree.Word word : trees.get(index).words()) {
      Tag tag = Tag.ALL.get(tagger.best(extractor.features(), Tag.ALL.size()));
      tags.add(Tag.named(word.tag()) == null ? word.tag() : tag.name());
      advance(extractor, tag);
    }
    return tags;
  }

  private static void advance(Templates.Extractor extractor, Tag given) {
    int[] inputs = extractor.inputs();
    inputs[0]++;
    inputs[2] = inputs[1];
    inputs[1] = given.bit();
  }
}
