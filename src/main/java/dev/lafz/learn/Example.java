package dev.lafz.learn;

import java.util.Arrays;

/**
 * A labelled sequence. A sequence of one position is an example for a plain classifier.
 *
 * @param features the features of each position
 * @param labels the right labels of each position: one, or several where the corpus leaves it open
 * @param weight how much the example counts
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of integers, never compared or changed.
public record Example(int[][] features, int[][] labels, float weight) {
  /** Makes an example in which every label is certain. */
  public static Example of(int[][] features, int[] labels, float weight) {
    return new Example(
        features,
        Arrays.stream(labels).mapToObj(label -> new int[] {label}).toArray(int[][]::new),
        weight);
  }

  /** Makes an example for a yes-or-no classifier. */
  public static Example of(int[] features, boolean yes, float weight) {
    return of(new int[][] {features}, new int[] {yes ? 1 : 0}, weight);
  }
}
