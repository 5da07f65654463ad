package dev.lafz.parse.label;

import dev.lafz.learn.Progress;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.parse.linear.Learner;
import dev.lafz.parse.linear.PackedWeights;
import dev.lafz.parse.sentence.Sentence;
import dev.lafz.parse.sentence.TaggedTree;
import dev.lafz.parse.sentence.TemplateFile;
import dev.lafz.parse.sentence.Templates;
import dev.lafz.parse.sentence.WordTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Names the arcs of a finished tree from left to right, seeing all of the tree. Immutable. */
public final class Labeller {
  private static final List<String> INPUTS =
      List.of(
          "word",
          "head",
          "grandparent",
          "first",
          "last",
          "before",
          "behind",
          "headFirst",
          "headLast",
          "slot",
          "distance",
          "childTags",
          "siblingTags",
          "bareAfter",
          "given",
          "ownGiven",
          "lastGiven");
  private static final int EPOCHS = 6;
  private static final int MARGIN = 4;
  private static final double DROPOUT = 0.15;
  private static final int TABLE_BITS = 18;

  private final Templates templates;
  private final Relations relations;
  private final PackedWeights weights;

  private Labeller(Templates templates, Relations relations, PackedWeights weights) {
    this.templates = templates;
    this.relations = relations;
    this.weights = weights;
  }

  public static Labeller read(ModelInput in) {
    return new Labeller(
        new Templates("label", INPUTS, in.readStrings()),
        Relations.read(in),
        PackedWeights.read(in));
  }

  public void write(ModelOutput out) {
    templates.write(out);
    relations.write(out);
    weights.write(out);
  }

  public static Labeller train(List<TaggedTree> examples, WordTable table, Progress progress) {
    Templates templates = new Templates("label", INPUTS, TemplateFile.group("label"));
    Relations relations = Relations.of(examples, table);
    Learner learner = new Learner();
    List<TaggedTree> order = new ArrayList<>(examples);
    Random random = new Random(1);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      progress.report("relations", epoch, EPOCHS);
      Collections.shuffle(order, random);
      for (TaggedTree example : order) {
        learner.drop(DROPOUT, random);
        int[] heads = Lifting.projective(example.tree().heads());
        Family family = new Family(example.draw(table, random), heads);
        label(
            family,
            templates,
            relations,
            (word, features, choices) -> {
              int guess = learner.best(features, choices.length);
              int answer =
                  relations.indexIn(choices, Relations.labelOf(example.tree(), word, heads));
              if (answer >= 0) {
                learner.learn(features, choices.length, answer, MARGIN);
              }
              return guess;
            });
      }
    }
    progress.report("relations", EPOCHS, EPOCHS);
    return new Labeller(templates, relations, learner.pack(TABLE_BITS));
  }

  /** Returns the label of each word's arc. */
  public Label[] labels(Sentence sentence, int[] heads) {
    return label(
        new Family(sentence, heads),
        templates,
        relations,
        (word, features, choices) -> weights.best(features, choices.length));
  }

  /** Returns the relations that this can give, sorted. */
  public List<String> relations() {
    return relations.names();
  }

  private interface Chooser {
    int choose(int word, int[] features, int[] choices);
  }

  private static Label[] label(
      Family family, Templates templates, Relations relations, Chooser chooser) {
    Sentence sentence = family.sentence;
    Templates.Extractor extractor = templates.over(sentence);
    Label[] labels = new Label[sentence.size()];
    // For each head, the core relations given under it so far, and the last relation of any kind.
    int[] given = new int[labels.length];
    int[] lastGiven = new int[labels.length];
    for (int word = 0; word < labels.length; word++) {
      int head = family.head[word];
      if (head == sentence.none()) {
        labels[word] = Label.ROOT;
        continue;
      }
      int slot = Relations.slot(sentence.tag(word), word < head);
      int[] choices = relations.choices(slot);
      int choice = 0;
      if (choices.length > 1) {
        int[] inputs = extractor.inputs();
        int i = 0;
        inputs[i++] = word;
        inputs[i++] = head;
        inputs[i++] = family.head[head];
        inputs[i++] = family.firstChild[word];
        inputs[i++] = family.lastChild[word];
        inputs[i++] = family.previousSibling[word];
        inputs[i++] = family.nextSibling[word];
        inputs[i++] = family.firstChild[head];
        inputs[i++] = family.lastChild[head];
        inputs[i++] = slot;
        inputs[i++] = Sentence.distance(Math.min(word, head), Math.max(word, head));
        inputs[i++] = family.childTags[word];
        inputs[i++] = family.childTags[head];
        inputs[i++] = Math.min(2, family.bareAfter[word]);
        inputs[i++] = given[head];
        inputs[i++] = given[word];
        inputs[i] = lastGiven[head];
        choice = chooser.choose(word, extractor.features(), choices);
      }
      labels[word] = relations.label(choices[choice]);
      given[head] |= relations.coreBit(choices[choice]);
      lastGiven[head] = choices[choice] + 1;
    }
    return labels;
  }
}
