package dev.lafz.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Trains a conditional random field: maximum likelihood with an elastic-net penalty, by proximal
 * AdaGrad, averaging the later epochs. Where an example leaves a label open, the likelihood sums
 * over the choices. The result is the same on every run and machine.
 */
public final class CrfTrainer {
  /**
   * How to train.
   *
   * @param l1 the penalty on the sum of absolute weights
   * @param l2 the penalty on half the sum of squared weights
   * @param dropout the chance that a feature is hidden at each use, so that others learn its work
   * @param minCount how often a feature must occur to get weights
   */
  public record Settings(int epochs, double l1, double l2, double dropout, int minCount) {}

  private static final double RATE = 0.12;
  private static final double NEGLIGIBLE_GRADIENT = 2e-3;
  private static final double NEGLIGIBLE_WEIGHT = 0.05;

  private final int labels;
  private final Settings settings;
  private final Random random = new Random(1);
  private final ForwardBackward chain;
  private final float[] weights;
  private final float[] squares;
  private final float[] transitions;
  private final float[] transitionSquares;
  private final double[] edges;
  private final int[] uses;

  private CrfTrainer(FeatureIndex index, int labels, Settings settings) {
    this.labels = labels;
    this.settings = settings;
    chain = new ForwardBackward(labels);
    weights = LinearModel.denseWeights(index, labels);
    squares = new float[weights.length];
    transitions = new float[(labels + 1) * (labels + 1)];
    transitionSquares = new float[transitions.length];
    edges = new double[transitions.length];
    Arrays.fill(edges, 1);
    uses = new int[index.size()];
  }

  public static LinearModel train(
      List<Example> examples, int labels, Settings settings, Progress progress) {
    FeatureIndex index = FeatureIndex.of(examples, settings.minCount());
    CrfTrainer trainer = new CrfTrainer(index, labels, settings);
    List<Example> ranked = new ArrayList<>();
    for (Example example : examples) {
      int[][] ranks = index.ranks(example.features());
      for (int[] position : ranks) {
        for (int rank : position) {
          trainer.uses[rank]++;
        }
      }
      ranked.add(new Example(ranks, example.labels(), example.weight()));
    }
    float[] meanWeights = new float[trainer.weights.length];
    float[] meanTransitions = new float[trainer.transitions.length];
    int averaged = (settings.epochs() + 1) / 2;
    for (int epoch = 1; epoch <= settings.epochs(); epoch++) {
      Collections.shuffle(ranked, trainer.random);
      ranked.forEach(trainer::learn);
      if (epoch > settings.epochs() - averaged) {
        addShare(meanWeights, trainer.weights, averaged);
        addShare(meanTransitions, trainer.transitions, averaged);
      }
      progress.report("Training", epoch, settings.epochs());
    }
    return LinearModel.of(labels, index, meanWeights, meanTransitions, NEGLIGIBLE_WEIGHT);
  }

  private static void addShare(float[] mean, float[] values, int shares) {
    for (int i = 0; i < mean.length; i++) {
      mean[i] += values[i] / shares;
    }
  }

  private void learn(Example example) {
    int length = example.features().length;
    int[][] active = new int[length][];
    double[][] nodes = new double[length][];
    for (int i = 0; i < length; i++) {
      active[i] = afterDropout(example.features()[i]);
      nodes[i] = potentials(active[i]);
    }
    double[][] nodeGradient = new double[length][labels];
    double[] edgeGradient = new double[edges.length];
    chain.addMarginals(nodes, edges, null, example.weight(), nodeGradient, edgeGradient);
    chain.addMarginals(
        nodes, edges, example.labels(), -example.weight(), nodeGradient, edgeGradient);
    for (int i = 0; i < length; i++) {
      for (int label = 0; label < labels; label++) {
        if (Math.abs(nodeGradient[i][label]) > NEGLIGIBLE_GRADIENT) {
          for (int rank : active[i]) {
            step(rank, label, nodeGradient[i][label]);
          }
        }
      }
    }
    // A classifier's examples have no transitions to learn.
    for (int i = 0; length > 1 && i < edges.length; i++) {
      if (Math.abs(edgeGradient[i]) > NEGLIGIBLE_GRADIENT) {
        transitionSquares[i] += (float) (edgeGradient[i] * edgeGradient[i]);
        transitions[i] -= (float) (rate(transitionSquares[i]) * edgeGradient[i]);
        edges[i] = StrictMath.exp(transitions[i]);
      }
    }
  }

  private int[] afterDropout(int[] ranks) {
    if (settings.dropout() == 0) {
      return ranks;
    }
    int[] kept = new int[ranks.length];
    int size = 0;
    for (int rank : ranks) {
      if (random.nextFloat() >= settings.dropout()) {
        kept[size++] = rank;
      }
    }
    return Arrays.copyOf(kept, size);
  }

  private double[] potentials(int[] ranks) {
    float[] scores = new float[labels];
    for (int rank : ranks) {
      for (int label = 0; label < labels; label++) {
        scores[label] += weights[rank * labels + label];
      }
    }
    float best = Float.NEGATIVE_INFINITY;
    for (float score : scores) {
      best = Math.max(best, score);
    }
    double[] potentials = new double[labels];
    for (int label = 0; label < labels; label++) {
      double score = (scores[label] - best) / (1 - settings.dropout());
      potentials[label] = score < -16 ? 1e-7 : StrictMath.exp(score);
    }
    return potentials;
  }

  /**
   * Each use of a feature pays its share of the penalty, so an epoch costs only what it touches.
   */
  private void step(int rank, int label, double gradient) {
    int at = rank * labels + label;
    squares[at] += (float) (gradient * gradient);
    double rate = rate(squares[at]);
    double share = rate / uses[rank];
    double moved = weights[at] - rate * gradient;
    double shrunk = Math.max(0, Math.abs(moved) - share * settings.l1());
    weights[at] = (float) (Math.copySign(shrunk, moved) / (1 + share * settings.l2()));
  }

  private static double rate(float squares) {
    return RATE / Math.sqrt(squares + 0.1);
  }
}
