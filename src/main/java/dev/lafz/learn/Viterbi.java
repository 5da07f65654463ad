package dev.lafz.learn;

import dev.lafz.text.IntList;
import java.util.Arrays;

/**
 * Finds the best labels for a sequence among the candidates offered at each position. Offering only
 * the plausible ones is what makes decoding fast. Features added at a position count for its
 * candidates; those of the whole sequence are looked up at once. Not thread-safe.
 */
public final class Viterbi implements Features {
  /** A label this far behind at its position is not saved by its transitions. */
  private final int beam;

  private final LinearModel model;
  private final IntList features;

  // For each position, where its candidates end and where its features do.
  private final int[] ends;
  private int positions;

  // For each candidate; the first is the edge before the sequence.
  private int[] labels;
  private int[] scores;
  private int size = 1;

  /** Starts an exact search of {@code length} positions. */
  public Viterbi(LinearModel model, int length) {
    this(model, length, Integer.MAX_VALUE);
  }

  public Viterbi(LinearModel model, int length, int beam) {
    this.model = model;
    this.beam = beam;
    features = new IntList(length + 16);
    ends = new int[2 * length + 2];
    labels = new int[2 * length + 8];
    scores = new int[labels.length];
    labels[0] = model.labels();
  }

  /** Offers a label for the current position. */
  public void offer(int label, int score) {
    if (size == labels.length) {
      labels = Arrays.copyOf(labels, 2 * size);
      scores = Arrays.copyOf(scores, 2 * size);
    }
    labels[size] = label;
    scores[size++] = score;
  }

  /** Offers every label. */
  public void offerAll(LinearModel.Scores sums) {
    for (int label = 0; label < model.labels(); label++) {
      offer(label, sums.of(label));
    }
  }

  @Override
  public void add(int feature) {
    features.add(feature);
  }

  /** Closes the current position, which must have a candidate. */
  public void advance() {
    ends[2 * positions] = size;
    ends[2 * positions++ + 1] = features.size();
  }

  /** Ends the sequence and returns its best labels. */
  public int[] finish() {
    int[] path = new int[positions];
    offer(model.labels(), 0);
    advance();
    model.lookUp(features);
    int[] sums = new int[model.labels()];
    int[] sources = new int[size];
    // The survivors of the position before; then where this one's candidates and features begin.
    int previous = 0;
    int previousEnd = 1;
    for (int i = 0, begin = 1, feature = 0; i < positions; feature = ends[2 * i++ + 1]) {
      int end = ends[2 * i];
      if (feature < ends[2 * i + 1]) {
        model.sum(features, feature, ends[2 * i + 1], sums);
        end = rescore(begin, end, sums);
      }
      for (int candidate = begin; candidate < end; candidate++) {
        sources[candidate] = link(candidate, previous, previousEnd);
      }
      previous = begin;
      previousEnd = end;
      begin = ends[2 * i];
    }
    for (int i = path.length - 1, at = sources[size - 1]; i >= 0; i--, at = sources[at]) {
      path[i] = labels[at];
    }
    return path;
  }

  /** Adds to the scores of some candidates, and returns the end of those within the beam. */
  private int rescore(int begin, int end, int[] sums) {
    int best = Integer.MIN_VALUE;
    for (int i = begin; i < end; i++) {
      scores[i] += sums[labels[i]];
      best = Math.max(best, scores[i]);
    }
    int kept = begin;
    for (int i = begin; i < end; i++) {
      labels[kept] = labels[i];
      scores[kept] = scores[i];
      kept += best - scores[i] < beam ? 1 : 0;
    }
    return kept;
  }

  /** Adds to a candidate the best path through {@code [from, to)}, and returns its last step. */
  private int link(int candidate, int from, int to) {
    int label = labels[candidate];
    int best = scores[from] + model.transition(labels[from], label);
    int source = from;
    for (int i = from + 1; i < to; i++) {
      int total = scores[i] + model.transition(labels[i], label);
      source = total > best ? i : source;
      best = Math.max(best, total);
    }
    // Scores count from the previous position's first candidate, so no length overflows them.
    scores[candidate] += best - scores[from];
    return source;
  }
}
