package dev.lafz.segment.cascade;

import dev.lafz.learn.Features;
import dev.lafz.learn.LinearModel;
import dev.lafz.lexicon.Prefetch;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.piece.Morphemes;
import dev.lafz.segment.piece.Piece;
import dev.lafz.text.Script;
import java.util.List;

/** The second stage of the default method: says which neighbouring morphemes form one word. */
public final class Joiner {
  private static final int RARE_NAME = 12;
  private static final int COMMON_WORD = 150;

  /** Below these odds at the gate, the classifier almost never joins. */
  private static final int GATE = -5 * LinearModel.UNIT / 2;

  /**
   * A little under even odds, where F1 peaks, since new text has more joints than the model knows.
   */
  private static final int JOIN = -LinearModel.UNIT / 2;

  private final Dictionary dictionary;
  private final WordClasses classes;
  private final JointEvidence evidence;

  public Joiner(Dictionary dictionary, WordClasses classes, JointEvidence evidence) {
    this.dictionary = dictionary;
    this.classes = classes;
    this.evidence = evidence;
  }

  static Joiner read(ModelInput in, Dictionary dictionary) {
    return new Joiner(
        dictionary,
        WordClasses.read(in, dictionary.words),
        JointEvidence.read(in, dictionary.words.size()));
  }

  void write(ModelOutput out) {
    classes.write(out);
    evidence.write(out);
  }

  /** The gate, a few cheap features, turns away most gaps before the classifier is asked. */
  void join(String text, List<Piece> pieces, LinearModel gate, LinearModel classifier) {
    prefetch(pieces);
    LinearModel.Scores glance = gate.newScores();
    LinearModel.Scores scores = classifier.newScores();
    for (int i = 1; i < pieces.size(); i++) {
      if (isRhyme(pieces.get(i - 1), pieces.get(i))) {
        pieces.get(i).join();
      } else if (isOpen(pieces, i)) {
        int bonus =
            izafatBonus(text, pieces.get(i - 1)) + patternBonus(pieces.get(i - 1), pieces.get(i));
        addGateFeatures(pieces.get(i - 1), pieces.get(i), glance.clear());
        if (glance.odds() + bonus > GATE) {
          addFeatures(pieces, i, scores.clear());
          if (scores.odds() + bonus > JOIN) {
            pieces.get(i).join();
          }
        }
      }
    }
    for (int i = 1; i < pieces.size(); i++) {
      if (pieces.get(i).isJoined()) {
        completeLink(pieces, i);
        separateInitials(pieces, i);
      }
    }
  }

  private void prefetch(List<Piece> pieces) {
    long touched = 0;
    for (Piece piece : pieces) {
      touched += evidence.classes(piece.id) + classes.cluster(piece.id, 0);
    }
    for (int i = 1; i < pieces.size(); i++) {
      if (isOpen(pieces, i)) {
        int left = pieces.get(i - 1).id;
        int right = pieces.get(i).id;
        touched += evidence.touch(left, right) + dictionary.statistics.pairs().touch(left, right);
      }
    }
    Prefetch.keep(touched);
  }

  /** Whether the classifier is asked about the gap before a piece. */
  public boolean isOpen(List<Piece> pieces, int index) {
    Piece right = pieces.get(index);
    return right.canJoin() && !evidence.rulesOut(pieces.get(index - 1).id, right.id);
  }

  /** Few writers mark izafat, so it is no feature; but where one does, it binds. */
  private static int izafatBonus(String text, Piece left) {
    return text.charAt(left.end - 1) == Script.ZER
            && left.length() > 1
            && !Morphemes.isFunctionWord(left.key())
        ? 4 * LinearModel.UNIT
        : 0;
  }

  /**
   * The gold is mostly formal prose, with too few reduplications and rare affixes to learn them
   * from.
   */
  private int patternBonus(Piece left, Piece right) {
    boolean bound =
        (evidence.classes(left.id) & Morphemes.BOUND_PREFIX) != 0
            || (evidence.classes(right.id) & Morphemes.BOUND_SUFFIX) != 0;
    boolean doubled = left.print == right.print;
    // An echo is no word in its own right, so it is seldom seen without its partner.
    boolean echo =
        dictionary.count(right.id) < 4 * dictionary.pairCount(left.id, right.id)
            && Morphemes.isEcho(left.key(), right.key());
    return (bound || doubled || echo)
            && !Morphemes.isFunctionWord(left.key())
            && !Morphemes.isFunctionWord(right.key())
        ? (bound ? 2 : 5) * LinearModel.UNIT
        : 0;
  }

  /** Any word can be echoed with و for its onset, as in پانی وانی. */
  private boolean isRhyme(Piece left, Piece right) {
    return right.canJoin()
        && right.firstLetter() == 'و'
        && dictionary.count(right.id) < COMMON_WORD
        && left.key().endsWith(right.key().substring(1))
        && Morphemes.isEcho(left.key(), right.key());
  }

  /** A linking و is joined on both sides or on neither. */
  private static void completeLink(List<Piece> pieces, int joint) {
    for (int link = joint - 1; link <= joint; link++) {
      if (pieces.get(link).key().equals(Morphemes.LINK)) {
        if (pieces.get(link).canJoin()
            && link + 1 < pieces.size()
            && pieces.get(link + 1).canJoin()) {
          pieces.get(link).join();
          pieces.get(link + 1).join();
        } else {
          pieces.get(joint).joinedFrom = null;
        }
      }
    }
  }

  /** Letter names before a person's name are initials, each a word of its own. */
  private void separateInitials(List<Piece> pieces, int joint) {
    if (pieces.get(joint - 1).isJoined() || !isLetterName(pieces.get(joint - 1))) {
      return;
    }
    int end = joint;
    while (end < pieces.size()
        && end < joint + 3
        && pieces.get(end).canJoin()
        && isLetterName(pieces.get(end))) {
      end++;
    }
    if (end == joint || end == joint + 3 || end == pieces.size() || !pieces.get(end).canJoin()) {
      return;
    }
    int next = pieces.get(end).id;
    boolean name =
        (evidence.classes(next) & JointEvidence.PERSON_NAME) != 0
            || dictionary.count(next) < RARE_NAME
            || pieces.get(end).key().startsWith("عبد");
    // کے is far more often the postposition after an acronym than a last initial.
    if (name
        && (end == joint + 1 || !pieces.get(end - 1).key().equals("کے"))
        && !Morphemes.isKnownAcronym(pieces.subList(joint - 1, end))) {
      pieces.subList(joint, end + 1).forEach(piece -> piece.joinedFrom = null);
    }
  }

  private boolean isLetterName(Piece piece) {
    return (evidence.classes(piece.id) & Morphemes.LETTER_NAME) != 0;
  }

  public void addFeatures(List<Piece> pieces, int index, Features out) {
    Piece left = pieces.get(index - 1);
    Piece right = pieces.get(index);
    int leftWord = left.key().hashCode();
    int rightWord = right.key().hashCode();
    out.add(1, leftWord);
    out.add(2, rightWord);
    out.add(3, leftWord, rightWord);
    out.add(4, leftWord, classes.cluster(right.id, 0));
    out.add(5, classes.cluster(left.id, 0), rightWord);
    out.add(6, classes.cluster(left.id, 0), classes.cluster(right.id, 0));
    out.add(7, classes.cluster(left.id, 2));
    out.add(8, classes.cluster(right.id, 2));
    out.add(9, Vocabulary.suffixHash(left.key(), 2));
    out.add(10, Vocabulary.prefixHash(right.key(), 2));
    out.add(11, Vocabulary.prefixHash(right.key(), 3));
    out.add(12, left.lastLetter(), right.lastLetter());
    out.add(
        13,
        left.key().equals(right.key()) ? 1 : Morphemes.isEcho(left.key(), right.key()) ? 2 : 0,
        Math.min(5, left.length()));
    out.add(14, classes.cluster(left.id, 1), classes.cluster(right.id, 1));
    out.add(15, Vocabulary.suffixHash(right.key(), 2), evidence.leftRate(right.id) / 2);
    out.add(16, Script.origins(left.key()), Script.origins(right.key()));
    out.add(17, classes.cluster(left.id, 3));
    out.add(18, classes.cluster(right.id, 3));
    out.add(19, Vocabulary.prefixHash(left.key(), 4), Vocabulary.prefixHash(right.key(), 2));
    out.add(50, leftWord, Vocabulary.prefixHash(right.key(), 3));
    addStatistics(left, right, out);
    addContext(pieces, index, out);
  }

  public void addGateFeatures(Piece left, Piece right, Features out) {
    int together = WordClasses.magnitude(dictionary.pairCount(left.id, right.id));
    int rarer =
        WordClasses.magnitude(Math.min(dictionary.count(left.id), dictionary.count(right.id)));
    out.add(1, evidence.pair(left.id, right.id));
    out.add(2, evidence.rightRate(left.id), evidence.leftRate(right.id));
    out.add(
        3,
        evidence.classes(left.id) & ~Morphemes.SUFFIX,
        evidence.classes(right.id) & ~Morphemes.PREFIX);
    out.add(4, together, rarer);
    out.add(5, classes.cluster(left.id, 0), classes.cluster(right.id, 0));
    out.add(6, Long.hashCode(left.print));
    out.add(7, Long.hashCode(right.print));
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
    out.add(20, known);
    out.add(21, known & 15);
    out.add(22, known >> 4, strength);
    out.add(23, together == 0 ? -1 : leftCount - pair, together == 0 ? -1 : rightCount - pair);
    out.add(24, (solid + 1) / 2, (pair + 1) / 2);
    out.add(25, affixes, Math.min(pair, 2));
    out.add(26, evidence.rightRate(left.id), evidence.leftRate(right.id));
    out.add(27, evidence.rightRate(left.id), Math.min(pair, 3));
    out.add(28, evidence.leftRate(right.id), Math.min(pair, 3));
    out.add(29, (leftCount + 1) / 2, Math.min(5, left.length()));
    out.add(30, (rightCount + 1) / 2, Math.min(5, right.length()));
    out.add(31, evidence.classes(right.id) & Morphemes.SUFFIX, classes.cluster(left.id, 0));
    out.add(32, evidence.classes(left.id) & Morphemes.PREFIX, classes.cluster(right.id, 0));
  }

  private void addContext(List<Piece> pieces, int index, Features out) {
    Piece left = pieces.get(index - 1);
    Piece right = pieces.get(index);
    int before = index < 2 ? dictionary.edge : pieces.get(index - 2).id;
    int after = index + 1 == pieces.size() ? dictionary.edge : pieces.get(index + 1).id;
    out.add(40, classes.cluster(before, 1), left.key().hashCode());
    out.add(41, classes.cluster(after, 1), right.key().hashCode());
    out.add(42, classes.cluster(after, 1));
    out.add(43, evidence.leftRate(after), evidence.leftRate(right.id));
    out.add(44, evidence.rightRate(before), evidence.rightRate(left.id));
    if (isLetterName(left) && isLetterName(right)) {
      out.add(
          45,
          evidence.classes(before),
          evidence.classes(after),
          right.key().equals("کے") ? 1 : left.key().equals("کے") ? 2 : 0);
    }
  }
}
