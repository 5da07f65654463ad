package dev.lafz.parse.linear;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.learn.Features;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LearnerTest {
  private static final int CHOICES = 7;
  private static final int EXAMPLES = 6_000;

  @Property(tries = 200, seed = "1")
  void lanesAddWithoutDisturbingEachOther(
      @ForAll @IntRange(min = -500_000, max = 500_000) int a,
      @ForAll @IntRange(min = -500_000, max = 500_000) int b) {
    long sum = Lanes.of(a, b, -a) + Lanes.of(b, -a, -b);
    assertThat(new int[] {Lanes.get(sum, 0), Lanes.get(sum, 1), Lanes.get(sum, 2)})
        .containsExactly(a + b, b - a, -a - b);
  }

  private static int[] features(int example) {
    return new int[] {Features.key(1, example), Features.key(2, example), Features.key(3, example)};
  }

  @Test
  void packedWeightsRememberWhatWasLearntAndIgnoreOtherFeatures() {
    Learner learner = new Learner();
    for (int i = 0; i < 12 * EXAMPLES; i++) {
      learner.learn(features(i % EXAMPLES), CHOICES, i % EXAMPLES % CHOICES, 2);
    }
    PackedWeights packed = learner.pack(20);
    int right = 0;
    int silent = 0;
    for (int example = 0; example < EXAMPLES; example++) {
      right += packed.best(features(example), CHOICES) == example % CHOICES ? 1 : 0;
      silent += packed.sum(features(EXAMPLES + example), 0) == 0 ? 1 : 0;
    }
    assertThat(right).isGreaterThan(EXAMPLES * 98 / 100);
    assertThat(silent).isGreaterThan(EXAMPLES * 98 / 100);
  }
}
