package dev.lafz.segment;

import java.util.List;

/**
 * A word of several morphemes, whether or not the chosen level makes one token of it.
 *
 * @param kind how its outermost layer is built
 * @param parts its morphemes, two or more, in order
 */
public record ComplexWord(Kind kind, List<Part> parts) {
  /** Durrani's kinds of complex word. */
  public enum Kind {
    /** A root with prefixes or suffixes: ضرورت مند. */
    AFFIXED,
    /** Two roots side by side: موم بتی. */
    COMPOUND_XY,
    /** Two roots bound by izafat: وزیر اعظم. */
    COMPOUND_X_E_Y,
    /** Two roots linked by و: نظم و ضبط. */
    COMPOUND_X_O_Y,
    /** A word said twice: ساتھ ساتھ. */
    FULL_REDUPLICATION,
    /** A word and its echo: ٹھیک ٹھاک. */
    ECHO_REDUPLICATION,
    /** Latin letters spelled out: پی آئی اے. */
    ABBREVIATION,
    /** One foreign word written in pieces: ٹیلی فون. */
    SPLIT_LOANWORD
  }

  /** What a morpheme does in its word. */
  public enum Role {
    PREFIX,
    ROOT,
    SUFFIX,
    LINK
  }

  /** A morpheme, with its offsets in the original text and its normalized spelling. */
  public record Part(int begin, int end, String form, Role role) {}

  /** Copies the parts. */
  public ComplexWord {
    parts = List.copyOf(parts);
  }

  /** Returns the offset of the first part. */
  public int begin() {
    return parts.get(0).begin();
  }

  /** Returns the offset after the last part. */
  public int end() {
    return parts.get(parts.size() - 1).end();
  }
}
