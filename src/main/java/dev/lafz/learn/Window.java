package dev.lafz.learn;

import dev.lafz.text.IntList;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * What a word adds to the score of each label at each position within two words of it. Most of a
 * tagger's features look at a single word, so this is summed once per word and not once per token.
 * A byte holds how far a label is behind the best one, which keeps a word within a few cache lines.
 */
public final class Window {
  /** How far a word's influence reaches to either side. */
  public static final int REACH = 2;

  private static final int WIDTH = 2 * REACH + 1;
  private static final int STEP = LinearModel.UNIT / 16;
  private static final int MOST_STEPS = 0xFF;
  private static final int CACHE_LINE = 64;

  /** The features of a word that stands {@code offset} words after the one being labelled. */
  public interface WordFeatures {
    void add(int offset, Features out);
  }

  private Window() {}

  /** Returns the table of all offsets and labels, to be read through {@link #score}. */
  public static byte[] table(LinearModel model, WordFeatures word) {
    IntList features = new IntList(64);
    int[] ends = new int[WIDTH];
    for (int row = 0; row < WIDTH; row++) {
      word.add(row - REACH, features::add);
      ends[row] = features.size();
    }
    model.lookUp(features);
    byte[] table = new byte[WIDTH * model.labels()];
    int[] sums = new int[model.labels()];
    for (int row = 0; row < WIDTH; row++) {
      model.sum(features, row == 0 ? 0 : ends[row - 1], ends[row], sums);
      int best = Integer.MIN_VALUE;
      for (int sum : sums) {
        best = Math.max(best, sum);
      }
      for (int label = 0; label < sums.length; label++) {
        table[row * sums.length + label] =
            (byte) Math.min(MOST_STEPS, (best - sums[label] + STEP / 2) / STEP);
      }
    }
    return table;
  }

  /** Returns what a word at an offset says of a label; 0 for the label that it likes best. */
  public static int score(byte[] table, int offset, int label, int labels) {
    return -STEP * Byte.toUnsignedInt(table[(offset + REACH) * labels + label]);
  }

  /** Reads a table for {@link Prefetch}. */
  public static int touch(byte[] table, int labels) {
    int sum = table[WIDTH * labels - 1];
    for (int at = CACHE_LINE / 2; at < WIDTH * labels; at += CACHE_LINE) {
      sum += table[at];
    }
    return sum;
  }

  public static void forEachOffset(IntConsumer visitor) {
    IntStream.rangeClosed(-REACH, REACH).forEach(visitor);
  }

  /** Returns the number of a template as used at an offset. */
  public static int template(int template, int offset) {
    return 1000 * (offset + REACH + 1) + template;
  }
}
