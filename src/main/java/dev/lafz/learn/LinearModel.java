package dev.lafz.learn;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.text.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Immutable weights for each feature and label, and for each pair of neighbouring labels. They are
 * fixed-point numbers, so a score is the same on every machine and in any order of addition.
 */
public final class LinearModel {
  /** The score that stands for 1.0. */
  public static final int UNIT = 256;

  private static final int MAX_LABELS = 2000;

  private final int labels;
  private final FeatureIndex index;
  // Only weights that are not zero are kept, each packed above its label.
  private final int[] starts;
  private final int[] weights;
  // Indexed [from * (labels + 1) + to]; the extra label is the edge of the sequence.
  private final int[] transitions;

  private LinearModel(int labels, int[] features, int[] starts, int[] weights, int[] transitions) {
    this.labels = labels;
    this.index = new FeatureIndex(features);
    this.starts = starts;
    this.weights = weights;
    this.transitions = transitions;
  }

  /** Rounds trained weights, dropping those smaller than {@code floor}. */
  static LinearModel of(
      int labels, FeatureIndex index, float[] dense, float[] transitions, double floor) {
    IntList features = new IntList();
    IntList starts = new IntList();
    IntList weights = new IntList();
    starts.add(0);
    for (int rank = 0; rank < index.size(); rank++) {
      for (int label = 0; label < labels; label++) {
        float weight = dense[rank * labels + label];
        if (Math.abs(weight) >= floor && fixed(weight) != 0) {
          weights.add(fixed(weight) << 16 | label);
        }
      }
      if (weights.size() > starts.get(features.size())) {
        features.add(index.feature(rank));
        starts.add(weights.size());
      }
    }
    int[] steps = new int[transitions.length];
    Arrays.setAll(steps, i -> fixed(transitions[i]));
    return new LinearModel(labels, features.toArray(), starts.toArray(), weights.toArray(), steps);
  }

  /** Makes the array that a trainer works on, or says that the task is too large for one. */
  static float[] denseWeights(FeatureIndex index, int labels) {
    if (labels > MAX_LABELS
        || 16L * index.size() * labels > Math.min(Runtime.getRuntime().maxMemory(), 1L << 34)) {
      throw new IllegalArgumentException(
          index.size()
              + " features for "
              + labels
              + " labels do not fit in memory; check the corpus's label column, or raise the heap with -Xmx");
    }
    return new float[index.size() * labels];
  }

  private static int fixed(float weight) {
    return Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, Math.round(weight * UNIT)));
  }

  /** Reads a model that must have {@code labels} labels. */
  public static LinearModel read(ModelInput in, int labels) {
    ModelInput.check(labels > 0 && labels <= MAX_LABELS, "an impossible number of labels");
    int[] features = in.readAscending();
    int[] starts = new int[features.length + 1];
    int[] weights = new int[in.readCount()];
    for (int rank = 0; rank < features.length; rank++) {
      starts[rank + 1] = starts[rank] + in.readCount();
      for (int i = starts[rank]; i < starts[rank + 1]; i++) {
        int label = in.readInt();
        ModelInput.check(label >= 0 && label < labels, "a label is out of range");
        weights[i] = in.readInt() << 16 | label;
      }
    }
    int[] transitions = in.readInts();
    ModelInput.check(
        transitions.length == (labels + 1) * (labels + 1), "a table has the wrong size");
    return new LinearModel(labels, features, starts, weights, transitions);
  }

  public void write(ModelOutput out) {
    out.writeAscending(IntStream.range(0, index.size()).map(index::feature).toArray());
    out.writeInt(weights.length);
    for (int rank = 0; rank < index.size(); rank++) {
      out.writeInt(starts[rank + 1] - starts[rank]);
      for (int i = starts[rank]; i < starts[rank + 1]; i++) {
        out.writeInt(weights[i] & 0xFFFF);
        out.writeInt(weights[i] >> 16);
      }
    }
    out.writeInts(transitions);
  }

  /** Returns the number of labels, which is also the label of a sequence's edge. */
  public int labels() {
    return labels;
  }

  public int transition(int from, int to) {
    return transitions[from * (labels + 1) + to];
  }

  /** Returns a fresh, empty sum of this model's weights. */
  public Scores newScores() {
    return new Scores();
  }

  /** Sums the weights of the features added to it, for each label. Not thread-safe. */
  public final class Scores implements Features {
    private final int[] sums = new int[labels];

    private Scores() {}

    @Override
    public void add(int feature) {
      int rank = index.rank(feature);
      if (rank >= 0) {
        for (int i = starts[rank]; i < starts[rank + 1]; i++) {
          sums[weights[i] & 0xFFFF] += weights[i] >> 16;
        }
      }
    }

    /** Empties the sums for the next position. */
    public Scores clear() {
      Arrays.fill(sums, 0);
      return this;
    }

    public int of(int label) {
      return sums[label];
    }

    /** Returns a yes-or-no classifier's log-odds of yes, in {@link #UNIT}s. */
    public int odds() {
      return sums[1] - sums[0];
    }
  }
}
