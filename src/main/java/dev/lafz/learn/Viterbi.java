package dev.lafz.learn;

import java.util.Arrays;

/**
 * Finds the best labels for a sequence among the candidates offered at each position. Offering only
 * the plausible ones is what makes decoding fast. Not thread-safe.
 */
public final class Viterbi {
  private final LinearModel model;
  private int[] labels;
  private int[] scores;
  private int[] sources;
  private int size = 1;
  private int previousBegin;
  private int begin = 1;
  private int positions;

  /** Starts a sequence of about {@code length} positions. */
  public Viterbi(LinearModel model, int length) {
    this.model = model;
    labels = new int[2 * length + 8];
    scores = new int[labels.length];
    sources = new int[labels.length];
    labels[0] = model.labels();
  }

  /** Offers a label for the current position. */
  public void offer(int label, int score) {
    if (size == labels.length) {
      labels = Arrays.copyOf(labels, 2 * size);
      scores = Arrays.copyOf(scores, 2 * size);
      sources = Arrays.copyOf(sources, 2 * size);
    }
    // Scores count from the previous position's first candidate, so no length overflows them.
    int base = scores[previousBegin];
    int best = Integer.MIN_VALUE;
    int source = previousBegin;
    for (int i = previousBegin; i < begin; i++) {
      int total = scores[i] - base + model.transition(labels[i], label);
      if (total > best) {
        best = total;
        source = i;
      }
    }
    labels[size] = label;
    scores[size] = best + score;
    sources[size++] = source;
  }

  /** Offers every label. */
  public void offerAll(LinearModel.Scores sums) {
    for (int label = 0; label < model.labels(); label++) {
      offer(label, sums.of(label));
    }
  }

  /** Closes the current position, which must have a candidate. */
  public void advance() {
    previousBegin = begin;
    begin = size;
    positions++;
  }

  /** Ends the sequence and returns its best labels. */
  public int[] finish() {
    offer(model.labels(), 0);
    int[] path = new int[positions];
    for (int i = positions - 1, at = sources[size - 1]; i >= 0; i--, at = sources[at]) {
      path[i] = labels[at];
    }
    return path;
  }
}
