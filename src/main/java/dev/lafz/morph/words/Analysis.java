package dev.lafz.morph.words;

import dev.lafz.normalize.Keys;

/**
 * A word of a training corpus.
 *
 * @param value its lemma or its features, whichever is being learnt
 */
public record Analysis(String key, Category category, String value) {
  /** Keys a word as it was typed. */
  public static Analysis of(String word, String coarse, String value) {
    return new Analysis(Keys.key(word), Category.of(coarse), value);
  }
}
