package dev.lafz.ner.chain;

import dev.lafz.learn.Features;
import dev.lafz.learn.Window;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.ner.names.NameLists;
import dev.lafz.ner.names.PhraseTable;
import dev.lafz.text.Script;
import java.util.Arrays;
import java.util.function.IntFunction;

/** The features of a {@link ChainRecognizer}. */
record NameFeatures(WordClasses classes, PhraseTable names) {
  /** A word as the features that combine words see it. */
  record Summary(int word, int cluster, int lists, boolean beginsPhrase) {}

  // Feature templates.
  private static final int WORD = 1;
  private static final int COARSEST_CLUSTER = 2;
  private static final int FINE_CLUSTER = 3;
  private static final int LIST = 4;
  private static final int COARSE_CLUSTER = 5;
  private static final int FINEST_CLUSTER = 6;
  private static final int FREQUENCY = 7;
  private static final int LISTS_AND_FREQUENCY = 8;
  private static final int LENGTH = 9;
  private static final int SUFFIX = 10;
  private static final int PREFIX = 11;
  private static final int LETTER_PAIR = 12;
  private static final int PHRASE = 20;
  private static final int CLUSTERS_BEFORE = 21;
  private static final int CLUSTERS_AFTER = 22;
  private static final int LISTS_BEFORE = 23;
  private static final int LISTS_AFTER = 24;
  private static final int LISTS_AND_NEXT_WORD = 25;
  private static final int WORDS_BEFORE = 26;
  private static final int WORDS_AFTER = 27;

  private static final int OWN_LISTS = 0x7FFF;

  /** Below this frequency a word's letters must tell whether it sounds like a name. */
  private static final int COMMON = 6;

  /** Whether a word is in the built-in lists, which unlike others hold no run-together words. */
  boolean isListedByUs(String key) {
    return (names.flags(key) & ((1 << NameLists.KINDS.size()) - 1)) != 0;
  }

  Summary summarize(String key, int id) {
    return new Summary(
        key.hashCode(), classes.cluster(id, 1), names.flags(key) & OWN_LISTS, names.begins(key));
  }

  void addWord(String key, int id, int offset, Features out) {
    int lists = names.flags(key);
    out.add(Window.template(WORD, offset), key.hashCode());
    out.add(Window.template(COARSEST_CLUSTER, offset), classes.cluster(id, 0));
    out.add(Window.template(FINE_CLUSTER, offset), classes.cluster(id, 2));
    for (int rest = Math.abs(offset) < 2 ? lists : lists & OWN_LISTS; rest != 0; rest &= rest - 1) {
      out.add(Window.template(LIST, offset), Integer.numberOfTrailingZeros(rest));
    }
    if (Math.abs(offset) < 2) {
      out.add(Window.template(COARSE_CLUSTER, offset), classes.cluster(id, 1));
      out.add(Window.template(FINEST_CLUSTER, offset), classes.cluster(id, 3));
      out.add(Window.template(FREQUENCY, offset), (classes.frequency(id) + 1) / 2);
    }
    if (offset == 0) {
      out.add(LISTS_AND_FREQUENCY, lists & OWN_LISTS, (classes.frequency(id) + 2) / 3);

      out.add(LENGTH, Math.min(8, key.length()), Script.isLetterName(key) ? 1 : 0);
      for (int i = 1; classes.frequency(id) < COMMON && i < key.length(); i++) {
        out.add(LETTER_PAIR, key.charAt(i - 1), key.charAt(i));
      }
      for (int length = 1; length <= Math.min(4, key.length() - 1); length++) {
        out.add(SUFFIX, length, Vocabulary.suffixHash(key, length));
        out.add(PREFIX, length, Vocabulary.prefixHash(key, length));
      }
    }
  }

  /**
   * Returns, for each word, the lists of the longest phrase that covers it and its place in that.
   */
  int[] phrases(int length, IntFunction<Summary> summaries) {
    int[] cover = new int[length];
    for (int from = 0; from < length; from++) {
      PhraseTable.Match match =
          summaries.apply(from).beginsPhrase()
              ? names.longest(i -> summaries.apply(i).word(), from, length)
              : null;
      if (match != null && match.to() > from + 1) {
        Arrays.fill(cover, from, match.to(), match.flags() << 2 | 2);
        cover[from] = match.flags() << 2 | 1;
        from = match.to() - 1;
      }
    }
    return cover;
  }

  static void addContext(Summary before, Summary word, Summary after, int phrase, Features out) {
    out.add(PHRASE, phrase);
    out.add(CLUSTERS_BEFORE, before.cluster(), word.cluster());
    out.add(CLUSTERS_AFTER, word.cluster(), after.cluster());
    out.add(LISTS_BEFORE, before.lists(), word.lists());
    out.add(LISTS_AFTER, word.lists(), after.lists());
    out.add(LISTS_AND_NEXT_WORD, word.lists(), after.word());
    out.add(WORDS_BEFORE, before.word(), word.word());
    out.add(WORDS_AFTER, word.word(), after.word());
  }
}
