package dev.lafz.segment.published;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * What Durrani ranks a reading by: fewest words, then fewest errors. An error is a letter that is
 * in no word, and counts as a word too.
 *
 * @param cost the reading's improbability, which here only breaks ties
 */
record Tally(int words, int errors, double cost) implements Comparable<Tally> {
  static final Tally NOTHING = new Tally(0, 0, 0);

  /** Returns the tally of a word, before its cost. */
  static Tally of(int word) {
    return new Tally(1, word == Ranker.ERROR ? 1 : 0, 0);
  }

  Tally plus(Tally other, double moreCost) {
    return new Tally(words + other.words, errors + other.errors, cost + other.cost + moreCost);
  }

  @Override
  public int compareTo(Tally other) {
    if (words != other.words) {
      return Integer.compare(words, other.words);
    }
    return errors != other.errors
        ? Integer.compare(errors, other.errors)
        : Double.compare(cost, other.cost);
  }

  /** Returns the {@code count} best candidates; of equals, the earlier. Sorts its argument. */
  static <T> List<T> best(List<T> candidates, Function<T, Tally> tally, int count) {
    candidates.sort(Comparator.comparing(tally));
    return List.copyOf(candidates.subList(0, Math.min(count, candidates.size())));
  }
}
