package dev.lafz.ner.span;

import dev.lafz.learn.Features;
import dev.lafz.text.CharClass;
import dev.lafz.text.IntList;

/** The features of a word's letters, as rows of a table. They are all that a new word has. */
final class Spelling {
  static final int ROWS = 1 << 13;

  /** The row that marks a word of which the text and the labels say nothing. */
  static final int NEW_WORD = 0;

  // Feature templates.
  private static final int LETTER_RUN = 1;
  private static final int LENGTH = 2;
  private static final int SHAPE = 3;

  private static final int LONGEST_RUN = 4;
  private static final int MOST_LETTERS = 16;
  private static final char EDGE = ' ';

  private Spelling() {}

  /** Returns the rows of a key, each of which counts by {@link #weight}. */
  static int[] rows(String key) {
    IntList rows = new IntList(4 * MOST_LETTERS);
    Features out = feature -> rows.add(Math.max(NEW_WORD + 1, feature & (ROWS - 1)));
    String word = EDGE + key.substring(0, Math.min(key.length(), MOST_LETTERS)) + EDGE;
    out.add(LENGTH, word.length());
    out.add(SHAPE, shape(word.charAt(1)), shape(word.charAt(word.length() - 2)));
    for (int begin = 0; begin < word.length() - 1; begin++) {
      int run = LETTER_RUN;
      for (int end = begin + 1; end <= Math.min(word.length(), begin + LONGEST_RUN); end++) {
        run = Features.key(run, word.charAt(end - 1));
        boolean affix = begin == 0 || end == word.length();
        if (end > 1 && (affix || end - begin < LONGEST_RUN)) {
          out.add(run);
        }
      }
    }
    return rows.toArray();
  }

  /**
   * Returns the word that a key stands for in running text: an Urdu hashtag's without its sign, and
   * none for an address, a mention, another hashtag or an emoji.
   */
  static String prose(String key) {
    if (key.length() < 2 || CharClass.of(key.charAt(0)) == CharClass.LETTER) {
      return key;
    }
    if (key.charAt(0) == '#') {
      return CharClass.of(key.charAt(1)) == CharClass.LETTER ? key.substring(1) : "";
    }
    boolean address = key.indexOf('@') >= 0 || key.contains("://") || key.startsWith("www.");
    return address || Character.isSurrogate(key.charAt(0)) ? "" : key;
  }

  static float weight(int[] rows) {
    return (float) (2 / Math.sqrt(rows.length));
  }

  private static int shape(char c) {
    return c >= 'A' && c <= 'Z' ? 'A' : CharClass.of(c).name().hashCode();
  }
}
