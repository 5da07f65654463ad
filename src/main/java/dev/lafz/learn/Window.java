package dev.lafz.learn;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * What a word adds to the score of each label at each position within two words of it. Most of a
 * tagger's features look at a single word, so this is summed once per word and not once per token.
 */
public final class Window {
  /** How far a word's influence reaches to either side. */
  public static final int REACH = 2;

  /** The features of a word that stands {@code offset} words after the one being labelled. */
  public interface WordFeatures {
    void add(int offset, Features out);
  }

  private Window() {}

  /** Returns the scores of all offsets and labels, to be read through {@link #row}. */
  public static short[] scores(LinearModel model, WordFeatures features) {
    int labels = model.labels();
    short[] table = new short[(2 * REACH + 1) * labels];
    LinearModel.Scores sums = model.newScores();
    for (int offset = -REACH; offset <= REACH; offset++) {
      features.add(offset, sums.clear());
      for (int label = 0; label < labels; label++) {
        table[row(offset, labels) + label] =
            (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, sums.of(label)));
      }
    }
    return table;
  }

  public static void forEachOffset(IntConsumer visitor) {
    IntStream.rangeClosed(-REACH, REACH).forEach(visitor);
  }

  /** Returns where the scores of an offset begin. */
  public static int row(int offset, int labels) {
    return (offset + REACH) * labels;
  }

  /** Returns the number of a template as used at an offset. */
  public static int template(int template, int offset) {
    return 1000 * (offset + REACH + 1) + template;
  }
}
