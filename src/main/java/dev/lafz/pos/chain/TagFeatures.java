package dev.lafz.pos.chain;

import dev.lafz.learn.Features;
import dev.lafz.learn.Window;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.lexicon.WordCounts;
import dev.lafz.normalize.Keys;
import dev.lafz.pos.tags.Shape;
import dev.lafz.text.Script;
import java.util.List;

/**
 * The features of the linear-chain taggers. With no word classes, they are those of a plain CRF.
 */
record TagFeatures(WordClasses classes) {
  // Stored models depend on the templates' numbers. These are used at each offset in the window.
  private static final int WORD = 1;
  private static final int COARSEST_CLUSTER = 2;
  private static final int COARSE_CLUSTER = 3;
  private static final int FINE_CLUSTER = 4;
  private static final int ENDING = 5;
  private static final int LETTER_NAME = 9;

  // Of the word itself.
  private static final int OWN_FINE_CLUSTER = 4;
  private static final int OWN_FINEST_CLUSTER = 5;
  private static final int CLUSTER_AND_LAST_LETTER = 6;
  private static final int FREQUENCY_AND_LENGTH = 7;
  private static final int TRAIT = 8;
  private static final int SHAPE = 10;
  private static final int SUFFIX = 11;
  private static final int PREFIX = 12;
  private static final int ORIGIN_AND_LAST_LETTER = 13;
  private static final int FIRST_PIECE = 20;
  private static final int LAST_PIECE = 21;
  private static final int FIRST_PIECE_CLUSTER = 22;
  private static final int LAST_PIECE_CLUSTER = 23;
  private static final int PIECE_COUNT = 24;
  private static final int SUFFIX_AND_STEM_CLUSTER = 25;
  private static final int INFLECTION = 26;

  // Of two neighbours.
  private static final int PREVIOUS_WORD_AND_WORD = 30;
  private static final int WORD_AND_NEXT_WORD = 31;
  private static final int PREVIOUS_CLUSTER_AND_WORD = 32;
  private static final int WORD_AND_NEXT_CLUSTER = 33;
  private static final int CLUSTER_AND_NEXT_CLUSTER = 34;
  private static final int PREVIOUS_CLUSTER_AND_CLUSTER = 35;

  private static final int LONGEST_SUFFIX = 4;
  private static final int LONGEST_PREFIX = 3;
  private static final List<String> INFLECTIONS = List.of("وں", "نے", "تا", "ی", "یت", "ات");

  /** A word as the features that combine two words see it. */
  record Summary(int word, int coarse, int fine) {}

  Summary summarize(String key, int id) {
    int head = head(key, id);
    return new Summary(key.hashCode(), classes.cluster(head, 0), classes.cluster(head, 1));
  }

  /** A complex word that has no class of its own takes that of its last part. */
  private int head(String key, int id) {
    int joint = key.lastIndexOf(Script.ZWNJ);
    return classes.cluster(id, 0) > 0
        ? id
        : joint >= 0
            ? classes.words().id(key, joint + 1, key.length())
            : classes.words().id(WordCounts.placeholder(key));
  }

  void addWord(String key, int id, int offset, Features out) {
    int head = head(key, id);
    out.add(Window.template(WORD, offset), key.hashCode());
    out.add(Window.template(COARSEST_CLUSTER, offset), classes.cluster(head, 0));
    out.add(Window.template(COARSE_CLUSTER, offset), classes.cluster(head, 1));
    if (Script.suggestsAcronym(key)) {
      out.add(Window.template(LETTER_NAME, offset), 0);
    }
    if (Math.abs(offset) == 1) {
      out.add(Window.template(FINE_CLUSTER, offset), classes.cluster(head, 2));
      out.add(Window.template(ENDING, offset), Vocabulary.suffixHash(key, 2));
    } else if (offset == 0) {
      out.add(OWN_FINE_CLUSTER, classes.cluster(head, 2));
      out.add(OWN_FINEST_CLUSTER, classes.cluster(head, 3));
      out.add(CLUSTER_AND_LAST_LETTER, classes.cluster(head, 0), Vocabulary.suffixHash(key, 1));
      out.add(FREQUENCY_AND_LENGTH, classes.frequency(id) / 2, Math.min(7, key.length()));
      classes.forEachTrait(
          head, trait -> out.add(TRAIT, trait, classes.frequency(head) > 5 ? 1 : 0));
      addSpelling(key, out);
      addRelatives(key, out);
    }
  }

  private static void addSpelling(String key, Features out) {
    out.add(SHAPE, Shape.of(key).ordinal());
    for (int length = 1; length <= Math.min(LONGEST_SUFFIX, key.length()); length++) {
      out.add(SUFFIX, length, Vocabulary.suffixHash(key, length));
    }
    for (int length = 1; length <= Math.min(LONGEST_PREFIX, key.length()); length++) {
      out.add(PREFIX, length, Vocabulary.prefixHash(key, length));
    }
    out.add(ORIGIN_AND_LAST_LETTER, Script.origins(key), Vocabulary.suffixHash(key, 1));
  }

  /**
   * Looks at a word's parts, its stem and the forms it has: a name has no plural, a verb an
   * infinitive.
   */
  private void addRelatives(String key, Features out) {
    Vocabulary words = classes.words();
    int joint = key.indexOf(Script.ZWNJ);
    if (joint >= 0) {
      int last = key.lastIndexOf(Script.ZWNJ) + 1;
      int first = words.id(key, 0, joint);
      out.add(FIRST_PIECE, Vocabulary.hash(key, 0, joint));
      out.add(LAST_PIECE, Vocabulary.hash(key, last, key.length()));
      out.add(FIRST_PIECE_CLUSTER, classes.cluster(first, 1));
      out.add(LAST_PIECE_CLUSTER, classes.cluster(words.id(key, last, key.length()), 1));
      out.add(PIECE_COUNT, Keys.pieces(key).size());
      return;
    }
    for (int length = 1; length <= 3 && length + 1 < key.length(); length++) {
      int cluster = classes.cluster(words.id(key, 0, key.length() - length), 0);
      if (cluster > 0) {
        out.add(SUFFIX_AND_STEM_CLUSTER, Vocabulary.suffixHash(key, length), cluster);
      }
    }
    String stem =
        key.length() > 2 && "اہے".indexOf(key.charAt(key.length() - 1)) >= 0
            ? key.substring(0, key.length() - 1)
            : key;
    for (int i = 0; i < INFLECTIONS.size(); i++) {
      if (classes.frequency(words.id(stem + INFLECTIONS.get(i))) > 0) {
        out.add(INFLECTION, i, key.length() - stem.length());
      }
    }
  }

  static void addPairs(Summary before, Summary word, Summary after, Features out) {
    out.add(PREVIOUS_WORD_AND_WORD, before.word(), word.word());
    out.add(WORD_AND_NEXT_WORD, word.word(), after.word());
    out.add(PREVIOUS_CLUSTER_AND_WORD, before.fine(), word.word());
    out.add(WORD_AND_NEXT_CLUSTER, word.word(), after.fine());
    out.add(CLUSTER_AND_NEXT_CLUSTER, word.coarse(), after.coarse());
    out.add(PREVIOUS_CLUSTER_AND_CLUSTER, before.coarse(), word.coarse());
  }
}
