package dev.lafz.parse.label;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.parse.sentence.Sentence;
import dev.lafz.parse.sentence.Tag;
import dev.lafz.parse.sentence.TaggedTree;
import dev.lafz.parse.sentence.Tree;
import dev.lafz.parse.sentence.WordTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A corpus's labels, and which of them each slot takes: a tag on one side of its head, with
 * dependents or without.
 */
final class Relations {
  private static final int SLOTS = 4 * Tag.ALL.size();

  /** A label this many times rarer than a slot's commonest is not considered there. */
  private static final int RAREST = 400;

  /** The relations of which a head has mostly one, or that show what kind of phrase it heads. */
  private static final List<String> CORE =
      List.of("nsubj", "obj", "iobj", "xcomp", "cc", "mark", "compound");

  private final Label[] labels;
  private final int[][] choices;
  private final int[] coreBits;

  private Relations(Label[] labels, int[][] choices) {
    this.labels = labels;
    this.choices = choices;
    coreBits = new int[labels.length];
    for (int i = 0; i < labels.length; i++) {
      int index = CORE.indexOf(labels[i].relation());
      coreBits[i] = index < 0 ? 0 : 1 << index;
    }
  }

  static Relations of(List<TaggedTree> examples, WordTable table) {
    List<Label> labels = new ArrayList<>();
    List<Map<Integer, Integer>> counts =
        Stream.<Map<Integer, Integer>>generate(TreeMap::new).limit(SLOTS).toList();
    for (TaggedTree example : examples) {
      int[] heads = Lifting.projective(example.tree().heads());
      for (List<String> tags : example.taggings()) {
        Sentence sentence = new Sentence(example.keys(), tags, table);
        Family family = new Family(sentence, heads);
        for (int word = 0; word < heads.length; word++) {
          if (isInstructive(example.tree().words().get(word), word, family)) {
            Label label = labelOf(example.tree(), word, heads);
            if (!labels.contains(label)) {
              labels.add(label);
            }
            counts.get(slot(family, word)).merge(labels.indexOf(label), 1, Integer::sum);
          }
        }
      }
    }
    if (!labels.contains(Label.UNSPECIFIED)) {
      labels.add(Label.UNSPECIFIED);
    }
    int[] fallback = {labels.indexOf(Label.UNSPECIFIED)};
    return new Relations(
        labels.toArray(Label[]::new),
        counts.stream()
            .map(slot -> slot.isEmpty() ? fallback : common(slot))
            .toArray(int[][]::new));
  }

  /** A mistagged mark or an arc that lifting turned round would let in labels that UD forbids. */
  private static boolean isInstructive(Tree.Word gold, int word, Family family) {
    return gold.head() != Tree.NO_HEAD
        && (gold.head() < word) == (family.head[word] < word)
        && gold.tag().equals(Tag.PUNCT.name()) == (family.sentence.tag(word) == Tag.PUNCT);
  }

  private static int[] common(Map<Integer, Integer> counts) {
    long most = Collections.max(counts.values());
    return counts.entrySet().stream()
        .filter(entry -> (long) entry.getValue() * RAREST >= most)
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .mapToInt(Map.Entry::getKey)
        .toArray();
  }

  /** Returns a word's label in the projective form of its tree. */
  static Label labelOf(Tree tree, int word, int[] projectiveHeads) {
    Tree.Word gold = tree.words().get(word);
    return gold.relation().equalsIgnoreCase(Label.ROOT.relation()) || gold.relation().equals("_")
        ? Label.UNSPECIFIED
        : new Label(gold.relation(), gold.head() != projectiveHeads[word]);
  }

  static Relations read(ModelInput in) {
    Label[] labels = new Label[in.readCount()];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = new Label(in.readString().intern(), in.readInt() != 0);
    }
    int[][] choices = new int[SLOTS][];
    for (int slot = 0; slot < SLOTS; slot++) {
      choices[slot] = in.readInts(in.readCount(), labels.length);
      ModelInput.check(choices[slot].length > 0, "a tag has no relation");
    }
    return new Relations(labels, choices);
  }

  void write(ModelOutput out) {
    out.writeInt(labels.length);
    for (Label label : labels) {
      out.writeString(label.relation());
      out.writeInt(label.lifted() ? 1 : 0);
    }
    for (int[] slot : choices) {
      out.writeInt(slot.length);
      out.writeInts(slot);
    }
  }

  static int slot(Family family, int word) {
    return 4 * family.sentence.tag(word).ordinal()
        + (family.childTags[word] == 0 ? 0 : 2)
        + (word < family.head[word] ? 1 : 0);
  }

  /** Returns the numbers of a slot's labels, the commonest first. */
  int[] choices(int slot) {
    return choices[slot];
  }

  /** Returns a label's place among some choices, or -1. */
  int indexIn(int[] among, Label label) {
    int index = among.length - 1;
    while (index >= 0 && !labels[among[index]].equals(label)) {
      index--;
    }
    return index;
  }

  Label label(int number) {
    return labels[number];
  }

  int coreBit(int number) {
    return coreBits[number];
  }

  List<String> names() {
    return Stream.concat(Stream.of(Label.ROOT), Arrays.stream(labels))
        .map(Label::relation)
        .distinct()
        .sorted()
        .toList();
  }
}
