package dev.lafz.learn.hashed;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import java.util.Arrays;

/**
 * The immutable weights of a chain CRF. A label is made of parts, such as a fine and a coarse tag,
 * and a feature has a byte for each part, beginning where its hash points. No keys are stored: most
 * weights are zero, so collisions cost little, and a look-up has no branch.
 */
public final class HashedCrf {
  /** The score that stands for 1.0. */
  public static final int UNIT = 16;

  /** More labels than this are a sign of the wrong column. */
  public static final int MOST_LABELS = 2000;

  static final int MOST_BITS = 24;

  final Templates templates;
  final int[][] parts;
  final int partCount;
  final int bits;
  final byte[] weights;

  /** Indexed {@code [to * (labels + 1) + from]}; the extra label is the edge of the sequence. */
  final short[] transitions;

  HashedCrf(Templates templates, int[][] parts, int bits, byte[] weights, short[] transitions) {
    this.templates = templates;
    this.parts = parts;
    this.partCount = partCount(parts);
    this.bits = bits;
    this.weights = weights;
    this.transitions = transitions;
    ModelInput.check(
        bits > 0
            && bits <= MOST_BITS
            && weights.length == (1 << bits) + partCount
            && transitions.length == (parts.length + 1) * (parts.length + 1),
        "a table has the wrong size");
  }

  static int partCount(int[][] parts) {
    int count = 0;
    for (int[] ofLabel : parts) {
      for (int part : ofLabel) {
        ModelInput.check(part >= 0 && part < Short.MAX_VALUE, "a label is malformed");
        count = Math.max(count, part + 1);
      }
    }
    return count;
  }

  /** Reads a model that must have {@code labels} labels, over words of {@code width} views. */
  public static HashedCrf read(ModelInput in, int labels, int width) {
    ModelInput.check(labels > 0 && labels <= MOST_LABELS, "an impossible number of labels");
    Templates templates = Templates.read(in, width);
    int[][] parts = new int[labels][];
    for (int label = 0; label < labels; label++) {
      parts[label] = in.readInts();
    }
    return new HashedCrf(templates, parts, in.readInt(), in.readByteBlock(), in.readShortBlock());
  }

  public void write(ModelOutput out) {
    templates.write(out);
    Arrays.stream(parts).forEach(out::writeInts);
    out.writeInt(bits);
    out.writeBlock(weights);
    out.writeBlock(transitions);
  }

  public int labels() {
    return parts.length;
  }

  /** Returns what some features say of some labels, indexed by label. */
  public int[] scores(int[] features, int[] labels) {
    int[] sums = new int[partCount];
    for (int feature : features) {
      int place = feature >>> -bits;
      for (int part = 0; part < sums.length; part++) {
        sums[part] += weights[place + part];
      }
    }
    int[] scores = new int[parts.length];
    for (int label : labels) {
      for (int part : parts[label]) {
        scores[label] += sums[part];
      }
    }
    return scores;
  }

  /** Returns as {@link Candidate}s the labels that a word's own features leave within a beam. */
  public int[] candidates(int[] features, int[] labels, int beam) {
    int[] scores = scores(features, labels);
    int best = best(scores, labels);
    int[] candidates = new int[labels.length];
    int size = 0;
    for (int label : labels) {
      candidates[size] = Candidate.of(label, best - scores[label]);
      size += best - scores[label] <= beam ? 1 : 0;
    }
    return Arrays.copyOf(candidates, size);
  }

  /** Returns the best of some labels' scores. */
  public static int best(int[] scores, int[] labels) {
    int best = Integer.MIN_VALUE;
    for (int label : labels) {
      best = Math.max(best, scores[label]);
    }
    return best;
  }
}
