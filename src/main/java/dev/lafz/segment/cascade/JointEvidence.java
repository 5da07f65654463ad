package dev.lafz.segment.cascade;

import dev.lafz.lexicon.PairTable;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordCounts;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.normalize.Keys;
import dev.lafz.segment.piece.Morphemes;
import dev.lafz.segment.training.WordTrainingData;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** What gold text and word lists say about which morphemes join, indexed by dictionary id. */
public final class JointEvidence {
  static final int PERSON_NAME = 1 << 7;

  private static final int RATE_BITS = 4;
  private static final int LEFT_RATE_SHIFT = 8;
  private static final int RIGHT_RATE_SHIFT = LEFT_RATE_SHIFT + RATE_BITS;
  private static final int NEVER = 1;
  private static final int SIGHTINGS_FOR_NEVER = 15;

  // A pair's value: times joined and times apart in the gold (two bits each), and these flags.
  private static final int JOINED_ELSEWHERE = 1 << 4;
  private static final int APART_ELSEWHERE = 1 << 5;
  private static final int LISTED = 1 << 6;

  /** For each word: its {@link Morphemes} classes, then how readily it joins on either side. */
  private final int[] traits;

  private final PairTable pairs;

  private JointEvidence(int[] traits, PairTable pairs) {
    this.traits = traits;
    this.pairs = pairs;
  }

  public static JointEvidence of(
      Vocabulary words,
      List<List<String>> gold,
      List<List<String>> otherGold,
      WordTrainingData lists) {
    // For each word: times seen, joined to the word before, joined to the word after.
    int[][] sides = new int[words.size()][3];
    Map<WordCounts.Pair, Integer> pairs = new HashMap<>();
    for (List<String> sentence : gold) {
      visitGaps(
          sentence,
          words,
          sides,
          (pair, joined) -> pairs.merge(pair, joined ? 1 : 4, JointEvidence::addCapped));
    }
    for (List<String> sentence : otherGold) {
      visitGaps(
          sentence,
          words,
          sides,
          (pair, joined) ->
              pairs.merge(pair, joined ? JOINED_ELSEWHERE : APART_ELSEWHERE, (a, b) -> a | b));
    }
    for (String multiword : lists.multiwords()) {
      List<String> parts = Keys.pieces(multiword);
      for (int i = 1; i < parts.size(); i++) {
        pairs.merge(
            new WordCounts.Pair(parts.get(i - 1), parts.get(i)),
            parts.size() == 2 ? LISTED : 2 * LISTED,
            (a, b) -> a | b);
      }
    }
    int[] traits = new int[words.size()];
    Arrays.setAll(
        traits,
        id ->
            Morphemes.classes(words.word(id))
                | (lists.personNames().contains(words.word(id)) ? PERSON_NAME : 0)
                | rate(sides[id][1], sides[id][0]) << LEFT_RATE_SHIFT
                | rate(sides[id][2], sides[id][0]) << RIGHT_RATE_SHIFT);
    // Such pairs are never asked about.
    pairs
        .keySet()
        .removeIf(
            pair ->
                new JointEvidence(traits, new PairTable(new long[0]))
                    .rulesOut(words.id(pair.left()), words.id(pair.right())));
    return new JointEvidence(traits, PairTable.of(words, pairs));
  }

  private static void visitGaps(
      List<String> sentence,
      Vocabulary words,
      int[][] sides,
      BiConsumer<WordCounts.Pair, Boolean> visitor) {
    String previous = WordCounts.EDGE;
    for (String word : sentence) {
      List<String> parts = Keys.pieces(word);
      for (int i = 0; i < parts.size(); i++) {
        int id = words.id(parts.get(i));
        if (id >= 0) {
          sides[id][0]++;
          sides[id][1] += i > 0 ? 1 : 0;
          sides[id][2] += i + 1 < parts.size() ? 1 : 0;
        }
        visitor.accept(new WordCounts.Pair(previous, parts.get(i)), i > 0);
        previous = parts.get(i);
      }
    }
  }

  private static int addCapped(int value, int step) {
    return (value / step & 3) == 3 ? value : value + step;
  }

  /** Buckets a share: 0 if unseen, {@link #NEVER}, then by share and by how well it is known. */
  private static int rate(int joined, int seen) {
    if (seen == 0) {
      return 0;
    }
    if (seen >= SIGHTINGS_FOR_NEVER && joined * 250 <= seen) {
      return NEVER;
    }
    int share =
        joined == 0
            ? 0
            : joined == seen
                ? 5
                : joined * 20 < seen ? 1 : joined * 5 < seen ? 2 : joined * 3 < seen * 2 ? 3 : 4;
    return 2 + 2 * share + (seen > 3 ? 1 : 0);
  }

  static JointEvidence read(ModelInput in, int words) {
    return new JointEvidence(in.readInts(words, Integer.MAX_VALUE), PairTable.read(in, words));
  }

  void write(ModelOutput out) {
    out.writeInts(traits);
    pairs.write(out);
  }

  int classes(int id) {
    return id < 0 ? 0 : traits[id] & ((1 << LEFT_RATE_SHIFT) - 1);
  }

  /** Returns how readily a word joins the one before it. */
  int leftRate(int id) {
    return id < 0 ? 0 : traits[id] >> LEFT_RATE_SHIFT & ((1 << RATE_BITS) - 1);
  }

  int rightRate(int id) {
    return id < 0 ? 0 : traits[id] >> RIGHT_RATE_SHIFT;
  }

  int pair(int left, int right) {
    return pairs.get(left, right);
  }

  void forEachPair(PairTable.Visitor visitor) {
    pairs.forEach(visitor);
  }

  /** Whether one word is well known never to join that way, and the other is no affix. */
  boolean rulesOut(int left, int right) {
    boolean spelled = (classes(left) & classes(right) & Morphemes.LETTER_NAME) != 0;
    boolean affix =
        (classes(left) & Morphemes.BOUND_PREFIX) != 0 || (classes(right) & Morphemes.SUFFIX) != 0;
    return (rightRate(left) == NEVER || leftRate(right) == NEVER)
        && !spelled
        && !affix
        && left != right;
  }
}
