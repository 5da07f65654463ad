package dev.lafz.parse.label;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.parse.linear.Lanes;
import dev.lafz.parse.linear.Learner;
import dev.lafz.parse.linear.PackedWeights;
import dev.lafz.parse.linear.Weights;
import dev.lafz.parse.sentence.Sentence;
import dev.lafz.parse.sentence.TaggedTree;
import dev.lafz.parse.sentence.TemplateFile;
import dev.lafz.parse.sentence.Templates;
import dev.lafz.parse.sentence.WordTable;
import dev.lafz.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Finds the true head of a lifted word among the descendants of its present one. In Urdu that is
 * mostly the noun of a relative or کہ clause that stands after the verb. Immutable.
 */
public final class Lowering {
  private static final List<String> INPUTS =
      List.of(
          "word",
          "head",
          "candidate",
          "parent",
          "first",
          "wordFirst",
          "relation",
          "candidateRelation",
          "distance",
          "rank",
          "depth");

  /** How many descendants are looked at, level by level; the bound keeps the time linear. */
  private static final int MOST_VISITS = 40;

  private static final int EPOCHS = 10;
  private static final int MARGIN = 3;
  private static final int TABLE_BITS = 14;

  private final Templates templates;
  private final PackedWeights weights;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Candidate(int word, int[] features) {}

  private Lowering(Templates templates, PackedWeights weights) {
    this.templates = templates;
    this.weights = weights;
  }

  public static Lowering read(ModelInput in) {
    return new Lowering(new Templates("lower", INPUTS, in.readStrings()), PackedWeights.read(in));
  }

  public void write(ModelOutput out) {
    templates.write(out);
    weights.write(out);
  }

  public static Lowering train(List<TaggedTree> examples, WordTable table, int leafTags) {
    Templates templates = new Templates("lower", INPUTS, TemplateFile.group("lower"));
    List<TaggedTree> crossing = new ArrayList<>(examples);
    crossing.removeIf(
        example ->
            Arrays.equals(example.tree().heads(), Lifting.projective(example.tree().heads())));
    Learner learner = new Learner();
    Random random = new Random(1);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(crossing, random);
      for (TaggedTree example : crossing) {
        int[] truth = example.tree().heads();
        int[] heads = Lifting.projective(truth);
        Label[] labels = new Label[heads.length];
        Arrays.setAll(labels, word -> Relations.labelOf(example.tree(), word, heads));
        Family family = new Family(example.draw(table, random), heads);
        for (int word = 0; word < heads.length; word++) {
          if (labels[word].lifted()) {
            learn(learner, candidates(templates, family, labels, word, leafTags), truth[word]);
          }
        }
      }
    }
    return new Lowering(templates, learner.pack(TABLE_BITS));
  }

  private static void learn(Learner learner, List<Candidate> candidates, int head) {
    Candidate right =
        candidates.stream().filter(candidate -> candidate.word() == head).findAny().orElse(null);
    Candidate rival =
        best(learner, candidates.stream().filter(candidate -> candidate.word() != head).toList());
    if (right != null
        && rival != null
        && score(learner, right) - score(learner, rival) < MARGIN * learner.unit()) {
      learner.push(right.features(), 0, 1);
      learner.push(rival.features(), 0, -1);
    }
    learner.step();
  }

  /** Moves the lifted words down, though never under a word with one of {@code leafTags}. */
  public void lower(Sentence sentence, int[] heads, Label[] labels, int leafTags) {
    Family family = null;
    for (int word = 0; word < heads.length; word++) {
      if (labels[word].lifted()) {
        family = family == null ? new Family(sentence, heads) : family;
        Candidate best = best(weights, candidates(templates, family, labels, word, leafTags));
        heads[word] = best == null ? heads[word] : best.word();
      }
    }
  }

  private static @Nullable Candidate best(Weights weights, List<Candidate> candidates) {
    Candidate best = null;
    int bestScore = Integer.MIN_VALUE;
    for (Candidate candidate : candidates) {
      int score = score(weights, candidate);
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return best;
  }

  private static int score(Weights weights, Candidate candidate) {
    return Lanes.get(weights.sum(candidate.features(), 0), 0);
  }

  /**
   * Returns the words that could be a lifted word's head. None lies under a word that may itself be
   * moved, so no choice of them closes a cycle; and all lie on the side of the present head, so a
   * relation keeps its direction.
   */
  private static List<Candidate> candidates(
      Templates templates, Family family, Label[] labels, int word, int leafTags) {
    Sentence sentence = family.sentence;
    int head = family.head[word];
    IntList queue = new IntList();
    queue.add(head);
    int visits = 0;
    for (int i = 0; i < queue.size(); i++) {
      for (int child = family.lastChild[queue.get(i)];
          child != sentence.none() && visits++ < MOST_VISITS;
          child = family.previousSibling[child]) {
        if (!labels[child].lifted()
            && !sentence.tag(child).isIn(leafTags)
            && child < word == head < word) {
          queue.add(child);
        }
      }
    }
    int[] words = Arrays.copyOfRange(queue.toArray(), 1, queue.size());
    Arrays.sort(words);
    Templates.Extractor extractor = templates.over(sentence);
    List<Candidate> candidates = new ArrayList<>();
    for (int rank = 0; rank < words.length; rank++) {
      int candidate = words[head < word ? words.length - 1 - rank : rank];
      int parent = family.head[candidate];
      int[] inputs = extractor.inputs();
      int i = 0;
      inputs[i++] = word;
      inputs[i++] = head;
      inputs[i++] = candidate;
      inputs[i++] = parent;
      inputs[i++] = family.firstChild[candidate];
      inputs[i++] = family.firstChild[word];
      inputs[i++] = labels[word].relation().hashCode();
      inputs[i++] = labels[candidate].relation().hashCode();
      inputs[i++] = Sentence.distance(Math.min(candidate, head), Math.max(candidate, head));
      inputs[i++] = Sentence.distance(0, rank);
      inputs[i] = parent == head ? 1 : family.head[parent] == head ? 2 : 3;
      candidates.add(new Candidate(candidate, extractor.features().clone()));
    }
    return candidates;
  }
}
