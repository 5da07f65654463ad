package dev.lafz.lexicon.smoothing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class EstimatorTest {
  /**
   * Five outcomes. After history 0 come outcome 0 three times and outcome 1 once; after history 1,
   * outcome 0 once and outcome 2 twice. So the outcomes' own counts are 4, 1, 2, 0, 0.
   */
  private static NgramCounts counts() {
    NgramCounts counts = new NgramCounts(1, 5);
    counts.add(List.of(0), 0, 3);
    counts.add(List.of(0), 1, 1);
    counts.add(List.of(1), 0, 1);
    counts.add(List.of(1), 2, 2);
    return counts;
  }

  private static void assertAfterZero(Estimator estimator, double seen, double unseen) {
    Distribution distribution = estimator.fit(counts());

    assertThat(distribution.probability(List.of(0), 0)).isCloseTo(seen, within(1e-12));
    assertThat(distribution.probability(List.of(0), 2)).isCloseTo(unseen, within(1e-12));
  }

  @Test
  void additive() {
    assertAfterZero(Estimator.MAXIMUM_LIKELIHOOD, 3 / 4.0, 0);
    assertAfterZero(Estimator.LAPLACE, 4 / 9.0, 1 / 9.0);
    assertAfterZero(Estimator.LIDSTONE, 3.1 / 4.5, 0.1 / 4.5);
    assertAfterZero(Estimator.EXPECTED_LIKELIHOOD, 3.5 / 6.5, 0.5 / 6.5);
  }

  @Test
  void wittenBell() {
    // Alone, outcome 0 has (4 + 3/5) / (7 + 3) = 0.46 and outcome 2 has 0.26.
    assertAfterZero(Estimator.WITTEN_BELL, (3 + 2 * 0.46) / 6, 2 * 0.26 / 6);
  }

  @Test
  void anwarsWittenBell() {
    // N = 4 events of T = 2 kinds, and Z = 3 kinds unseen: C / (N + T) and T / (Z (N + T)).
    assertAfterZero(Estimator.WITTEN_BELL_EVEN, 3 / 6.0, 2 / (3 * 6.0));
  }

  @Test
  void kneserNey() {
    // Pairs: n1 = 2, n2 = n3 = 1, so Y = 1/2 and D1 = 1/2; with n4 = 0, D3 falls back to 3/4.
    // Continuations 2, 1, 1: D1 = 1/2, D2 falls back to 3/4, and 7/4 is spread over five outcomes.
    double zero = (2 - 0.75 + 0.35) / 4;
    double two = (1 - 0.5 + 0.35) / 4;
    assertAfterZero(Estimator.KNESER_NEY, (3 - 0.75 + 1.25 * zero) / 4, 1.25 * two / 4);
  }

  @Test
  void deletedInterpolation() {
    // With itself deleted, each pair seen more than once is best told by its history: 5 of 7
    // events.
    assertAfterZero(
        Estimator.DELETED_INTERPOLATION, 5 / 7.0 * 3 / 4 + 2 / 7.0 * 4 / 7, 2 / 7.0 * 2 / 7);
  }

  @Test
  void goodTuringWithKatzsCutOff() {
    // Twelve outcomes seen once, four twice, one six times and three never: 26 events.
    NgramCounts counts = new NgramCounts(0, 20);
    IntStream.range(0, 17)
        .forEach(
            outcome -> counts.add(List.of(), outcome, outcome < 12 ? 1 : outcome < 16 ? 2 : 6));
    Distribution distribution = Estimator.GOOD_TURING.fit(counts);

    // d1 = (2 * 4/12 - 6 * 1/12) / (1 - 6 * 1/12) = 1/3, which frees 8 events for the unseen.
    assertThat(distribution.probability(List.of(), 0)).isCloseTo(1 / 3.0 / 26, within(1e-12));
    assertThat(distribution.probability(List.of(), 16)).isCloseTo(6 / 26.0, within(1e-12));
    assertThat(distribution.probability(List.of(), 19)).isCloseTo(8 / 26.0 / 3, within(1e-12));
  }

  @Property(seed = "1", tries = 400)
  void everyEstimatorSumsToOne(
      @ForAll Estimator estimator,
      @ForAll @Size(min = 3, max = 150) List<@IntRange(max = 4) Integer> sequence) {
    NgramCounts counts = new NgramCounts(2, 6);
    IntStream.range(2, sequence.size())
        .forEach(i -> counts.add(sequence.subList(i - 2, i), sequence.get(i), 1));
    Distribution distribution = estimator.fit(counts);

    for (int history = 0; history < 36; history++) {
      List<Integer> pair = List.of(history / 6, history % 6);
      assertThat(
              IntStream.range(0, 6)
                  .mapToDouble(outcome -> distribution.probability(pair, outcome))
                  .sum())
          .isCloseTo(1, within(1e-9));
    }
  }
}
