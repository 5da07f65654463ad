package dev.lafz.segment.cascade;

import dev.lafz.learn.Features;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.piece.Morphemes;
import dev.lafz.segment.piece.Piece;
import dev.lafz.text.Script;
import java.util.List;

/** Describes the gap between two morphemes to the classifiers that say whether they form a word. */
public record JointFeatures(Dictionary dictionary, WordClasses classes, JointEvidence evidence) {
  // The templates. Stored models hold these numbers.
  private static final int LEFT = 1;
  private static final int RIGHT = 2;
  private static final int BOTH = 3;
  private static final int LEFT_AND_CLUSTER = 4;
  private static final int CLUSTER_AND_RIGHT = 5;
  private static final int COARSE_CLUSTERS = 6;
  private static final int LEFT_CLUSTER = 7;
  private static final int RIGHT_CLUSTER = 8;
  private static final int LEFT_ENDING = 9;
  private static final int RIGHT_ONSET = 10;
  private static final int RIGHT_STEM = 11;
  private static final int LAST_LETTERS = 12;
  private static final int LIKENESS = 13;
  private static final int CLUSTERS = 14;
  private static final int RIGHT_ENDING = 15;
  private static final int ORIGINS = 16;
  private static final int LEFT_FINE_CLUSTER = 17;
  private static final int RIGHT_FINE_CLUSTER = 18;
  private static final int BOTH_STEMS = 19;
  private static final int PAIR_EVIDENCE = 20;
  private static final int PAIR_IN_GOLD = 21;
  private static final int PAIR_ELSEWHERE = 22;
  private static final int EXCLUSIVENESS = 23;
  private static final int SOLID_AND_APART = 24;
  private static final int AFFIX_CLASSES = 25;
  private static final int BOTH_RATES = 26;
  private static final int LEFT_RATE = 27;
  private static final int RIGHT_RATE = 28;
  private static final int LEFT_SHAPE = 29;
  private static final int RIGHT_SHAPE = 30;
  private static final int SUFFIX_AND_ROOT = 31;
  private static final int PREFIX_AND_ROOT = 32;
  private static final int BEFORE_AND_LEFT = 40;
  private static final int RIGHT_AND_AFTER = 41;
  private static final int AFTER = 42;
  private static final int ONWARD_RATES = 43;
  private static final int BACKWARD_RATES = 44;
  private static final int AROUND_LETTERS = 45;
  private static final int LEFT_AND_STEM = 50;

  static JointFeatures read(ModelInput in, Dictionary dictionary) {
    return new JointFeatures(
        dictionary,
        WordClasses.read(in, dictionary.words),
        JointEvidence.read(in, dictionary.words.size()));
  }

  void write(ModelOutput out) {
    classes.write(out);
    evidence.write(out);
  }

  /** Whether two neighbours could form a compound, as far as the gold has shown. */
  public boolean isOpen(Piece left, Piece right) {
    return right.canJoin() && !evidence.rulesOut(left.id, right.id);
  }

  /** Whether the second of two words repeats or echoes the first. */
  boolean isReduplication(Piece left, Piece right) {
    // An echo is no word in its own right, so it is seldom seen without its partner.
    boolean alike =
        left.print == right.print
            || (dictionary.count(right.id) < 4 * dictionary.pairCount(left.id, right.id)
                && Morphemes.isEcho(left.key(), right.key()));
    return alike && !Morphemes.isFunctionWord(left.key()) && !Morphemes.isFunctionWord(right.key());
  }

  boolean isLetterName(Piece piece) {
    return (evidence.classes(piece.id) & Morphemes.LETTER_NAME) != 0;
  }

  /** Adds what the two morphemes tell by themselves. */
  public void addPair(Piece left, Piece right, Features out) {
    int leftWord = left.key().hashCode();
    int rightWord = right.key().hashCode();
    out.add(LEFT, leftWord);
    out.add(RIGHT, rightWord);
    out.add(BOTH, leftWord, rightWord);
    out.add(LEFT_AND_CLUSTER, leftWord, classes.cluster(right.id, 0));
    out.add(CLUSTER_AND_RIGHT, classes.cluster(left.id, 0), rightWord);
    out.add(COARSE_CLUSTERS, classes.cluster(left.id, 0), classes.cluster(right.id, 0));
    out.add(LEFT_CLUSTER, classes.cluster(left.id, 2));
    out.add(RIGHT_CLUSTER, classes.cluster(right.id, 2));
    out.add(LEFT_ENDING, Vocabulary.suffixHash(left.key(), 2));
    out.add(RIGHT_ONSET, Vocabulary.prefixHash(right.key(), 2));
    out.add(RIGHT_STEM, Vocabulary.prefixHash(right.key(), 3));
    out.add(LAST_LETTERS, left.lastLetter(), right.lastLetter());
    out.add(
        LIKENESS,
        left.key().equals(right.key()) ? 1 : Morphemes.isEcho(left.key(), right.key()) ? 2 : 0,
        Math.min(5, left.length()));
    out.add(CLUSTERS, classes.cluster(left.id, 1), classes.cluster(right.id, 1));
    out.add(RIGHT_ENDING, Vocabulary.suffixHash(right.key(), 2), evidence.leftRate(right.id) / 2);
    out.add(ORIGINS, Script.origins(left.key()), Script.origins(right.key()));
    out.add(LEFT_FINE_CLUSTER, classes.cluster(left.id, 3));
    out.add(RIGHT_FINE_CLUSTER, classes.cluster(right.id, 3));
    out.add(
        BOTH_STEMS, Vocabulary.prefixHash(left.key(), 4), Vocabulary.prefixHash(right.key(), 2));
    out.add(LEFT_AND_STEM, leftWord, Vocabulary.prefixHash(right.key(), 3));
    addStatistics(left, right, out);
  }

  private void addStatistics(Piece left, Piece right, Features out) {
    int together = dictionary.pairCount(left.id, right.id);
    int pair = WordClasses.magnitude(together);
    int leftCount = WordClasses.magnitude(dictionary.count(left.id));
    int rightCount = WordClasses.magnitude(dictionary.count(right.id));
    int solid = WordClasses.magnitude(dictionary.count(dictionary.solid(left, right)));
    int known = evidence.pair(left.id, right.id);
    int affixes =
        (evidence.classes(left.id) & ~Morphemes.SUFFIX) << 8
            | (evidence.classes(right.id) & ~Morphemes.PREFIX);
    int strength = together == 0 ? -1 : Math.min(leftCount, rightCount) - pair;
    out.add(PAIR_EVIDENCE, known);
    out.add(PAIR_IN_GOLD, known & 15);
    out.add(PAIR_ELSEWHERE, known >> 4, strength);
    out.add(
        EXCLUSIVENESS,
        together == 0 ? -1 : leftCount - pair,
        together == 0 ? -1 : rightCount - pair);
    out.add(SOLID_AND_APART, (solid + 1) / 2, (pair + 1) / 2);
    out.add(AFFIX_CLASSES, affixes, Math.min(pair, 2));
    out.add(BOTH_RATES, evidence.rightRate(left.id), evidence.leftRate(right.id));
    out.add(LEFT_RATE, evidence.rightRate(left.id), Math.min(pair, 3));
    out.add(RIGHT_RATE, evidence.leftRate(right.id), Math.min(pair, 3));
    out.add(LEFT_SHAPE, (leftCount + 1) / 2, Math.min(5, left.length()));
    out.add(RIGHT_SHAPE, (rightCount + 1) / 2, Math.min(5, right.length()));
    out.add(
        SUFFIX_AND_ROOT,
        evidence.classes(right.id) & Morphemes.SUFFIX,
        classes.cluster(left.id, 0));
    out.add(
        PREFIX_AND_ROOT,
        evidence.classes(left.id) & Morphemes.PREFIX,
        classes.cluster(right.id, 0));
  }

  /** Adds what the words around them tell. */
  public void addContext(List<Piece> pieces, int index, Features out) {
    Piece left = pieces.get(index - 1);
    Piece right = pieces.get(index);
    int before = index < 2 ? dictionary.edge : pieces.get(index - 2).id;
    int after = index + 1 == pieces.size() ? dictionary.edge : pieces.get(index + 1).id;
    out.add(BEFORE_AND_LEFT, classes.cluster(before, 1), left.key().hashCode());
    out.add(RIGHT_AND_AFTER, classes.cluster(after, 1), right.key().hashCode());
    out.add(AFTER, classes.cluster(after, 1));
    out.add(ONWARD_RATES, evidence.leftRate(after), evidence.leftRate(right.id));
    out.add(BACKWARD_RATES, evidence.rightRate(before), evidence.rightRate(left.id));
    if (isLetterName(left) && isLetterName(right)) {
      out.add(
          AROUND_LETTERS,
          evidence.classes(before),
          evidence.classes(after),
          right.key().equals("کے") ? 1 : left.key().equals("کے") ? 2 : 0);
    }
  }
}
