package dev.lafz.pos.published;

import dev.lafz.pos.tags.Shape;
import dev.lafz.pos.tags.TagLexicon;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Guesses a word's tag from its ending, by successive abstraction over rare words (Brants, 2000).
 */
final class SuffixModel {
  /** Words seen at most this often stand in for unknown ones. */
  static final int RARE = 10;

  private static final int LONGEST_SUFFIX = 4;

  /** How many sightings the estimate of the next shorter suffix is worth. */
  private static final double PRIOR = 8;

  private final Map<String, int[]> counts = new HashMap<>();
  private final int tags;

  SuffixModel(TagLexicon lexicon) {
    tags = lexicon.tags();
    lexicon.forEach(
        (word, tag, count) -> {
          if (lexicon.count(word) <= RARE) {
            endings(lexicon.words().word(word))
                .forEach(ending -> counts.computeIfAbsent(ending, unseen -> new int[tags])[tag]++);
          }
        });
  }

  /**
   * From the most general to the most specific; numbers and foreign words are classes of their own.
   */
  private static List<String> endings(String key) {
    String shape = Shape.of(key).name();
    return IntStream.rangeClosed(-1, Math.min(LONGEST_SUFFIX, key.length()))
        .mapToObj(length -> length < 0 ? "" : shape + key.substring(key.length() - length))
        .toList();
  }

  /** Returns the probability of each tag given the word's ending. */
  double[] tagProbabilities(String key) {
    double[] probabilities = new double[tags];
    Arrays.fill(probabilities, 1.0 / tags);
    for (String ending : endings(key)) {
      int[] seen = counts.get(ending);
      if (seen == null) {
        break;
      }
      int total = Arrays.stream(seen).sum();
      Arrays.setAll(
          probabilities, tag -> (seen[tag] + PRIOR * probabilities[tag]) / (total + PRIOR));
    }
    return probabilities;
  }
}
