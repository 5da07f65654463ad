package dev.lafz.sentence.passage;

import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.lexicon.WordCounts;
import dev.lafz.lexicon.WordStatistics;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.text.Script;

/** How often words end and begin sentences, and what else follows the words that can end one. */
public final class EndStatistics {
  private static final String STOP = String.valueOf(Script.FULL_STOP);
  private static final int MIN_COUNT = 3;

  private final WordStatistics statistics;
  private final int stop;

  private EndStatistics(WordStatistics statistics) {
    this.statistics = statistics;
    this.stop = statistics.words().id(STOP);
  }

  /** Keeps, of all pairs, those beside a full stop and if asked those after a likely last word. */
  public static EndStatistics of(WordStatistics all, int minCount, boolean withContinuations) {
    WordCounts source = all.toCounts();
    WordCounts kept = new WordCounts();
    source.words().forEach(kept::add);
    source
        .pairs()
        .forEach(
            (pair, count) -> {
              boolean continuation =
                  withContinuations
                      && source.count(pair.left(), STOP) * 30L > source.count(pair.left());
              if (continuation || pair.left().equals(STOP) || pair.right().equals(STOP)) {
                kept.add(pair.left(), pair.right(), count);
              }
            });
    return new EndStatistics(WordStatistics.of(kept, Math.max(MIN_COUNT, minCount), 2));
  }

  public static EndStatistics read(ModelInput in) {
    return new EndStatistics(WordStatistics.read(in));
  }

  public void write(ModelOutput out) {
    statistics.write(out);
  }

  public Vocabulary words() {
    return statistics.words();
  }

  /** Returns how rarely a word ends a sentence, in halvings; negative if it never did. */
  public int endRarity(int word) {
    return rarity(statistics.pairs().get(word, stop), word);
  }

  public int startRarity(int word) {
    return rarity(statistics.pairs().get(stop, word), word);
  }

  private int rarity(int count, int word) {
    int seen = statistics.count(word);
    return count == 0
        ? -1 - WordClasses.magnitude(seen) / 2
        : WordClasses.magnitude(2L * seen / count);
  }

  /**
   * Compares how often two words meet directly with how often a full stop would bring them
   * together.
   */
  public int directness(int left, int right) {
    return WordClasses.magnitude(statistics.pairs().get(left, right)) * 32
        + WordClasses.magnitude(viaStop(left, right));
  }

  /** Whether they meet directly far more often. */
  public boolean runOn(int left, int right) {
    return statistics.pairs().get(left, right) > 2 + 2 * viaStop(left, right);
  }

  private long viaStop(int left, int right) {
    return (long) statistics.pairs().get(left, stop)
        * statistics.pairs().get(stop, right)
        / Math.max(1, statistics.count(stop));
  }
}
