package dev.lafz.lexicon;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Finds the classes that stand beside a word more often than chance would have it. */
final class Neighbourhoods {
  private static final double LIFT = 1.5;

  private Neighbourhoods() {}

  /** Returns, for each word, the classes it favours after it, then those it favours before it. */
  static BitSet[] favoured(WordStatistics statistics, int[] classes, int classCount) {
    int[][] counts = new int[classes.length][2 * classCount];
    long[] totals = new long[2 * classCount];
    statistics
        .pairs()
        .forEach(
            (left, right, count) -> {
              if (classes[left] >= 0 && classes[right] >= 0) {
                counts[left][classes[right]] += count;
                totals[classes[right]] += count;
                counts[right][classCount + classes[left]] += count;
                totals[classCount + classes[left]] += count;
              }
            });
    double all = (double) Arrays.stream(totals).sum();
    BitSet[] favoured = new BitSet[classes.length];
    for (int word = 0; word < classes.length; word++) {
      int[] own = counts[word];
      double seen = Arrays.stream(own).sum();
      favoured[word] = new BitSet();
      IntStream.range(0, own.length)
          .filter(side -> own[side] > LIFT * seen * totals[side] / all)
          .forEach(favoured[word]::set);
    }
    return favoured;
  }
}
