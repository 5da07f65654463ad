package dev.lafz.segment.cascade;

import dev.lafz.learn.LinearModel;
import dev.lafz.lexicon.PairFilter;
import dev.lafz.lexicon.PairTable;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.segment.Level;
import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.lattice.Fusions;
import dev.lafz.segment.piece.Gap;
import dev.lafz.segment.piece.Piece;
import dev.lafz.text.IntList;
import dev.lafz.text.Script;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The second stage of the default method: says which neighbouring morphemes form one word, and from
 * which level on. The pairs that the dictionary knows were judged in training; of the others, a sum
 * of one number for each morpheme turns most away.
 */
public final class Joiner {
  /** The most that the words around a pair add to its odds. */
  static final int CONTEXT = 3 * LinearModel.UNIT;

  /** Below these odds at the gate, the classifiers almost never join a new pair. */
  private static final int GATE = -4 * LinearModel.UNIT;

  /** A little under even odds, where F1 peaks, since new text has more joints than was labelled. */
  private static final int JOIN = -LinearModel.UNIT / 2;

  private final PartFeatures features;
  private final JointRules rules;
  private final JointClassifiers classifiers;
  private final LinearModel gate;

  /** For each word, what the gate makes of it as a first part, then as a second. */
  private final short[] leanings;

  /** The packed odds of the known pairs that some context could join. */
  private final PairTable judged;

  private final PairFilter isJudged;

  private Joiner(
      PartFeatures features,
      JointClassifiers classifiers,
      LinearModel gate,
      short[] leanings,
      PairTable judged) {
    this.features = features;
    this.rules = new JointRules(features.joints());
    this.classifiers = classifiers;
    this.gate = gate;
    this.leanings = leanings;
    this.judged = judged;
    this.isJudged = PairFilter.of(judged);
  }

  /**
   * Works out, once, all that the classifiers can say before there is a text.
   *
   * @param labelled pairs whose second piece says from which level they are joined
   */
  public static Joiner of(
      PartFeatures features,
      JointClassifiers classifiers,
      LinearModel gate,
      List<List<Piece>> labelled) {
    Dictionary dictionary = features.joints().dictionary();
    Piece[] words = new Piece[dictionary.words.size()];
    short[] leanings = new short[2 * words.length];
    for (int id = 0; id < words.length; id++) {
      String word = dictionary.words.word(id);
      words[id] =
          new Piece(0, 0, Gap.SPACE, word, Script.isAlphabetic(word, 0, word.length()), null);
      words[id].id = id;
      leanings[2 * id] = (short) leaning(features, gate, words[id], true);
      leanings[2 * id + 1] = (short) leaning(features, gate, words[id], false);
    }
    Map<List<Integer>, Integer> judged = new HashMap<>();
    PairTable.Visitor judge =
        (left, right, count) -> {
          if (words[left].urdu && words[right].urdu) {
            JointClassifiers.Odds odds = classifiers.judge(features, words[left], words[right]);
            if (isInReach(odds) || leanings[2 * left] + leanings[2 * right + 1] > GATE) {
              judged.put(List.of(left, right), odds.pack());
            }
          }
        };
    dictionary.statistics.pairs().forEach(judge);
    features.joints().evidence().forEachPair(judge);
    for (List<Piece> pair : labelled) {
      Piece left = pair.get(0);
      Piece right = pair.get(1);
      if (left.id >= 0 && right.id >= 0) {
        JointClassifiers.Odds odds = classifiers.judge(features, left, right);
        int word =
            right.joinedFrom == Level.COMPOUND
                ? Math.min(odds.word(), -CONTEXT)
                : Math.max(odds.word(), CONTEXT / 2);
        judged.put(
            List.of(left.id, right.id),
            new JointClassifiers.Odds(odds.compound(), word, right.joinedFrom == Level.MORPHEME)
                .pack());
      }
    }
    return new Joiner(features, classifiers, gate, leanings, PairTable.of(judged));
  }

  static Joiner read(ModelInput in, Dictionary dictionary) {
    int words = dictionary.words.size();
    Joiner joiner =
        new Joiner(
            new PartFeatures(JointFeatures.read(in, dictionary), Affinities.read(in, words)),
            JointClassifiers.read(in),
            LinearModel.read(in, 2),
            in.readShortBlock(),
            PairTable.read(in, words));
    ModelInput.check(joiner.leanings.length == 2 * words, "a table has the wrong size");
    return joiner;
  }

  void write(ModelOutput out) {
    features.joints().write(out);
    features.affinities().write(out);
    classifiers.write(out);
    gate.write(out);
    out.writeBlock(leanings);
    judged.write(out);
  }

  /** Marks the joints of a sentence's morphemes, and closes the stray spaces still among them. */
  List<Piece> join(String text, List<Piece> pieces) {
    boolean stray = false;
    for (int i = 1; i < pieces.size(); i++) {
      Piece left = pieces.get(i - 1);
      Piece right = pieces.get(i);
      if (right.canJoin()) {
        int packed = isJudged.mayHold(left.id, right.id) ? judged.get(left.id, right.id) : 0;
        if (packed != 0) {
          stray |= decide(pieces, i, JointClassifiers.Odds.unpack(packed));
        } else if (leaning(left, true) + leaning(right, false) > GATE
            || left.print == right.print) {
          stray |= decide(pieces, i, classifiers.judge(features, left, right));
        }
        if (JointRules.hasIzafat(text, left) && features.joints().isOpen(left, right)
            || rules.isRhyme(left, right)) {
          right.join();
        }
      }
    }
    rules.mend(pieces);
    return stray ? closeStraySpaces(pieces) : pieces;
  }

  private int leaning(Piece piece, boolean first) {
    return piece.id < 0
        ? leaning(features, gate, piece, first)
        : leanings[2 * piece.id + (first ? 0 : 1)];
  }

  private static int leaning(PartFeatures features, LinearModel gate, Piece piece, boolean first) {
    IntList part = new IntList();
    features.addPart(piece, first, part::add);
    return gate.odds(part);
  }

  private static boolean isInReach(JointClassifiers.Odds odds) {
    return odds.compound() + CONTEXT > JOIN || odds.word() + CONTEXT > JOIN;
  }

  /** Sets the level from which a piece is joined, and returns whether its space is stray. */
  private boolean decide(List<Piece> pieces, int index, JointClassifiers.Odds alone) {
    if (!isInReach(alone)) {
      return false;
    }
    IntList context = new IntList();
    features.addContext(pieces, index, context::add);
    Piece right = pieces.get(index);
    if (alone.word() + classifiers.word().odds(context) > JOIN) {
      right.joinedFrom = alone.stray() && right.before == Gap.SPACE ? Level.MORPHEME : Level.WORD;
    } else if (alone.compound() + classifiers.compound().odds(context) > JOIN) {
      right.join();
    }
    return right.joinedFrom == Level.MORPHEME;
  }

  private List<Piece> closeStraySpaces(List<Piece> pieces) {
    List<Piece> closed = new ArrayList<>(pieces.size());
    for (int from = 0, to = 1; from < pieces.size(); from = to++) {
      while (to < pieces.size() && pieces.get(to).joinedFrom == Level.MORPHEME) {
        to++;
      }
      Piece whole = Piece.merge(pieces.subList(from, to));
      whole.joinedFrom = pieces.get(from).joinedFrom;
      if (to == from + 2 && pieces.get(from).lastLetter() == 'ں') {
        whole.respelled = Fusions.fuse(pieces.get(from).key(), pieces.get(to - 1).key());
      }
      closed.add(whole);
    }
    return closed;
  }
}
