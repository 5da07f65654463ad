package dev.lafz.parse.label;

import dev.lafz.learn.Progress;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.parse.linear.Learner;
import dev.lafz.parse.linear.PackedWeights;
import dev.lafz.parse.sentence.Sentence;
import dev.lafz.parse.sentence.TaggedTree;
import dev.lafz.parse.sentence.TemplateFile;
import dev.lafz.parse.sentence.WordTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Names the arcs of a finished tree from left to right, seeing all of the tree. Immutable. */
public final class Labeller {
  private static final int EPOCHS = 10;
  private static final int MARGIN = 6;
  private static final double DROPPED_FEATURES = 0.2;
  private static final double FORGOTTEN_WORDS = 0.1;
  private static final int TABLE_BITS = 18;

  private final ArcFeatures templates;
  private final Relations relations;
  private final PackedWeights weights;

  private Labeller(ArcFeatures templates, Relations relations, PackedWeights weights) {
    this.templates = templates;
    this.relations = relations;
    this.weights = weights;
  }

  public static Labeller read(ModelInput in) {
    return new Labeller(
        ArcFeatures.of(name -> in.readStrings()), Relations.read(in), PackedWeights.read(in));
  }

  public void write(ModelOutput out) {
    templates.write(out);
    relations.write(out);
    weights.write(out);
  }

  public static Labeller train(List<TaggedTree> examples, WordTable table, Progress progress) {
    ArcFeatures templates = ArcFeatures.of(TemplateFile::group);
    Relations relations = Relations.of(examples, table);
    Learner learner = new Learner();
    List<TaggedTree> order = new ArrayList<>(examples);
    Random random = new Random(1);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      progress.report("relations", epoch, EPOCHS);
      Collections.shuffle(order, random);
      for (TaggedTree example : order) {
        learner.drop(DROPPED_FEATURES, random);
        int[] heads = Lifting.projective(example.tree().heads());
        Sentence sentence = example.draw(table, random);
        sentence.forget(FORGOTTEN_WORDS, random);
        Family family = new Family(sentence, heads);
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
      Family family, ArcFeatures templates, Relations relations, Chooser chooser) {
    ArcFeatures.Extractor extractor = templates.new Extractor(family);
    Label[] labels = new Label[family.sentence.size()];
    for (int word = 0; word < labels.length; word++) {
      if (family.head[word] == family.sentence.none()) {
        labels[word] = Label.ROOT;
      } else {
        int[] choices = relations.choices(Relations.slot(family, word));
        int label = choices[0];
        if (choices.length > 1) {
          label = choices[chooser.choose(word, extractor.features(word, choices.length), choices)];
        }
        labels[word] = relations.label(label);
        extractor.note(word, label, relations.coreBit(label));
      }
    }
    return labels;
  }
}
