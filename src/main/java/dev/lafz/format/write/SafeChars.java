package dev.lafz.format.write;

import dev.lafz.text.Script;
import java.util.Arrays;

/**
 * The common characters that a format writes as they are. None is a space, a control code or a
 * combining mark, so text made of them is on one line and composed. All others take a slower path.
 */
final class SafeChars {
  private static final String BEYOND_ASCII = Script.ALPHABET + "۔،؛؟۰۱۲۳۴۵۶۷۸۹‘’“”" + Script.ZWNJ;

  private final boolean[] safe = new boolean['”' + 1];

  private SafeChars(String special) {
    Arrays.fill(safe, '!', '~' + 1, true);
    for (int i = 0; i < BEYOND_ASCII.length(); i++) {
      safe[BEYOND_ASCII.charAt(i)] = true;
    }
    for (int i = 0; i < special.length(); i++) {
      safe[special.charAt(i)] = false;
    }
  }

  /** Returns the common characters less those that have a meaning in a format. */
  static SafeChars except(String special) {
    return new SafeChars(special);
  }

  boolean contains(char c) {
    return c < safe.length && safe[c];
  }

  boolean containsAll(String text, int begin, int end) {
    for (int i = begin; i < end; i++) {
      if (!contains(text.charAt(i))) {
        return false;
      }
    }
    return begin < end;
  }
}
