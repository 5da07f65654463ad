package dev.lafz.segment.cascade;

import dev.lafz.learn.Features;
import dev.lafz.learn.LinearModel;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.lattice.Fusions;
import dev.lafz.segment.piece.Morphemes;
import dev.lafz.segment.piece.Piece;
import dev.lafz.text.Script;
import java.util.List;

/** The features that the second edition adds to {@link JointFeatures}: morphemes as word parts. */
public record PartFeatures(JointFeatures joints, Affinities affinities) {
  // The templates. Stored models hold these numbers.
  private static final int WORD = 60;
  private static final int FINE_CLUSTER = 61;
  private static final int COARSE_CLUSTER = 62;
  private static final int RATE = 63;
  private static final int CLASSES = 64;
  private static final int SOLIDITY = 65;
  private static final int LISTING = 66;
  private static final int SHAPE = 67;
  private static final int ONSET = 68;
  private static final int STEM_CLASSES = 69;
  private static final int REDUPLICATION = 70;
  private static final int SOLID_SHARE = 71;
  private static final int SOLIDITIES = 72;
  private static final int LOANS = 73;
  private static final int ARTICLE = 74;
  private static final int SOLID_CLUSTER = 75;
  private static final int COMPOUND_ODDS = 76;
  private static final int COMPOUND_ODDS_AND_AFFIX = 77;
  private static final int NAMES = 78;
  private static final int LETTERS = 79;
  private static final int AFFIX_AND_ROOT_USE = 80;
  private static final int ONWARD_PULL = 81;
  private static final int BACKWARD_PULL = 82;
  private static final int FREEDOM = 83;
  private static final int AFFIX_AND_NOVELTY = 84;

  private static final int LOAN = Morphemes.LOAN | Morphemes.LOAN_OR_NATIVE;

  /** Adds what a morpheme tells on its own, as the first or the second of two. */
  public void addPart(Piece piece, boolean first, Features out) {
    int side = first ? 0 : 1;
    int id = piece.id;
    String key = piece.key();
    JointEvidence evidence = joints.evidence();
    int frequency = (WordClasses.magnitude(joints.dictionary().count(id)) + 1) / 2;
    out.add(WORD, side, key.hashCode());
    out.add(FINE_CLUSTER, side, joints.classes().cluster(id, 3));
    out.add(COARSE_CLUSTER, side, joints.classes().cluster(id, 1));
    out.add(RATE, side, first ? evidence.rightRate(id) : evidence.leftRate(id));
    out.add(CLASSES, side, evidence.classes(id) & ~(first ? Morphemes.SUFFIX : Morphemes.PREFIX));
    out.add(SOLIDITY, side, affinities.solidity(id, first));
    out.add(LISTING, side, affinities.listing(id, first));
    out.add(SHAPE, side, frequency, Script.origins(key));
    out.add(ONSET, side, Vocabulary.prefixHash(key, 2), Math.min(5, key.length()));
    out.add(STEM_CLASSES, side, first ? 0 : stemClasses(key), Math.min(4, frequency / 2));
  }

  /** Returns the classes of what a suffix is inflected or derived from, as مند of مندیوں. */
  private static int stemClasses(String key) {
    int classes = 0;
    for (int length = Math.max(2, key.length() - 3); length < key.length(); length++) {
      if (isInflection(key, length)) {
        classes |= Morphemes.classes(key.substring(0, length));
      }
    }
    return classes & (Morphemes.SUFFIX | LOAN);
  }

  private static boolean isInflection(String key, int from) {
    for (int i = from; i < key.length(); i++) {
      if ("اویںےزس".indexOf(key.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Adds all that two morphemes tell by themselves. */
  public void addPair(Piece left, Piece right, Features out) {
    joints.addPair(left, right, out);
    addPart(left, true, out);
    addPart(right, false, out);
    Dictionary dictionary = joints.dictionary();
    int together = WordClasses.magnitude(dictionary.pairCount(left.id, right.id));
    int whole = solid(left, right);
    int solid = WordClasses.magnitude(dictionary.count(whole));
    int share =
        solid == 0 ? -9 - Math.min(3, together / 2) : Math.max(-6, Math.min(6, solid - together));
    int leftClasses = joints.evidence().classes(left.id);
    int rightClasses = joints.evidence().classes(right.id);
    int leftCount = WordClasses.magnitude(dictionary.count(left.id));
    int rightCount = WordClasses.magnitude(dictionary.count(right.id));
    out.add(REDUPLICATION, joints.isReduplication(left, right) ? 1 : 0);
    out.add(
        SOLID_SHARE,
        share,
        Script.joinsNext(left.lastLetter()) ? 1 : 0,
        left.length() + right.length() > 5 ? 1 : 0);
    out.add(
        SOLIDITIES,
        affinities.solidity(left.id, true) / 2,
        affinities.solidity(right.id, false) / 2);
    out.add(
        LOANS, leftClasses & LOAN, rightClasses & LOAN, solid == 0 ? Math.min(2, together / 2) : 3);
    out.add(SOLID_CLUSTER, joints.classes().cluster(whole, 0), Math.min(2, Math.abs(share) / 3));
    out.add(
        NAMES,
        leftClasses & JointEvidence.PERSON_NAME,
        rightClasses & (JointEvidence.PERSON_NAME | Morphemes.SUFFIX));
    out.add(LETTERS, Math.min(3, left.length()), Math.min(3, right.length()), solid == 0 ? 0 : 1);
    if (right.key().startsWith("ال")) {
      out.add(ARTICLE, Math.min(6, right.length()), rightCount / 4);
      out.add(ARTICLE, together == 0 ? -1 : rightCount - together);
    }
    if ((leftClasses & Morphemes.PREFIX) != 0 || (rightClasses & Morphemes.SUFFIX) != 0) {
      int affix = leftClasses & Morphemes.PREFIX | rightClasses & Morphemes.SUFFIX;
      out.add(
          AFFIX_AND_ROOT_USE,
          affix,
          together == 0 ? -1 : Math.min(leftCount, rightCount) - together);
      out.add(AFFIX_AND_ROOT_USE, affix, share, 0);
      // Beside a new root, what counts is whether the affix is also a word of its own.
      boolean suffix = (rightClasses & Morphemes.SUFFIX) != 0;
      Piece part = suffix ? right : left;
      int known = together + solid == 0 ? 0 : 1;
      out.add(FREEDOM, affinities.freedom(part.id, !suffix), known);
      out.add(FREEDOM, affinities.freedom(part.id, !suffix), known, affix);
      out.add(AFFIX_AND_NOVELTY, part.key().hashCode(), known);
    }
  }

  /** Returns the id of two pieces typed as one, where a ں takes the shape of ن. */
  private int solid(Piece left, Piece right) {
    return left.lastLetter() == 'ں'
        ? joints.dictionary().words.id(Fusions.fuse(left.key(), right.key()))
        : joints.dictionary().solid(left, right);
  }

  /** Adds what the classifier of compounds made of the pair. */
  void addCompoundOdds(Piece left, Piece right, int odds, Features out) {
    int bucket = Math.max(-6, Math.min(6, Math.floorDiv(odds, LinearModel.UNIT)));
    out.add(COMPOUND_ODDS, bucket);
    out.add(
        COMPOUND_ODDS_AND_AFFIX,
        Math.floorDiv(bucket, 2),
        joints.evidence().classes(left.id) & (Morphemes.PREFIX | LOAN),
        joints.evidence().classes(right.id) & (Morphemes.SUFFIX | LOAN));
  }

  /** Adds what the words around the two tell: each part may belong with its other neighbour. */
  public void addContext(List<Piece> pieces, int index, Features out) {
    joints.addContext(pieces, index, out);
    Dictionary dictionary = joints.dictionary();
    int left = pieces.get(index - 1).id;
    int right = pieces.get(index).id;
    int before = index < 2 ? dictionary.edge : pieces.get(index - 2).id;
    int after = index + 1 == pieces.size() ? dictionary.edge : pieces.get(index + 1).id;
    int together = WordClasses.magnitude(dictionary.pairCount(left, right));
    out.add(
        ONWARD_PULL,
        pull(right, after),
        Math.min(2, together / 2),
        joints.evidence().classes(right) & Morphemes.SUFFIX);
    out.add(
        BACKWARD_PULL,
        pull(before, left),
        Math.min(2, together / 2),
        joints.evidence().classes(left) & Morphemes.PREFIX);
  }

  /** Buckets how much oftener two words meet than by chance. */
  private int pull(int left, int right) {
    Dictionary dictionary = joints.dictionary();
    long together = dictionary.pairCount(left, right);
    long chance = 1 + (long) dictionary.count(left) * dictionary.count(right);
    return together == 0
        ? -1
        : Math.min(10, WordClasses.magnitude(together * dictionary.statistics.total() / chance))
            / 2;
  }
}
