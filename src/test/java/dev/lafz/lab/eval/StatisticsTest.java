package dev.lafz.lab.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  @Test
  void anovaMatchesATableWorkedOutOnPaper() {
    // Cell means 2, 4, 6, 12 around a grand mean of 6; each replicate lies 1 from its cell's mean.
    Anova anova = Anova.of(new double[][][] {{{1, 3}, {3, 5}}, {{5, 7}, {11, 13}}});

    assertThat(List.of(anova.rows(), anova.columns(), anova.interaction(), anova.residual()))
        .containsExactly(
            new Anova.Effect(72, 1),
            new Anova.Effect(32, 1),
            new Anova.Effect(8, 1),
            new Anova.Effect(8, 4));
    assertThat(anova.f(anova.rows())).isEqualTo(36);
    // F(1, 4) = 4 is t = 2 with four degrees of freedom.
    assertThat(anova.p(anova.interaction())).isCloseTo(0.1161, within(1e-4));
  }

  @Test
  void theBootstrapTellsASteadyLeadFromNoise() {
    List<Score> base = Collections.nCopies(100, new Score(8, 10, 10));
    PairedBootstrap steady =
        PairedBootstrap.of(
            IntStream.range(0, 100).mapToObj(i -> new Score(8 + i % 2, 10, 10)).toList(), base);
    PairedBootstrap noisy =
        PairedBootstrap.of(
            IntStream.range(0, 100).mapToObj(i -> new Score(i < 51 ? 9 : 7, 10, 10)).toList(),
            base);

    assertThat(steady.lead()).isEqualTo(0.05);
    assertThat(steady.p()).isLessThan(0.001);
    assertThat(noisy.p()).isGreaterThan(0.5);
    assertThat(noisy.low()).isNegative();
  }

  @Test
  void scoresCountExactMatches() {
    Score score = Score.of(List.of("a", "b"), List.of("a", "c", "d", "e"));

    assertThat(List.of(score.precision(), score.recall(), score.f1()))
        .containsExactly(0.5, 0.25, 1 / 3.0);
  }
}
