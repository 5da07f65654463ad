package dev.lafz.segment.cascade;

import dev.lafz.learn.Features;
import dev.lafz.learn.LinearModel;
import dev.lafz.lexicon.PairFilter;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.piece.Morphemes;
import dev.lafz.segment.piece.Piece;
import dev.lafz.segment.piece.WordModel;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The default method as format 1 stored it. Its classifiers are overruled by guards and bonuses
 * that were set by hand, and lists decide which joints make a word. Frozen, so that users' models
 * keep their results.
 */
public final class FirstCascade implements WordModel {
  // The templates of the gate, which turns away most gaps before the classifier is asked.
  private static final int PAIR_EVIDENCE = 1;
  private static final int RATES = 2;
  private static final int AFFIX_CLASSES = 3;
  private static final int COUNTS = 4;
  private static final int CLUSTERS = 5;
  private static final int LEFT = 6;
  private static final int RIGHT = 7;

  private static final int GATE = -5 * LinearModel.UNIT / 2;
  private static final int JOIN = -LinearModel.UNIT / 2;

  private final Dictionary dictionary;
  private final Cutter cutter;
  private final LinearModel cuts;
  private final JointFeatures features;
  private final JointRules rules;
  private final LinearModel gate;
  private final LinearModel joints;

  public FirstCascade(ModelInput in) {
    dictionary = Dictionary.read(in);
    SpellingModel spelling = SpellingModel.read(in);
    int[] flags = in.readInts(dictionary.words.size(), 2);
    BitSet solid = new BitSet(flags.length);
    IntStream.range(0, flags.length).forEach(id -> solid.set(id, flags[id] == 1));
    cutter = new Cutter(dictionary, spelling, solid, PairFilter.OPEN);
    cuts = LinearModel.read(in, 2);
    features = JointFeatures.read(in, dictionary);
    rules = new JointRules(features);
    gate = LinearModel.read(in, 2);
    joints = LinearModel.read(in, 2);
  }

  @Override
  public void write(ModelOutput out) {
    throw new UnsupportedOperationException("format 1 is only read");
  }

  @Override
  public List<Piece> segment(String text, List<Piece> chunks) {
    dictionary.identify(chunks);
    List<Piece> pieces = cutter.cut(text, chunks, Habit.of(chunks), KnownCuts.NONE, this::cuts);
    for (int i = 1; i < pieces.size(); i++) {
      Piece left = pieces.get(i - 1);
      Piece right = pieces.get(i);
      if (rules.isRhyme(left, right)
          || (features.isOpen(left, right) && joins(pieces, i, bonus(text, left, right)))) {
        right.join();
      }
    }
    rules.mend(pieces);
    return pieces;
  }

  private boolean cuts(CutFeatures gaps, int gap) {
    boolean cut = gaps.latticeCuts(gap);
    if (gaps.isOpen(gap)) {
      LinearModel.Scores scores = cuts.newScores();
      gaps.addFirstEdition(gap, scores);
      cut = scores.odds() > (gaps.isTyped(gap) ? 0 : gaps.habit().caution);
    }
    return cut && gaps.doubt(gap) == CutFeatures.Doubt.NONE;
  }

  private int bonus(String text, Piece left, Piece right) {
    boolean bound =
        (features.evidence().classes(left.id) & Morphemes.BOUND_PREFIX) != 0
            || (features.evidence().classes(right.id) & Morphemes.BOUND_SUFFIX) != 0;
    int pattern =
        bound
            ? (Morphemes.isFunctionWord(left.key()) || Morphemes.isFunctionWord(right.key())
                ? 0
                : 2)
            : (features.isReduplication(left, right) ? 5 : 0);
    return (pattern + (JointRules.hasIzafat(text, left) ? 4 : 0)) * LinearModel.UNIT;
  }

  private boolean joins(List<Piece> pieces, int index, int bonus) {
    LinearModel.Scores glance = gate.newScores();
    addGateFeatures(pieces.get(index - 1), pieces.get(index), glance);
    if (glance.odds() + bonus <= GATE) {
      return false;
    }
    LinearModel.Scores scores = joints.newScores();
    features.addPair(pieces.get(index - 1), pieces.get(index), scores);
    features.addContext(pieces, index, scores);
    return scores.odds() + bonus > JOIN;
  }

  private void addGateFeatures(Piece left, Piece right, Features out) {
    JointEvidence evidence = features.evidence();
    WordClasses classes = features.classes();
    int together = WordClasses.magnitude(dictionary.pairCount(left.id, right.id));
    int rarer =
        WordClasses.magnitude(Math.min(dictionary.count(left.id), dictionary.count(right.id)));
    out.add(PAIR_EVIDENCE, evidence.pair(left.id, right.id));
    out.add(RATES, evidence.rightRate(left.id), evidence.leftRate(right.id));
    out.add(
        AFFIX_CLASSES,
        evidence.classes(left.id) & ~Morphemes.SUFFIX,
        evidence.classes(right.id) & ~Morphemes.PREFIX);
    out.add(COUNTS, together, rarer);
    out.add(CLUSTERS, classes.cluster(left.id, 0), classes.cluster(right.id, 0));
    out.add(LEFT, Long.hashCode(left.print));
    out.add(RIGHT, Long.hashCode(right.print));
  }
}
