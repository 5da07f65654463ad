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
    out.add(Window.template(1, offset), key.hashCode());
    out.add(Window.template(2, offset), classes.cluster(head, 0));
    out.add(Window.template(3, offset), classes.cluster(head, 1));
    if (Script.suggestsAcronym(key)) {
      out.add(Window.template(9, offset), 0);
    }
    if (Math.abs(offset) == 1) {
      out.add(Window.template(4, offset), classes.cluster(head, 2));
      out.add(Window.template(5, offset), Vocabulary.suffixHash(key, 2));

    } else if (offset == 0) {
      out.add(4, classes.cluster(head, 2));
      out.add(5, classes.cluster(head, 3));
      out.add(6, classes.cluster(head, 0), Vocabulary.suffixHash(key, 1));
      out.add(7, classes.frequency(id) / 2, Math.min(7, key.length()));
      classes.forEachTrait(head, trait -> out.add(8, trait, classes.frequency(head) > 5 ? 1 : 0));
      addSpelling(key, out);
      addRelatives(key, out);
    }
  }

  private static void addSpelling(String key, Features out) {
    out.add(10, Shape.of(key).ordinal());
    for (int length = 1; length <= Math.min(LONGEST_SUFFIX, key.length()); length++) {
      out.add(11, length, Vocabulary.suffixHash(key, length));
    }
    for (int length = 1; length <= Math.min(LONGEST_PREFIX, key.length()); length++) {
      out.add(12, length, Vocabulary.prefixHash(key, length));
    }
    out.add(13, Script.origins(key), Vocabulary.suffixHash(key, 1));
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
      out.add(20, Vocabulary.hash(key, 0, joint));
      out.add(21, Vocabulary.hash(key, last, key.length()));
      out.add(22, classes.cluster(first, 1));
      out.add(23, classes.cluster(words.id(key, last, key.length()), 1));
      out.add(24, Keys.pieces(key).size());
      return;
    }
    for (int length = 1; length <= 3 && length + 1 < key.length(); length++) {
      int cluster = classes.cluster(words.id(key, 0, key.length() - length), 0);
      if (cluster > 0) {
        out.add(25, Vocabulary.suffixHash(key, length), cluster);
      }
    }
    String stem =
        key.length() > 2 && "اہے".indexOf(key.charAt(key.length() - 1)) >= 0
            ? key.substring(0, key.length() - 1)
            : key;
    for (int i = 0; i < INFLECTIONS.size(); i++) {
      if (classes.frequency(words.id(stem + INFLECTIONS.get(i))) > 0) {
        out.add(26, i, key.length() - stem.length());
      }
    }
  }

  static void addPairs(Summary before, Summary word, Summary after, Features out) {
    out.add(30, before.word(), word.word());
    out.add(31, word.word(), after.word());
    out.add(32, before.fine(), word.word());
    out.add(33, word.word(), after.fine());
    out.add(34, word.coarse(), after.coarse());
    out.add(35, before.coarse(), word.coarse());
  }
}
