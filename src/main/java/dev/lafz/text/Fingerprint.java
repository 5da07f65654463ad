package dev.lafz.text;

import dev.lafz.Internal;

/**
 * A word in 64 bits, so that inner loops need no strings. Nearly every token fits whole: up to ten
 * letters in normalized spelling, or one punctuation mark. Such a fingerprint is exact, and its
 * token is its own look-up key unless it is a variant spelling. Anything else is hashed.
 */
@Internal
public final class Fingerprint {
  private static final int LETTER_BITS = 6;
  private static final int LETTER_MASK = (1 << LETTER_BITS) - 1;
  static final int MOST_LETTERS = 10;
  private static final long MARK = 1L << (LETTER_BITS * MOST_LETTERS);

  /** The lowest bit of each letter's place. */
  private static final long EACH_PLACE = (MARK - 1) / LETTER_MASK;

  private Fingerprint() {}

  public static long of(String word) {
    return of(word, 0, word.length());
  }

  /** Takes the fingerprint of a stretch of text without copying it. */
  public static long of(String text, int begin, int end) {
    long letters = 0;
    // Negative after a character that is no letter, or one that follows a final letter.
    int faults = MOST_LETTERS - (end - begin) | end - begin - 1;
    int afterFinal = 0;
    for (int i = begin; i < end && faults >= 0; i++) {
      char c = text.charAt(i);
      int code = Script.letterCode(c);
      letters = letters << LETTER_BITS | code;
      faults |= code - 1 | afterFinal;
      afterFinal = (c ^ 'ے') - 1 | (c ^ 'ں') - 1;
    }
    return faults >= 0 ? letters : ofOther(text, begin, end);
  }

  /** Adds a letter, by its code, to the fingerprint of those before it. */
  static long append(long letters, int code) {
    return letters << LETTER_BITS | code;
  }

  private static long ofOther(String text, int begin, int end) {
    if (end - begin == 1 && isMark(text.charAt(begin))) {
      return MARK | text.charAt(begin);
    }
    long hash = (long) end - begin;
    for (int i = begin; i < end; i++) {
      hash = (hash ^ hash >>> 32 ^ text.charAt(i)) * 0x9E3779B97F4A7C15L;
    }
    return hash | Long.MIN_VALUE;
  }

  private static boolean isMark(char c) {
    return c < 0x7F
        ? c > ' ' && !Character.isLetterOrDigit(c)
        : c == '۔' || c == '،' || c == '؟' || (c >= '‘' && c <= '”');
  }

  /** Whether the word can be {@link #spell}ed from its fingerprint. */
  public static boolean isExact(long print) {
    return print > 0;
  }

  /** Whether a fingerprint is exact and of letters. */
  public static boolean isWord(long print) {
    return print > 0 && print < MARK;
  }

  /** Returns the token that an exact fingerprint was taken of. */
  public static String spell(long print) {
    if (print >= MARK) {
      return String.valueOf((char) print);
    }
    char[] letters = new char[length(print)];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = lastLetter(print >>> LETTER_BITS * (letters.length - 1 - i));
    }
    return new String(letters);
  }

  // The rest is for words only.

  public static int length(long word) {
    return (Long.SIZE + LETTER_BITS - 1 - Long.numberOfLeadingZeros(word)) / LETTER_BITS;
  }

  public static char firstLetter(long word) {
    return lastLetter(word >>> LETTER_BITS * (length(word) - 1));
  }

  public static char lastLetter(long word) {
    return Script.ALPHABET.charAt(((int) word & LETTER_MASK) - 1);
  }

  /** Returns the letter that has {@code fromEnd} letters after it. */
  public static char letter(long word, int fromEnd) {
    return lastLetter(word >>> LETTER_BITS * fromEnd);
  }

  /** Whether a word has a letter, by testing all its places at once. */
  public static boolean holds(long word, char letter) {
    return places(word, letter) != 0;
  }

  public static long replace(long word, char letter, char other) {
    return word
        ^ (places(word, letter) >>> LETTER_BITS - 1)
            * (Script.letterCode(letter) ^ Script.letterCode(other));
  }

  /** Returns the top bit of each place that holds a letter. */
  private static long places(long word, char letter) {
    long differences = word ^ EACH_PLACE * Script.letterCode(letter);
    long lowBits = EACH_PLACE * (LETTER_MASK >> 1);
    return ~((differences & lowBits) + lowBits | differences) & EACH_PLACE << LETTER_BITS - 1;
  }

  public static boolean endsWith(long word, long ending) {
    return (word & (1L << LETTER_BITS * length(ending)) - 1) == ending;
  }

  /** Returns the fingerprint of two words typed as one; 0 if that would not be exact. */
  public static long concat(long left, long right) {
    return isWord(left)
            && isWord(right)
            && length(left) + length(right) <= MOST_LETTERS
            && !Script.isFinalOnly(lastLetter(left))
        ? left << LETTER_BITS * length(right) | right
        : 0;
  }
}
