package dev.lafz.learn;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Trains a maximum-entropy classifier by generalized iterative scaling, without a correction
 * feature (Curran and Clark, 2003). A feature gets a weight for each label it was seen with.
 */
public final class GisTrainer {
  private final int labels;
  private final int[][] events;
  private final float[] observed;
  private final int[][] labelsSeen;
  // The exponentials of the weights, so that an iteration needs only products.
  private final double[] factors;

  private GisTrainer(List<Example> examples, FeatureIndex index, int labels) {
    this.labels = labels;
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
    factors = new double[observed.length];
    Arrays.fill(factors, 1);
  }

  /** Trains on every position of the examples, each on its own. */
  public static LinearModel train(
      List<Example> examples, int labels, int iterations, int minCount, Progress progress) {
    FeatureIndex index = FeatureIndex.of(examples, minCount);
    GisTrainer trainer = new GisTrainer(examples, index, labels);
    for (int iteration = 1; iteration <= iterations; iteration++) {
      trainer.scale();
      progress.report("Training", iteration, iterations);
    }
    float[] weights = new float[trainer.factors.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = (float) StrictMath.log(trainer.factors[i]);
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
        factors[i] *= StrictMath.pow(observed[i] / expected[i], 1.0 / mostFeatures);
      }
    }
  }
}
