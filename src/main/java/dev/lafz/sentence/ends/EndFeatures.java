package dev.lafz.sentence.ends;

import dev.lafz.learn.Features;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.sentence.passage.EndStatistics;
import dev.lafz.sentence.passage.Passage;
import dev.lafz.text.Edition;
import dev.lafz.text.Script;

/** Describes the words around a point at which a sentence may end. */
record EndFeatures(EndStatistics statistics, WordClasses classes) {
  // The templates. Stored models hold these numbers.
  private static final int WORD = 1;
  private static final int COARSE_CLUSTER = 2;
  private static final int FINE_CLUSTER = 3;
  private static final int WORD_PAIR = 4;
  private static final int CLUSTER_PAIR = 5;
  private static final int CLUSTER_AND_FIRST = 6;
  private static final int LAST_AND_CLUSTER = 7;
  private static final int BEFORE_LAST = 8;
  private static final int AFTER_FIRST = 9;
  private static final int END_RARITY = 10;
  private static final int START_RARITY = 11;
  private static final int BOTH_RARITIES = 12;
  private static final int DIRECTNESS = 13;
  private static final int SHORT_ENDING = 14;
  private static final int LONG_ENDING = 15;
  private static final int ONWARD_END_RARITY = 16;
  private static final int OPEN_CLAUSE = 17;
  private static final int OPEN_CLAUSE_AND_FIRST = 18;
  private static final int VERB_AHEAD = 19;

  private static final int REACH = 3;
  private static final int LONGEST_CLAUSE = 20;

  /** Words that open a clause which another must complete. */
  private static final Vocabulary OPENERS =
      Vocabulary.of(
          Script.wordSet(
              "اگر اگرچہ گرچہ گو چونکہ جب جو جس جن جسے جنہیں جنہوں جہاں جیسے جیسا جیسی جتنا جتنی جتنے چاہے خواہ کہ تو"));

  void add(Passage passage, int last, int next, Features out) {
    String[] keys = new String[2 * REACH];
    int[] ids = new int[keys.length];
    int[] words = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = passage.key(i < REACH ? last - REACH + 1 + i : next + i - REACH);
      ids[i] = statistics.words().id(keys[i]);
      words[i] = keys[i].hashCode();
      out.add(WORD, i, words[i]);
      out.add(COARSE_CLUSTER, i, classes.cluster(ids[i], 0));
      out.add(FINE_CLUSTER, i, classes.cluster(ids[i], 2));
    }
    for (int i = 1; i < keys.length; i++) {
      out.add(WORD_PAIR, i, words[i - 1], words[i]);
      out.add(CLUSTER_PAIR, i, classes.cluster(ids[i - 1], 1), classes.cluster(ids[i], 1));
    }
    int left = ids[REACH - 1];
    int right = ids[REACH];
    out.add(CLUSTER_AND_FIRST, classes.cluster(left, 0), words[REACH]);
    out.add(LAST_AND_CLUSTER, words[REACH - 1], classes.cluster(right, 1));
    out.add(BEFORE_LAST, classes.cluster(ids[REACH - 2], 1), words[REACH - 1]);
    out.add(AFTER_FIRST, words[REACH], classes.cluster(ids[REACH + 1], 1));
    out.add(END_RARITY, statistics.endRarity(left));
    out.add(START_RARITY, statistics.startRarity(right));
    out.add(BOTH_RARITIES, statistics.endRarity(left), statistics.startRarity(right));
    out.add(DIRECTNESS, statistics.directness(left, right));
    String ending = keys[REACH - 1];
    out.add(SHORT_ENDING, Vocabulary.suffixHash(ending, 2));
    out.add(LONG_ENDING, Vocabulary.suffixHash(ending, 3));
    out.add(ONWARD_END_RARITY, statistics.endRarity(right), statistics.endRarity(left));
    if (passage.atoms.edition() != Edition.FIRST) {
      int opener = opener(passage, last);
      out.add(OPEN_CLAUSE, opener);
      out.add(OPEN_CLAUSE_AND_FIRST, opener, words[REACH]);
      out.add(
          VERB_AHEAD,
          statistics.endRarity(ids[REACH + 1]) / 2,
          statistics.endRarity(ids[REACH + 2]) / 2);
    }
  }

  /** Returns which word opened the clause that ends at an atom, or -1. */
  static int opener(Passage passage, int last) {
    for (int atom = last;
        atom >= Math.max(0, last - LONGEST_CLAUSE) && !passage.isTerminal(atom);
        atom--) {
      int opener = OPENERS.id(passage.print(atom));
      if (opener >= 0) {
        return opener;
      }
    }
    return -1;
  }
}
