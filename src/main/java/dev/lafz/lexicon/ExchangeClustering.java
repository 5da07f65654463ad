package dev.lafz.lexicon;

import dev.lafz.text.IntList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Groups words that occur in like contexts, by the exchange algorithm (Kneser and Ney): each word
 * in turn moves to the class that most raises the likelihood of a class bigram model.
 */
final class ExchangeClustering {
  private static final int ROUNDS = 12;
  private static final double[] N_LOG_N = new double[1 << 20];

  static {
    Arrays.setAll(N_LOG_N, n -> n == 0 ? 0 : n * StrictMath.log(n));
  }

  private final int classCount;
  private final Neighbours[] sides;
  private final int[] classes;
  private final int[] sizes;

  /**
   * The words on one side of each word, and the counts of the classes on that side of each class.
   */
  private final class Neighbours {
    final IntList[] ofWord;
    final int[][] byNeighbourClass = new int[classCount][classCount];
    final int[] tally = new int[classCount];

    Neighbours(int words) {
      ofWord = new IntList[words];
      Arrays.setAll(ofWord, word -> new IntList(4));
    }

    void tally(int word) {
      Arrays.fill(tally, 0);
      for (int i = 0; i < ofWord[word].size(); i += 2) {
        int neighbour = classes[ofWord[word].get(i)];
        if (neighbour >= 0) {
          tally[neighbour] += ofWord[word].get(i + 1);
        }
      }
    }
  }

  private ExchangeClustering(WordStatistics statistics, int classCount) {
    this.classCount = classCount;
    int words = statistics.words().size();
    sides = new Neighbours[] {new Neighbours(words), new Neighbours(words)};
    classes = new int[words];
    sizes = new int[classCount];
    Arrays.fill(classes, -1);
    statistics
        .pairs()
        .forEach(
            (left, right, count) -> {
              if (left != right) {
                // Damped counts keep a few very frequent pairs from claiming all the classes.
                int weight = (int) Math.round(StrictMath.pow(count, 0.75));
                sides[0].ofWord[left].add(right);
                sides[0].ofWord[left].add(weight);
                sides[1].ofWord[right].add(left);
                sides[1].ofWord[right].add(weight);
              }
            });
  }

  /** Returns each word's class, or -1 for a word with no neighbours to judge it by. */
  static int[] cluster(WordStatistics statistics, int classCount) {
    ExchangeClustering state = new ExchangeClustering(statistics, classCount);
    int[] byFrequency =
        IntStream.range(0, state.classes.length)
            .filter(
                word -> state.sides[0].ofWord[word].size() + state.sides[1].ofWord[word].size() > 0)
            .boxed()
            .sorted(Comparator.comparingInt(word -> -statistics.count(word)))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int rank = 0; rank < byFrequency.length; rank++) {
      state.tally(byFrequency[rank]);
      state.shift(byFrequency[rank], Math.min(rank, classCount - 1), 1);
    }
    for (int round = 0; round < ROUNDS; round++) {
      for (int word : byFrequency) {
        state.tally(word);
        state.shift(word, state.classes[word], -1);
        state.shift(word, state.bestClass(), 1);
      }
    }
    return state.classes;
  }

  private void tally(int word) {
    sides[0].tally(word);
    sides[1].tally(word);
  }

  /** Adds the tallied word to a class, or with a sign of -1 takes it out. */
  private void shift(int word, int target, int sign) {
    for (int side = 0; side < 2; side++) {
      for (int neighbour = 0; neighbour < classCount; neighbour++) {
        int count = sign * sides[side].tally[neighbour];
        if (count != 0) {
          sides[side].byNeighbourClass[neighbour][target] += count;
          sides[1 - side].byNeighbourClass[target][neighbour] += count;
          sizes[target] += count;
          sizes[neighbour] += count;
        }
      }
    }
    classes[word] = target;
  }

  private int bestClass() {
    double[] gains = new double[classCount];
    int size = 0;
    for (Neighbours side : sides) {
      for (int neighbour = 0; neighbour < classCount; neighbour++) {
        int count = side.tally[neighbour];
        size += count;
        int[] row = side.byNeighbourClass[neighbour];
        for (int target = 0; count > 0 && target < classCount; target++) {
          gains[target] += nLogN(row[target] + count) - nLogN(row[target]);
        }
      }
    }
    int best = 0;
    for (int target = 0; target < classCount; target++) {
      gains[target] -= nLogN(sizes[target] + size) - nLogN(sizes[target]);
      best = gains[target] > gains[best] ? target : best;
    }
    return best;
  }

  private static double nLogN(int n) {
    return n < N_LOG_N.length ? N_LOG_N[n] : n * StrictMath.log(n);
  }
}
