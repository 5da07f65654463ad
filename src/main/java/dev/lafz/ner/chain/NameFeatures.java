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

/** The features of the default recognizer. */
record NameFeatures(WordClasses classes, PhraseTable names) {
  /** A word as the features that combine words see it. */
  record Summary(int word, int cluster, int lists, boolean beginsPhrase) {}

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

  /** Describes a word; if it is {@code hidden}, as though the training data had never shown it. */
  void addWord(String key, int id, int offset, boolean hidden, Features out) {
    // Half of the hidden rare words are missing from the lists too, as most new names will be.
    int lists = hidden && id < 0 && (key.hashCode() & 2) == 0 ? 0 : names.flags(key);
    if (!hidden) {
      out.add(Window.template(1, offset), key.hashCode());
    }
    out.add(Window.template(2, offset), classes.cluster(id, 0));
    out.add(Window.template(3, offset), classes.cluster(id, 2));
    for (int rest = Math.abs(offset) < 2 ? lists : lists & OWN_LISTS; rest != 0; rest &= rest - 1) {
      out.add(Window.template(4, offset), Integer.numberOfTrailingZeros(rest));
    }
    if (Math.abs(offset) < 2) {
      out.add(Window.template(5, offset), classes.cluster(id, 1));
      out.add(Window.template(6, offset), classes.cluster(id, 3));
      out.add(Window.template(7, offset), (classes.frequency(id) + 1) / 2);
    }
    if (offset == 0) {
      out.add(8, lists & OWN_LISTS, (classes.frequency(id) + 2) / 3);

      out.add(9, Math.min(8, key.length()), Script.isLetterName(key) ? 1 : 0);
      for (int i = 1; classes.frequency(id) < COMMON && i < key.length(); i++) {
        out.add(12, key.charAt(i - 1), key.charAt(i));
      }
      for (int length = 1; length <= Math.min(4, key.length() - 1); length++) {
        out.add(10, length, Vocabulary.suffixHash(key, length));
        out.add(11, length, Vocabulary.prefixHash(key, length));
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
    out.add(20, phrase);
    out.add(21, before.cluster(), word.cluster());
    out.add(22, word.cluster(), after.cluster());
    out.add(23, before.lists(), word.lists());
    out.add(24, word.lists(), after.lists());
    out.add(25, word.lists(), after.word());
    out.add(26, before.word(), word.word());
    out.add(27, word.word(), after.word());
  }
}
