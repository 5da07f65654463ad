package dev.lafz.normalize;

import dev.lafz.lexicon.WordStatistics;
import dev.lafz.text.CharClass;
import dev.lafz.text.Edition;
import dev.lafz.text.Fingerprint;

/**
 * Gives one key to spellings that the normalizer leaves as their writers chose them: ھ for ہ, as in
 * ھے and لاھور, and ۓ for ئے. The first edition has none of this.
 */
final class Variants {
  private static final char DO_CHASHMI = 'ھ';
  private static final char YEH_WITH_HAMZA = 'ۓ';

  /** Where ھ may be an aspirate, it stands for ہ only if that word is so many times commoner. */
  private static final int ODDS = 200;

  private static final int LEAST_COUNT = 20;

  private static final int CLEARED_BITS = 12;

  /** Words with a true aspirate that have been met; threads may race to note one, to no harm. */
  private static final long[] CLEARED = new long[1 << CLEARED_BITS];

  private Variants() {}

  /** Whether an exact fingerprint's word has another key than itself. */
  static boolean affect(long print) {
    if (!Fingerprint.holds(print, DO_CHASHMI) && !Fingerprint.holds(print, YEH_WITH_HAMZA)) {
      return false;
    }
    int slot = (int) (print * 0x9E3779B97F4A7C15L >>> Long.SIZE - CLEARED_BITS);
    boolean affected = CLEARED[slot] != print && isVariant(print);
    if (!affected && CLEARED[slot] == 0) {
      CLEARED[slot] = print;
    }
    return affected;
  }

  private static boolean isVariant(long print) {
    if (!Fingerprint.holds(print, DO_CHASHMI)) {
      return true;
    }
    for (int i = 0, length = Fingerprint.length(print); i < length; i++) {
      char letter = Fingerprint.letter(print, length - 1 - i);
      char before = i == 0 ? ' ' : Fingerprint.letter(print, length - i);
      if (letter == YEH_WITH_HAMZA
          || (letter == DO_CHASHMI && length > 1 && !isAspirable(before))) {
        return true;
      }
    }
    return isSlip(print, Fingerprint.replace(print, DO_CHASHMI, 'ہ'));
  }

  static boolean mayAffect(String letters) {
    return letters.indexOf(DO_CHASHMI) >= 0 || letters.indexOf(YEH_WITH_HAMZA) >= 0;
  }

  /** Respells text that is normalized and has no diacritics. */
  static NormalizedText fold(String original, NormalizedText bare) {
    if (!mayAffect(bare.text())) {
      return bare;
    }
    char[] letters = bare.text().toCharArray();
    for (int from = 0, to = 0; from < letters.length; from = ++to) {
      while (to < letters.length && CharClass.of(letters[to]) == CharClass.LETTER) {
        to++;
      }
      settleHeh(letters, from, to);
    }
    Draft folded = new Draft(letters.length + 1);
    for (int i = 0; i < letters.length; i++) {
      if (letters[i] == YEH_WITH_HAMZA) {
        folded.append(folded.last() == 'ئ' ? "ے" : "ئے", bare.originalOffset(i));
      } else {
        folded.append(letters[i], bare.originalOffset(i));
      }
    }
    return new NormalizedText(original, folded);
  }

  private static void settleHeh(char[] letters, int from, int to) {
    // Alone, it is the sign of the Islamic era.
    for (int i = from; i < to && to - from > 1; i++) {
      if (letters[i] == DO_CHASHMI && (i == from || !isAspirable(letters[i - 1]))) {
        letters[i] = 'ہ';
      }
    }
    String typed = new String(letters, from, to - from);
    String mended = typed.replace(DO_CHASHMI, 'ہ');
    if (typed.length() > 1
        && !mended.equals(typed)
        && isSlip(Fingerprint.of(typed), Fingerprint.of(mended))) {
      mended.getChars(0, mended.length(), letters, from);
    }
  }

  /** Both spellings are standard after ل م ن ر, as in انھوں and انہوں, and tell no words apart. */
  private static boolean isAspirable(char letter) {
    return Spelling.USUALLY_ASPIRATED.indexOf(letter) >= 0;
  }

  private static boolean isSlip(long typed, long mended) {
    WordStatistics known = SpellingTable.of(Edition.SECOND);
    int count = known.count(known.words().id(mended));
    return count >= LEAST_COUNT && count > (long) ODDS * known.count(known.words().id(typed));
  }
}
