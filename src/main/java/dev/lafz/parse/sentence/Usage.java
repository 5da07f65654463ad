package dev.lafz.parse.sentence;

import dev.lafz.lexicon.WordStatistics;
import java.util.Arrays;
import java.util.List;

/** What pairs of neighbours in raw text say of words that the treebank has seldom or never. */
final class Usage {
  private static final List<String> GENITIVES = List.of("کا", "کی", "کے");

  /** The tags whose share among a word's followers shows where in a phrase it stands. */
  private static final int[] FOLLOWERS = {
    Tag.ADP.bit(), Tag.setOf(Tag.VERB, Tag.AUX), Tag.setOf(Tag.NOUN, Tag.PROPN)
  };

  private static final int LEAST_PAIRS = 4;

  private final WordStatistics statistics;
  private final int[] genitives;
  private final int[] pairCounts;
  private final int[][] followers;

  /** Counts, given the usual tag of each word of the statistics. */
  Usage(WordStatistics statistics, Tag[] tags) {
    this.statistics = statistics;
    genitives = GENITIVES.stream().mapToInt(statistics.words()::id).toArray();
    pairCounts = new int[tags.length];
    followers = new int[FOLLOWERS.length][tags.length];
    statistics
        .pairs()
        .forEach(
            (left, right, count) -> {
              pairCounts[left] += count;
              for (int i = 0; i < FOLLOWERS.length; i++) {
                followers[i][left] += tags[right].isIn(FOLLOWERS[i]) ? count : 0;
              }
            });
  }

  /**
   * Returns in six bits how often a postposition, a verb and a noun follow a word; 0 if unknown.
   */
  int habit(int word) {
    int habit = 0;
    for (int[] counts : followers) {
      double share = (double) counts[word] / pairCounts[word];
      habit = habit << 2 | (share < 0.08 ? 0 : share < 0.25 ? 1 : share < 0.55 ? 2 : 3);
    }
    return pairCounts[word] < LEAST_PAIRS ? 0 : habit;
  }

  /** Returns 1 or 2 for a word that masculine or feminine genitives come before; 0 if unknown. */
  int gender(int word) {
    int[] counts =
        Arrays.stream(genitives)
            .map(genitive -> genitive < 0 ? 0 : statistics.pairs().get(genitive, word))
            .toArray();
    int masculine = counts[0] + counts[2];
    int feminine = counts[1];
    return masculine + feminine == 0
        ? 0
        : masculine > 3 * feminine ? 1 : feminine > 2 * masculine ? 2 : 3;
  }
}
