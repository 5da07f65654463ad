package dev.lafz.text;

import dev.lafz.Internal;

/**
 * A version of the rules that stand between typed text and a model's weights: atoms, look-up keys
 * and closed word lists. A model file names its edition and is always read by it, so a released
 * edition is frozen: to change a rule, add an edition.
 */
@Internal
public enum Edition {
  /** The rules of every model file of format 1. */
  FIRST,
  /** Knows markup, emoticons and the sanah sign, and keys variant spellings alike. */
  SECOND;

  /** The edition that models are trained in. */
  public static final Edition CURRENT = SECOND;

  /** Returns the number by which model files name this edition. */
  public int number() {
    return ordinal() + 1;
  }
}
