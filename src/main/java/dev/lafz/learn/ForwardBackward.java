package dev.lafz.learn;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The marginal probabilities of a linear chain, by scaled forward and backward passes. */
final class ForwardBackward {
  private final int labels;
  private final int[] everyLabel;

  ForwardBackward(int labels) {
    this.labels = labels;
    this.everyLabel = IntStream.range(0, labels).toArray();
  }

  /**
   * Adds {@code sign} times the marginals to the gradients.
   *
   * @param nodes the exponentiated score of each position and label
   * @param edges the exponentiated transition weights, with the sequence's edge as the last label
   * @param allowed the labels that each position may take; null for all
   */
  void addMarginals(
      double[][] nodes,
      double[] edges,
      int @Nullable [][] allowed,
      double sign,
      double[][] nodeGradient,
      double[] edgeGradient) {
    int length = nodes.length;
    int stride = labels + 1;
    int[][] live = new int[length + 2][];
    live[0] = new int[] {labels};
    live[length + 1] = live[0];
    for (int i = 0; i < length; i++) {
      live[i + 1] = allowed == null ? plausible(nodes[i]) : allowed[i];
    }
    double[][] forward = new double[length + 2][stride];
    double[] norms = new double[length + 2];
    forward[0][labels] = 1;
    for (int i = 1; i <= length + 1; i++) {
      for (int to : live[i]) {
        double sum = 0;
        for (int from : live[i - 1]) {
          sum += forward[i - 1][from] * edges[from * stride + to];
        }
        forward[i][to] = sum * (i > length ? 1 : nodes[i - 1][to]);
        norms[i] += forward[i][to];
      }
      for (int to : live[i]) {
        forward[i][to] /= norms[i];
      }
    }
    double[] backward = new double[stride];
    backward[labels] = 1;
    for (int i = length + 1; i >= 1; i--) {
      double[] earlier = new double[stride];
      for (int to : live[i]) {
        double onward = backward[to] * (i > length ? 1 : nodes[i - 1][to]) / norms[i];
        for (int from : live[i - 1]) {
          double step = edges[from * stride + to] * onward;
          earlier[from] += step;
          edgeGradient[from * stride + to] += sign * forward[i - 1][from] * step;
        }
        if (i <= length) {
          nodeGradient[i - 1][to] += sign * forward[i][to] * backward[to];
        }
      }
      backward = earlier;
    }
  }

  /** Leaves out labels that score so far below the best, which is 1, that no context saves them. */
  private int[] plausible(double[] node) {
    int[] kept = everyLabel.clone();
    int size = 0;
    for (int label = 0; label < labels; label++) {
      if (node[label] > 1e-6) {
        kept[size++] = label;
      }
    }
    return Arrays.copyOf(kept, size);
  }
}
