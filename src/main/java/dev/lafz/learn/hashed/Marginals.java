package dev.lafz.learn.hashed;

import java.util.Arrays;

/**
 * The gradient of one sentence's likelihood, by forward and backward passes over each word's few
 * live labels: once over all paths, once over those that the corpus allows.
 */
final class Marginals {
  /** The most labels that a word may have alive. */
  static final int WIDTH = 12;

  private static final int STEPS = 64;
  private static final int RANGE = 24;
  private static final double[] EXP = new double[2 * RANGE * STEPS + 1];

  static {
    Arrays.setAll(EXP, i -> StrictMath.exp((double) i / STEPS - RANGE));
  }

  // Indexed by step, where step 0 and the last are the edges, and then by live label.
  int[] sizes = {};
  double[][] nodes = {};
  boolean[][] allowed = {};
  double[][] nodeGradient = {};

  // Indexed by the later step, and then [from * WIDTH + to].
  double[][] edges = {};
  double[][] edgeGradient = {};

  private double[][] forward = {};
  private double[] norms = {};

  /** A table is as good for learning as the real function, faster, and the same everywhere. */
  static double exp(float x) {
    return EXP[(int) ((Math.max(-RANGE, Math.min(RANGE, x)) + RANGE) * STEPS + 0.5f)];
  }

  void reserve(int steps) {
    if (steps > sizes.length) {
      sizes = new int[2 * steps];
      norms = new double[sizes.length];
      nodes = new double[sizes.length][WIDTH];
      allowed = new boolean[sizes.length][WIDTH];
      nodeGradient = new double[sizes.length][WIDTH];
      forward = new double[sizes.length][WIDTH];
      edges = new double[sizes.length][WIDTH * WIDTH];
      edgeGradient = new double[sizes.length][WIDTH * WIDTH];
    }
  }

  /** Fills in the gradients from the potentials, which it spoils. */
  void compute(int steps, float weight) {
    for (int step = 1; step < steps; step++) {
      Arrays.fill(nodeGradient[step], 0);
      Arrays.fill(edgeGradient[step], 0, sizes[step - 1] * WIDTH, 0);
    }
    add(steps, weight);
    for (int step = 1; step < steps; step++) {
      for (int k = 0; k < sizes[step]; k++) {
        nodes[step][k] *= allowed[step][k] ? 1 : 0;
      }
    }
    add(steps, -weight);
  }

  private void add(int steps, double sign) {
    forward[0][0] = 1;
    for (int step = 1; step < steps; step++) {
      double norm = 0;
      for (int to = 0; to < sizes[step]; to++) {
        double sum = 0;
        for (int from = 0; from < sizes[step - 1]; from++) {
          sum += forward[step - 1][from] * edges[step][from * WIDTH + to];
        }
        forward[step][to] = sum * nodes[step][to];
        norm += forward[step][to];
      }
      for (int to = 0; to < sizes[step]; to++) {
        forward[step][to] /= norm;
      }
      norms[step] = norm;
    }
    double[] backward = new double[WIDTH];
    double[] earlier = new double[WIDTH];
    backward[0] = 1;
    for (int step = steps - 1; step >= 1; step--) {
      Arrays.fill(earlier, 0);
      for (int to = 0; to < sizes[step]; to++) {
        double onward = backward[to] * nodes[step][to] / norms[step];
        for (int from = 0; from < sizes[step - 1]; from++) {
          double through = edges[step][from * WIDTH + to] * onward;
          earlier[from] += through;
          edgeGradient[step][from * WIDTH + to] += sign * forward[step - 1][from] * through;
        }
        nodeGradient[step][to] += sign * forward[step][to] * backward[to];
      }
      double[] spare = backward;
      backward = earlier;
      earlier = spare;
    }
  }
}
