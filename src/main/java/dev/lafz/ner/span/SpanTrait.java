package dev.lafz.ner.span;

/** The feature templates that look at a span as a whole. Their order and sizes are stored. */
enum SpanTrait {
  LENGTH(8),
  /** A name list that holds exactly this phrase. */
  LISTED(Phrases.LISTS),
  /** What the training labels, and then the harvested ones, made of exactly this phrase. */
  LABELLED(Phrases.VERDICTS),
  HARVESTED(Phrases.VERDICTS),
  /** How the span's first word is bound to the word before it. */
  BOND_BEFORE(Phrases.BONDS),
  BOND_AFTER(Phrases.BONDS),
  /** The bonds within the span, averaged. */
  BOND_INSIDE(Phrases.BONDS),
  /** The gate's doubt about the word that least belongs. */
  WEAKEST_WORD(8);

  static final int ROWS;

  private static final int[] FIRST_ROWS = new int[values().length];

  static {
    int rows = 0;
    for (SpanTrait trait : values()) {
      FIRST_ROWS[trait.ordinal()] = rows;
      rows += trait.size;
    }
    ROWS = rows;
  }

  private final int size;

  SpanTrait(int size) {
    this.size = size;
  }

  /** Returns the network's row for a value; values beyond the range share its ends. */
  int row(int value) {
    return FIRST_ROWS[ordinal()] + Math.max(0, Math.min(size - 1, value));
  }
}
