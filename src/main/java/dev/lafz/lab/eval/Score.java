package dev.lafz.lab.eval;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Counts of agreement between a system's items and the gold ones. */
public record Score(long correct, long found, long gold) {
  public static final Score NONE = new Score(0, 0, 0);

  /** Compares two collections of distinct items. */
  public static <T> Score of(Collection<T> found, Collection<T> gold) {
    Set<T> expected = new HashSet<>(gold);
    return new Score(found.stream().filter(expected::contains).count(), found.size(), gold.size());
  }

  public Score plus(Score other) {
    return new Score(correct + other.correct, found + other.found, gold + other.gold);
  }

  public double precision() {
    return ratio(correct, found);
  }

  public double recall() {
    return ratio(correct, gold);
  }

  public double f1() {
    return ratio(2 * correct, found + gold);
  }

  static double ratio(long part, long whole) {
    return whole == 0 ? 0 : (double) part / whole;
  }
}
