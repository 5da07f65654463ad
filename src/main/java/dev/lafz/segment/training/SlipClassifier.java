package dev.lafz.segment.training;

import dev.lafz.learn.CrfTrainer;
import dev.lafz.learn.Example;
import dev.lafz.learn.Features;
import dev.lafz.learn.LinearModel;
import dev.lafz.learn.Progress;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.segment.lattice.Fusions;
import dev.lafz.segment.piece.Morphemes;
import dev.lafz.segment.piece.Piece;
import dev.lafz.segment.piece.Structure;
import dev.lafz.text.IntList;
import dev.lafz.text.Script;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Learns from really typed text which spellings in the lexicon are two words run together. Counts
 * alone cannot tell گایا from ہوگیا, but their company can: a slip keeps that of its first word on
 * one side and of its second on the other.
 */
final class SlipClassifier {
  private static final int BIAS = 1;
  private static final int RULE_OF_THUMB = 2;
  private static final int COUNTS = 3;
  private static final int RATIO = 4;
  private static final int HALF = 5;
  private static final int HALF_SHAPE = 6;
  private static final int HALF_CLUSTER = 7;
  private static final int IN_GOLD = 8;
  private static final int COMPANY = 9;
  private static final int SAME_CLUSTER = 10;
  private static final int INFLECTED = 11;
  private static final int LISTED = 12;
  private static final int RARER_HALF = 13;
  private static final int CLUSTER = 14;
  private static final int AFFIXES = 15;

  private static final CrfTrainer.Settings SETTINGS = new CrfTrainer.Settings(30, 0.05, 1, 0.1, 2);
  private static final List<String> ENDINGS = List.of("وں", "ی", "ا", "ے");
  private static final int COMMON = 2000;

  /** A word lost from the dictionary is cut wherever it stands, so the evidence must be clear. */
  private static final int CAUTION = LinearModel.UNIT / 4;

  private final TypedCounts counts;
  private final WordTrainingData data;
  private final WordClasses classes;
  private final LinearModel weights;

  private SlipClassifier(TypedCounts counts, WordTrainingData data, Progress progress) {
    this.counts = counts;
    this.data = data;
    classes = data.lexicon().classes();
    weights = CrfTrainer.train(examples(), 2, SETTINGS, progress);
  }

  static SlipClassifier train(TypedCounts counts, WordTrainingData data) {
    return new SlipClassifier(counts, data, Progress.SILENT);
  }

  private List<Example> examples() {
    // For each spelling: how often it was typed, then how often it was cut at each gap.
    Map<String, int[]> seen = new TreeMap<>();
    for (TypedSentence sentence : data.typed()) {
      for (Piece chunk : sentence.chunks()) {
        if (chunk.urdu && counts.asTyped(chunk.key()) > 0) {
          int[] tally = seen.computeIfAbsent(chunk.key(), key -> new int[key.length()]);
          for (int gap = 0; gap < tally.length; gap++) {
            tally[gap] += gap == 0 || sentence.isCut(chunk.origin(gap)) ? 1 : 0;
          }
        }
      }
    }
    data.labels()
        .spellings()
        .forEach(
            (word, cut) -> {
              int[] tally = seen.computeIfAbsent(word, key -> new int[key.length()]);
              tally[0]++;
              tally[cut] += cut > 0 ? 1 : 0;
            });
    List<Example> examples = new ArrayList<>();
    seen.forEach(
        (word, tally) -> {
          for (int gap = 1; gap < tally.length; gap++) {
            String left = word.substring(0, gap);
            String right = word.substring(gap);
            if (isCandidate(left, right)) {
              examples.add(
                  Example.of(
                      describe(left, right).toArray(),
                      2 * tally[gap] > tally[0],
                      (float) Math.min(3, Math.sqrt(tally[0]))));
            }
          }
        });
    return examples;
  }

  private boolean isCandidate(String left, String right) {
    return counts.asTyped(left) > 2
        && counts.asTyped(right) > 2
        && right.length() > 1
        && (left.length() > 1 || "وآ".contains(left))
        && !Fusions.isFusion(left, right);
  }

  /** Returns the odds that a spelling is these two words; 1 is the balance. */
  double odds(String left, String right) {
    if (Script.isFinalOnly(left.charAt(left.length() - 1))) {
      return Double.MAX_VALUE;
    }
    if (isCandidate(left, right)) {
      return StrictMath.exp(
          (weights.odds(describe(left, right)) - CAUTION) / (double) LinearModel.UNIT);
    }
    // Of three words run together, the last two may never have been typed solid on their own.
    boolean unseen =
        left.length() > 1
            && right.length() > 4
            && !Script.joinsNext(left.charAt(left.length() - 1))
            && counts.asTyped(left) > 2
            && counts.asTyped(right) <= 2;
    List<String> rest = unseen ? counts.repair(right) : List.of(right);
    return rest.size() > 1
        ? counts.asTyped(left, rest.get(0)) / (1.0 + counts.asTyped(left + right))
        : 0;
  }

  private IntList describe(String left, String right) {
    IntList features = new IntList(32);
    Features out = features::add;
    String word = left + right;
    int joins = Script.joinsNext(left.charAt(left.length() - 1)) ? 1 : 0;
    int solid = WordClasses.magnitude(counts.asTyped(word));
    int apart = WordClasses.magnitude(counts.asTyped(left, right));
    int rarer = WordClasses.magnitude(Math.min(counts.asTyped(left), counts.asTyped(right)));
    out.add(BIAS, joins, Math.min(8, word.length()));
    out.add(
        RULE_OF_THUMB,
        Math.min(6, WordClasses.magnitude((long) (4 * counts.evidence(word, left, right)))));
    out.add(COUNTS, joins, (solid + 1) / 2, (apart + 1) / 2);
    out.add(RATIO, joins, apart == 0 ? -9 : Math.max(-5, Math.min(7, apart - solid)));
    out.add(RARER_HALF, joins, Math.max(-2, Math.min(10, rarer - solid)) / 2, apart == 0 ? 0 : 1);
    out.add(IN_GOLD, Math.min(3, counts.inGold(word)), Math.min(3, counts.inGold(left, right)));
    out.add(
        AFFIXES,
        Morphemes.classes(left) & ~Morphemes.SUFFIX,
        Morphemes.classes(right) & ~Morphemes.PREFIX);
    List<String> listed = data.runTogether().get(word);
    out.add(
        LISTED,
        listed != null && listed.get(0).equals(left) ? 1 : 0,
        Structure.isIzafat(left, right) ? 1 + joins : 0,
        data.personNames().contains(word) ? 1 : 0);
    out.add(INFLECTED, inflections(word) - inflections(left, right), joins);
    out.add(CLUSTER, classes.cluster(classes.words().id(word), 0));
    addHalf(word, left, 0, joins, out);
    addHalf(word, right, 1, joins, out);
    return features;
  }

  private void addHalf(String word, String half, int side, int joins, Features out) {
    int whole = classes.words().id(word);
    int id = classes.words().id(half);
    out.add(HALF, side, counts.asTyped(half) > COMMON ? half.hashCode() : 0);
    out.add(HALF_SHAPE, 2 * side + joins, classes.frequency(id) / 3, Math.min(5, half.length()));
    out.add(HALF_CLUSTER, side, classes.cluster(id, 0));
    out.add(
        SAME_CLUSTER,
        side,
        whole < 0 ? 2 : classes.cluster(whole, 0) == classes.cluster(id, 0) ? 1 : 0);
    BitSet company = classes.company(whole, side == 0);
    int kinds = company.cardinality();
    company.and(classes.company(id, side == 0));
    out.add(
        COMPANY,
        side,
        Math.min(3, (kinds + 1) / 2),
        kinds == 0 ? -1 : 4 * company.cardinality() / kinds);
  }

  /** Counts the other forms that a spelling has as one word. */
  private int inflections(String word) {
    return (int) forms(word).filter(form -> counts.asTyped(form) > 0).count();
  }

  /** Counts those of them that are also typed apart, and so prove nothing. */
  private int inflections(String left, String right) {
    return (int)
        forms(right)
            .filter(form -> counts.asTyped(left + form) > 0 && counts.asTyped(left, form) > 0)
            .count();
  }

  private static Stream<String> forms(String word) {
    String stem = word.replaceFirst("(وں|[اےیہ])$", "");
    return ENDINGS.stream().map(ending -> stem + ending).filter(form -> !form.equals(word));
  }
}
