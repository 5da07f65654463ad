package dev.lafz.pos.joint;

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
  /** The word itself. */
  WORD;

  static final int COUNT = values().length;

  /** The views before this one are stored in the dictionary. */
  static final int STORED = WORD.ordinal();
}
