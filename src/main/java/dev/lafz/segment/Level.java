package dev.lafz.segment;

/** How much a token holds. Each level after the first joins what the one before left apart. */
public enum Level {
  /** Trusts the spaces; cuts only at punctuation, digits and changes of script. */
  TYPED,
  /** Repairs missing and stray spaces; the parts of complex words stay apart. */
  MORPHEME,
  /** Also joins affixes and split loanwords. The default. */
  WORD,
  /** Also joins compounds, reduplications and spelled abbreviations. */
  COMPOUND
}
