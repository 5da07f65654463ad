package dev.lafz.format.write;

import com.ibm.icu.text.Normalizer2;
import dev.lafz.format.conllu.Misc;
import dev.lafz.task.AnnotatedSentence;
import dev.lafz.text.CharClass;

/** Fits any text into a field of a format that has a record on each line. */
final class Cells {
  static final SafeChars VISIBLE = SafeChars.except("");

  private static final SafeChars UNESCAPED = SafeChars.except("\\|");

  /** ICU composes very long runs of marks in quadratic time. */
  private static final int LONGEST_COMPOSED = 4096;

  private Cells() {}

  /** Collapses white space and drops control codes; what is left of nothing is an underscore. */
  static String oneLine(String text) {
    StringBuilder line = new StringBuilder(text.length());
    boolean space = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (CharClass.of(c) == CharClass.SPACE) {
        space = !line.isEmpty();
      } else if (!Character.isISOControl(c)) {
        if (space) {
          line.append(' ');
        }
        line.append(c);
        space = false;
      }
    }
    return line.isEmpty() ? AnnotatedSentence.BLANK : line.toString();
  }

  /** Returns text on {@link #oneLine} and in NFC, as CoNLL-U wants it. */
  static String composed(String text) {
    if (VISIBLE.containsAll(text, 0, text.length())) {
      return text;
    }
    String line = oneLine(text);
    return line.length() > LONGEST_COMPOSED ? line : Normalizer2.getNFCInstance().normalize(line);
  }

  static Utf8Buffer appendComposed(String text, Utf8Buffer out) {
    return out.appendIfSafe(text, VISIBLE) ? out : out.append(composed(text));
  }

  /** Appends a value that may hold no space and no bar. */
  static Utf8Buffer appendEscaped(String value, Utf8Buffer out) {
    return out.appendIfSafe(value, UNESCAPED) ? out : out.append(Misc.escape(composed(value)));
  }
}
