package dev.lafz.format.write;

import com.ibm.icu.text.Normalizer2;
import dev.lafz.format.conllu.Misc;
import dev.lafz.task.AnnotatedSentence;
import dev.lafz.text.CharClass;

/** Fits any text into a field of a format that has a record on each line. */
final class Cells {
  static final SafeChars VISIBLE = SafeChars.except("");

  private static final SafeChars UNESCAPED = SafeChars.except("\\|");

  /** ICU composes a run of marks in quadratic time, so one longer than any real one is broken. */
  private static final int LONGEST_RUN_OF_MARKS = 256;

  private static final char GRAPHEME_JOINER = '\u034F';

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
    return Normalizer2.getNFCInstance()
        .normalize(line.length() > LONGEST_RUN_OF_MARKS ? streamSafe(line) : line);
  }

  /** Breaks very long runs of marks in the way that Unicode's stream-safe format does. */
  private static String streamSafe(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    int run = 0;
    for (int c : text.codePoints().toArray()) {
      run = CharClass.of(c) == CharClass.MARK ? run + 1 : 0;
      if (run > LONGEST_RUN_OF_MARKS) {
        safe.append(GRAPHEME_JOINER);
        run = 1;
      }
      safe.appendCodePoint(c);
    }
    return safe.toString();
  }

  static Utf8Buffer appendComposed(String text, Utf8Buffer out) {
    return out.appendIfSafe(text, VISIBLE) ? out : out.append(composed(text));
  }

  /** Appends the value of an attribute in MISC. */
  static Utf8Buffer appendEscaped(String value, Utf8Buffer out) {
    if (out.appendIfSafe(value, UNESCAPED)) {
      return out;
    }
    String escaped = Misc.escape(composed(value));
    // A mark can compose with the letter of an escape, or with the equals sign before the value.
    boolean stable = Normalizer2.getNFCInstance().isNormalized("=".concat(escaped));
    return out.append(stable ? escaped : Misc.escapeAll(composed(value)));
  }
}
