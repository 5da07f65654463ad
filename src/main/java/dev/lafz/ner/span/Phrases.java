package dev.lafz.ner.span;

import dev.lafz.learn.Features;

/**
 * How a recognizer's {@link dev.lafz.ner.names.PhraseTable} is keyed and what its flags mean. It
 * holds names, and bonds between two words.
 */
final class Phrases {
  // A name's flags: the lists that hold it, and above them two verdicts.
  static final int LISTS = 15;
  static final int VERDICT_BITS = 7;
  static final int VERDICTS = 1 << VERDICT_BITS;
  static final int LABELLED = LISTS;
  static final int HARVESTED = LABELLED + VERDICT_BITS;

  // A bond's flags: in the lowest two bits, how strong a collocation the two words are.
  static final int INSIDE_LABELLED = 4;
  static final int INSIDE_LISTED = 8;
  static final int INSIDE_HARVESTED = 16;
  static final int BONDS = 32;

  /** A word is alone in a name, or its first, a middle or its last. */
  static final int PLACES = 4;

  /** The hash of no words. */
  static final int EMPTY = 1;

  private static final int BOND = 2;

  private Phrases() {}

  /** Returns the hash of a phrase with one more word, given as its fingerprint. */
  static int extend(int phrase, long word) {
    return Features.key(Features.key(phrase, (int) word), (int) (word >>> 32));
  }

  static int bond(long left, long right) {
    return extend(extend(BOND, left), right);
  }

  static int place(boolean first, boolean last) {
    return first ? (last ? 0 : 1) : (last ? 3 : 2);
  }

  static int lists(int flags) {
    return flags & ((1 << LISTS) - 1);
  }

  /** Returns the verdict at {@link #LABELLED} or {@link #HARVESTED}; 0 if there is none. */
  static int verdict(int flags, int source) {
    return flags >>> source & (VERDICTS - 1);
  }
}
