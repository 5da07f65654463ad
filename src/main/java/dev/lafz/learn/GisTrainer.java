package dev.lafz.learn;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Trains a maximum-entropy classifier by generalized iterative scaling, without a correction
 * feature and with a Gaussian prior (Curran and Clark, 2003). A feature gets a weight for each
 * label it was seen with.
 */
public final class GisTrainer {
  private static final int NEWTON_STEPS = 20;
  private static final double NEWTON_TOLERANCE = 1e-4;

  private final int labels;
  private final double variance;
  private final int[][] events;
  private final float[] observed;
  private final int[][] labelsSeen;
  private final double[] weights;

  // The exponentials of the weights, so that an iteration needs only products.
  private final double[] factors;

  private GisTrainer(List<Example> examples, FeatureIndex index, int labels, double variance) {
    this.labels = labels;
    this.variance = variance;
    events =
        examples.stream()
            .flatMap(example -> Arrays.stream(index.ranks(example.features())))
            .toArray(int[][]::new);
    int[] outcomes =
        examples.stream()
            .flatMap(example -> Arrays.stream(example.labels()))
            .mapToInt(right -> right[0])
            .toArray();
    observed = LinearModel.denseWeights(index, labels);
    for (int event = 0; event < events.length; event++) {
      for (int rank : events[event]) {
        observed[rank * labels + outcomes[event]]++;
      }
    }
    labelsSeen = new int[index.size()][];
    Arrays.setAll(
        labelsSeen,
        rank ->
            IntStream.range(0, labels)
                .filter(label -> observed[rank * labels + label] > 0)
                .toArray());
    weights = new double[observed.length];
    factors = new double[observed.length];
    Arrays.fill(factors, 1);
  }

  /**
   * Trains on every position of the examples, each on its own.
   *
   * @param variance that of the prior on each weight; infinity for none
   */
  public static LinearModel train(
      List<Example> examples, int labels, int iterations, double variance, Progress progress) {
    FeatureIndex index = FeatureIndex.of(examples, 1);
    GisTrainer trainer = new GisTrainer(examples, index, labels, variance);
    for (int iteration = 1; iteration <= iterations; iteration++) {
      trainer.scale();
      progress.report("Training", iteration, iterations);
    }
    float[] weights = new float[trainer.weights.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = (float) trainer.weights[i];
    }
    return LinearModel.of(labels, index, weights, new float[(labels + 1) * (labels + 1)], 0);
  }

  private void scale() {
    double[] expected = new double[factors.length];
    double[] odds = new double[labels];
    int mostFeatures = 1;
    for (int[] event : events) {
      mostFeatures = Math.max(mostFeatures, event.length);
      Arrays.fill(odds, 1);
      for (int rank : event) {
        for (int label : labelsSeen[rank]) {
          odds[label] *= factors[rank * labels + label];
        }
      }
      double total = 0;
      for (double odd : odds) {
        total += odd;
      }
      for (int rank : event) {
        for (int label : labelsSeen[rank]) {
          expected[rank * labels + label] += odds[label] / total;
        }
      }
    }
    for (int i = 0; i < factors.length; i++) {
      if (observed[i] > 0) {
        weights[i] += step(observed[i] - weights[i] / variance, expected[i], mostFeatures);
        factors[i] = StrictMath.exp(weights[i]);
      }
    }
  }

  /**
   * Solves {@code expected * exp(features * step) + step / variance = target} by Newton's method.
   */
  private double step(double target, double expected, int features) {
    double step = 0;
    double change = 1;
    for (int i = 0; i < NEWTON_STEPS && Math.abs(change) > NEWTON_TOLERANCE; i++) {
      double scaled = expected * StrictMath.exp(features * step);
      change = (target - scaled - step / variance) / (features * scaled + 1 / variance);
      // A longer stride could land far up the exponential.
      step += Math.min(change, 1.0 / features);
    }
    return step;
  }
}
