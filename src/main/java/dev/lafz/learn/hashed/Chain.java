package dev.lafz.learn.hashed;

import java.util.List;

/**
 * A sentence to learn from.
 *
 * @param views what the templates read, laid out as {@link Templates} says
 * @param weight how much the sentence counts
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of integers, never compared or changed.
public record Chain(int[] views, List<Link> links, float weight) {
  /** Makes an example of a word on its own, which teaches only its own features. */
  public static Chain alone(Link word, float weight) {
    return new Chain(new int[0], List.of(word), weight);
  }

  boolean hasContext() {
    return views.length > 0;
  }

  /**
   * A word of the sentence.
   *
   * @param features those of its own features whose weights the model keeps
   * @param folded those whose weights the caller sums into a dictionary after training
   * @param candidates the labels that it could have, ascending
   * @param right those that the corpus allows, ascending: one, or several where it leaves it open
   */
  public record Link(int[] features, int[] folded, int[] candidates, int[] right) {}
}
