package dev.lafz.lab.corpus;

import java.text.Normalizer;

/** What two spellings of one text have in common, however each was cut into words. */
public final class Spelled {
  private static final char TATWEEL = 'ـ';

  private Spelled() {}

  /** Returns a text decomposed, and without spaces, marks, joints and invisible characters. */
  public static String letters(String text) {
    StringBuilder letters = new StringBuilder(text.length());
    Normalizer.normalize(text, Normalizer.Form.NFKD)
        .codePoints()
        .filter(Spelled::counts)
        .forEachOrdered(letters::appendCodePoint);
    return letters.toString();
  }

  private static boolean counts(int c) {
    return switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.FORMAT,
          Character.CONTROL ->
          false;
      default -> !Character.isSpaceChar(c) && c != '_' && c != TATWEEL;
    };
  }
}
