package dev.lafz.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Trains a linear support vector machine for yes-or-no examples, by dual coordinate descent. */
public final class SvmTrainer {
  private static final int EPOCHS = 15;
  private static final int MIN_COUNT = 3;

  private SvmTrainer() {}

  /** Trains with {@code cost} as the price of a margin violation. */
  public static LinearModel train(List<Example> examples, double cost, Progress progress) {
    FeatureIndex index = FeatureIndex.of(examples, MIN_COUNT);
    float[] weights = LinearModel.denseWeights(index, 2);
    int[][] ranks =
        examples.stream().map(example -> index.ranks(example.features())[0]).toArray(int[][]::new);
    double[] duals = new double[ranks.length];
    List<Integer> order = new ArrayList<>(IntStream.range(0, ranks.length).boxed().toList());
    Random random = new Random(1);
    for (int epoch = 1; epoch <= EPOCHS; epoch++) {
      Collections.shuffle(order, random);
      for (int i : order) {
        int sign = 2 * examples.get(i).labels()[0][0] - 1;
        double score = 0;
        for (int rank : ranks[i]) {
          score += weights[2 * rank + 1];
        }
        double dual =
            Math.max(
                0, Math.min(cost, duals[i] + (1 - sign * score) / Math.max(1, ranks[i].length)));
        for (int rank : ranks[i]) {
          weights[2 * rank + 1] += (float) (sign * (dual - duals[i]));
        }
        duals[i] = dual;
      }
      progress.report("Training", epoch, EPOCHS);
    }
    return LinearModel.of(2, index, weights, new float[9], 0.01);
  }
}
