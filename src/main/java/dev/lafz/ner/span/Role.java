package dev.lafz.ner.span;

/** Where a word stands to a span. The network reads a word's vector differently in each role. */
enum Role {
  THIRD_BEFORE,
  SECOND_BEFORE,
  BEFORE,
  FIRST,
  LAST,
  AFTER,
  SECOND_AFTER,
  THIRD_AFTER,
  /** Any word of the span; they are averaged. */
  INSIDE,
  /** The mean of the sentence's words, which tells verse from news. */
  TOPIC;

  /** How far the roles reach beyond a span. */
  static final int REACH = 3;

  static final int COUNT = values().length;

  /** The roles that one word each plays. */
  static final Role[] AROUND = {
    THIRD_BEFORE, SECOND_BEFORE, BEFORE, FIRST, LAST, AFTER, SECOND_AFTER, THIRD_AFTER
  };

  /** Returns which word plays one of the roles {@link #AROUND} the span {@code [from, to)}. */
  int position(int from, int to) {
    return ordinal() <= FIRST.ordinal()
        ? from + ordinal() - FIRST.ordinal()
        : to - 1 + ordinal() - LAST.ordinal();
  }

  /** Returns the first row of this role's matrix. */
  int firstRow() {
    return ordinal() * Network.WORD_WIDTH;
  }
}
