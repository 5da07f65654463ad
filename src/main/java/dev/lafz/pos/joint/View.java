package dev.lafz.pos.joint;

import dev.lafz.learn.hashed.Templates;

/** What the tagger's templates can see of a word. Stored models depend on the order. */
enum View {
  /** Its usual label if that is well attested, else its coarsest cluster; 0 if it has neither. */
  CLASS,
  /** Its cluster among a hundred. */
  COARSE,
  /** Its cluster among several hundred. */
  FINE,
  /** Its last two letters, or what kind of token it is if no word. */
  ENDING,
  /** Its last letter, which shows agreement: کا and میرا govern no postposition. */
  LAST_LETTER,
  /** Whether it is a {@link #CONTENT_WORD}, a {@link #FUNCTION_WORD} or a {@link #QUOTE}. */
  ROLE,
  /** The word itself. */
  WORD,
  /** The last function word before it, however far away. */
  OPENER,
  /** The function word before that one. */
  EARLIER_OPENER,
  /** The first function word after it. */
  CLOSER,
  /** Whether it is one of a few words between quotation marks, as titles are. */
  QUOTED;

  static final int COUNT = values().length;

  /** The views before this one are stored in the dictionary. */
  static final int STORED = WORD.ordinal();

  static final int CONTENT_WORD = 0;
  static final int FUNCTION_WORD = 1;
  static final int QUOTE = 2;

  private static final int LONGEST_TITLE = 5;

  /** Fills in the views that depend on other words. */
  static void link(int[] views, int words) {
    int begin = Templates.row(0, COUNT);
    int end = Templates.row(words, COUNT);
    int opener = 0;
    int earlier = 0;
    int openQuote = 0;
    for (int row = begin; row < end; row += COUNT) {
      views[row + OPENER.ordinal()] = opener;
      views[row + EARLIER_OPENER.ordinal()] = earlier;
      int role = views[row + ROLE.ordinal()];
      earlier = role == CONTENT_WORD ? earlier : opener;
      opener = role == CONTENT_WORD ? opener : views[row + WORD.ordinal()];
      if (role == QUOTE) {
        boolean closesTitle = openQuote > 0 && row - openQuote <= (LONGEST_TITLE + 1) * COUNT;
        for (int inside = openQuote + COUNT; closesTitle && inside < row; inside += COUNT) {
          views[inside + QUOTED.ordinal()] = 1;
        }
        openQuote = closesTitle ? 0 : row;
      }
    }
    int closer = 0;
    for (int row = end - COUNT; row >= begin; row -= COUNT) {
      views[row + CLOSER.ordinal()] = closer;
      closer = views[row + ROLE.ordinal()] == CONTENT_WORD ? closer : views[row + WORD.ordinal()];
    }
  }
}
