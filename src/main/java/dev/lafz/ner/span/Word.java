package dev.lafz.ner.span;

/**
 * A word as the network sees it.
 *
 * @param hints what it adds to the log-odds of each cue at its own place and at its neighbours'
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; threads share it by its final fields.
record Word(long print, float[] vector, float[] hints) {
  /** What the gate guesses of each word. */
  enum Cue {
    BEGINS,
    BELONGS,
    ENDS;

    /** Returns the hint, and the gate's row, for a word at an offset from the one in question. */
    int hint(int offset) {
      return 3 * ordinal() + offset + 1;
    }
  }

  static final int HINTS = 9;

  /** Returns the same word under another fingerprint, as one that no name can hold. */
  Word asBarrier(long other) {
    float[] closed = hints.clone();
    closed[Cue.BELONGS.hint(0)] = Float.NEGATIVE_INFINITY;
    return new Word(other, vector, closed);
  }
}
