package dev.lafz.learn;

import dev.lafz.lexicon.Prefetch;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.text.IntList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Immutable weights for each feature and label, and for each pair of neighbouring labels. They are
 * fixed-point numbers, so a score is the same on every machine and in any order of addition.
 */
public final class LinearModel {
  /** The score that stands for 1.0. */
  public static final int UNIT = 256;

  private static final int MAX_LABELS = 2000;
  private static final int MORE = 1;

  /** So many features are prefetched at once; more would push the first out of the cache. */
  private static final int BATCH = 256;

  private final int labels;
  private final int[] features;
  // Only weights that are not zero are kept: each is packed above its label and a flag that says
  // whether its feature has another.
  private final int[] weights;
  // A feature's only weight; or, with the flag set, where its weights begin.
  private final IntTable table;
  // Indexed [from * (labels + 1) + to]; the extra label is the edge of the sequence.
  private final int[] transitions;

  private LinearModel(int labels, int[] features, int[] weights, int[] transitions) {
    this.labels = labels;
    this.features = features;
    this.weights = weights;
    this.transitions = transitions;
    IntList values = new IntList(features.length);
    for (int i = 0; i < weights.length; i++) {
      ModelInput.check(
          label(weights[i]) < labels && weights[i] >> 16 != 0, "a weight is malformed");
      if (i == 0 || (weights[i - 1] & MORE) == 0) {
        values.add((weights[i] & MORE) == 0 ? weights[i] : i << 1 | MORE);
      }
    }
    boolean closed = weights.length == 0 || (weights[weights.length - 1] & MORE) == 0;
    ModelInput.check(
        closed
            && values.size() == features.length
            && transitions.length == (labels + 1) * (labels + 1),
        "a table has the wrong size");
    table = new IntTable(features, values::get);
  }

  private static int label(int weight) {
    return (weight & 0xFFFF) >> 1;
  }

  /** Rounds trained weights, dropping those smaller than {@code floor}. */
  static LinearModel of(
      int labels, FeatureIndex index, float[] dense, float[] transitions, double floor) {
    IntList features = new IntList();
    IntList weights = new IntList();
    for (int rank = 0; rank < index.size(); rank++) {
      int before = weights.size();
      for (int label = 0; label < labels; label++) {
        // Of two labels only the difference matters, so the second one carries it all.
        float weight = dense[rank * labels + label] - (labels == 2 ? dense[rank * labels] : 0);
        if (Math.abs(weight) >= floor && fixed(weight) != 0) {
          weights.add(fixed(weight) << 16 | label << 1 | MORE);
        }
      }
      if (weights.size() > before) {
        weights.set(weights.size() - 1, weights.get(weights.size() - 1) & ~MORE);
        features.add(index.feature(rank));
      }
    }
    int[] steps = new int[transitions.length];
    Arrays.setAll(steps, i -> fixed(transitions[i]));
    return new LinearModel(labels, features.toArray(), weights.toArray(), steps);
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
    int[] weights = new int[in.readCount()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = in.readInt() << 16 | in.readInt() & 0xFFFF;
    }
    return new LinearModel(labels, features, weights, in.readInts());
  }

  public void write(ModelOutput out) {
    out.writeAscending(features);
    out.writeInt(weights.length);
    for (int weight : weights) {
      out.writeInt(weight >> 16);
      out.writeInt(weight & 0xFFFF);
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

  /** Replaces features by handles on their weights, which {@link #sum} takes. */
  void lookUp(IntList features) {
    for (int from = 0; from < features.size(); from += BATCH) {
      int to = Math.min(features.size(), from + BATCH);
      table.lookUp(features, from, to);
      long touched = 0;
      for (int i = from; labels > 2 && i < to && weights.length > 0; i++) {
        int handle = features.get(i);
        touched += weights[handle >>> 1 & -(handle & MORE)];
      }
      Prefetch.keep(touched);
    }
  }

  /** Sets {@code sums} to the weights of each label over the handles {@code [from, to)}. */
  void sum(IntList handles, int from, int to, int[] sums) {
    Arrays.fill(sums, 0);
    for (int i = from; i < to; i++) {
      int weight = handles.get(i);
      if ((weight & MORE) != 0) {
        int next = weight >>> 1;
        for (weight = weights[next]; (weight & MORE) != 0; weight = weights[++next]) {
          sums[label(weight)] += weight >> 16;
        }
      }
      // With no weight at all, this adds nothing to the first label.
      sums[label(weight)] += weight >> 16;
    }
  }

  /** Returns a yes-or-no classifier's log-odds of yes, in {@link #UNIT}s. */
  public int odds(IntList position) {
    int odds = 0;
    table.prefetch(position, 0, position.size());
    // Such a model keeps one weight a feature, and that for yes.
    for (int i = 0; i < position.size(); i++) {
      odds += table.get(position.get(i)) >> 16;
    }
    return odds;
  }

  /** Returns the same model with only some of its features. */
  public LinearModel keeping(IntPredicate wanted) {
    IntList keptFeatures = new IntList();
    IntList keptWeights = new IntList();
    for (int i = 0, feature = 0; i < weights.length; i++) {
      boolean kept = wanted.test(features[feature]);
      if (kept) {
        keptWeights.add(weights[i]);
      }
      if ((weights[i] & MORE) == 0) {
        if (kept) {
          keptFeatures.add(features[feature]);
        }
        feature++;
      }
    }
    return new LinearModel(labels, keptFeatures.toArray(), keptWeights.toArray(), transitions);
  }

  /** Returns a fresh, empty sum of this model's weights. */
  public Scores newScores() {
    return new Scores();
  }

  /** Sums the weights of the features of one position, for each label. Not thread-safe. */
  public final class Scores implements Features {
    private final int[] sums = new int[labels];
    private final IntList features = new IntList(56);
    private boolean summed;

    private Scores() {}

    @Override
    public void add(int feature) {
      features.add(feature);
    }

    /** Starts on the next position. */
    public Scores clear() {
      features.clear();
      summed = false;
      return this;
    }

    /** Returns a label's score; no feature may be added after that. */
    public int of(int label) {
      if (!summed) {
        lookUp(features);
        sum(features, 0, features.size(), sums);
        summed = true;
      }
      return sums[label];
    }

    /** Returns a yes-or-no classifier's log-odds of yes, in {@link #UNIT}s. */
    public int odds() {
      return of(1) - of(0);
    }
  }
}
