package dev.lafz.parse.label;

import dev.lafz.model.ModelOutput;
import dev.lafz.parse.linear.Lanes;
import dev.lafz.parse.sentence.Sentence;
import dev.lafz.parse.sentence.Templates;
import java.util.List;
import java.util.function.Function;

/**
 * The features of an arc's label.
 *
 * @param hard for the slots with many labels to choose from
 * @param easy a few for the rest, which are mostly function words
 */
record ArcFeatures(Templates hard, Templates easy) {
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
          "affinity",
          "childTags",
          "siblingTags",
          "bareAfter",
          "given",
          "ownGiven",
          "lastGiven");

  static ArcFeatures of(Function<String, List<String>> group) {
    return new ArcFeatures(
        new Templates("label", INPUTS, group.apply("label")),
        new Templates("easy label", INPUTS, group.apply("easy label")));
  }

  void write(ModelOutput out) {
    hard.write(out);
    easy.write(out);
  }

  /** Makes the features of one tree's arcs, which see the labels given before them. */
  final class Extractor {
    private final Family family;
    private final Templates.Extractor hardArcs;
    private final Templates.Extractor easyArcs;

    // For each head, the core relations given under it so far, and the last label of any kind.
    private final int[] given;
    private final int[] lastGiven;

    Extractor(Family family) {
      this.family = family;
      hardArcs = hard.over(family.sentence);
      easyArcs = easy.over(family.sentence);
      given = new int[family.sentence.size()];
      lastGiven = new int[given.length];
    }

    int[] features(int word, int choices) {
      Templates.Extractor extractor = choices > Lanes.COUNT ? hardArcs : easyArcs;
      int head = family.head[word];
      int left = Math.min(word, head);
      int right = Math.max(word, head);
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
      inputs[i++] = Relations.slot(family, word);
      inputs[i++] = Sentence.distance(left, right);
      inputs[i++] = family.sentence.affinity(left, right);
      inputs[i++] = family.childTags[word];
      inputs[i++] = family.childTags[head];
      inputs[i++] = Math.min(2, family.bareAfter[word]);
      inputs[i++] = given[head];
      inputs[i++] = given[word];
      inputs[i] = lastGiven[head];
      return extractor.features();
    }

    void note(int word, int label, int coreBit) {
      given[family.head[word]] |= coreBit;
      lastGiven[family.head[word]] = label + 1;
    }
  }
}
