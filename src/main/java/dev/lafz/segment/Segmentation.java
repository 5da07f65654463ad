package dev.lafz.segment;

import java.util.List;

/**
 * The analysis of a sentence.
 *
 * @param tokens the tokens at the chosen level, in order
 * @param complexWords the complex words, in order; the same at every level
 */
public record Segmentation(List<Word> tokens, List<ComplexWord> complexWords) {
  /** Returns the forms of the tokens, as a tagger takes them. */
  public List<String> forms() {
    return tokens.stream().map(Word::form).toList();
  }
}
