package dev.lafz.ner.span;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lafz.lexicon.KeyList;
import dev.lafz.normalize.Keys;
import dev.lafz.text.Edition;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SpansTest {
  @Property(tries = 50, seed = "1")
  void chancesAreThoseOfCountingEveryLabelling(@ForAll long seed) {
    Random random = new Random(seed);
    Spans spans = new Spans(4, 1);
    double[] weights = new double[10];
    for (int from = 0; from < 4; from++) {
      for (int to = from + 1; to <= 4; to++) {
        if (random.nextInt(3) > 0) {
          float score = 8 * random.nextFloat() - 4;
          weights[spans.size()] = Math.exp(score);
          spans.raise(spans.add(from, to), 0, score);
        }
      }
    }
    double total = 0;
    double[] shares = new double[spans.size()];
    for (int chosen = 0; chosen < 1 << spans.size(); chosen++) {
      double weight = 1;
      for (int span = 0, end = 0; span < spans.size(); span++) {
        if ((chosen >> span & 1) != 0) {
          weight *= spans.from(span) < end ? 0 : weights[span];
          end = spans.to(span);
        }
      }
      total += weight;
      for (int span = 0; span < spans.size(); span++) {
        shares[span] += weight * (chosen >> span & 1);
      }
    }

    double[] chances = spans.chances();

    for (int span = 0; span < spans.size(); span++) {
      assertThat(chances[span]).isCloseTo(shares[span] / total, within(1e-9));
    }
  }

  @Test
  void aLongRowOfSureNamesDoesNotOverflow() {
    Spans spans = new Spans(5000, 1);
    for (int word = 0; word < 5000; word++) {
      spans.raise(spans.add(word, word + 1), 0, 1000);
    }

    assertThat(spans.chances()[4999]).isCloseTo(1, within(1e-9));
  }

  @Test
  void siftingDropsTheUnlikelyAndNamesTheDoubtful() {
    Spans spans = new Spans(3, 1);
    spans.raise(spans.add(0, 1), 0, -5);
    spans.raise(spans.add(1, 2), 0, 5);
    spans.add(2, 3);

    assertThat(spans.sift(0.1f, 0.8f)).containsExactly(1);
    assertThat(spans.size()).isEqualTo(2);
    assertThat(spans.from(1)).isEqualTo(2);
    assertThat(spans.chances()[1]).isEqualTo(0.5);
  }

  @Test
  void aSurnameEchoesItsPersonButANameDoesNotEchoItself() {
    KeyList first = Keys.keys(List.of("جان", "زمبل", "آئے"), Edition.CURRENT);
    KeyList second = Keys.keys(List.of("آئے", "زمبل"), Edition.CURRENT);
    Echoes echoes = new Echoes(List.of("LOC", "PER"));
    echoes.hear(0, first, 0, 2, 1);
    Spans itself = new Spans(3, 2);
    itself.add(0, 2);
    Spans later = new Spans(2, 2);
    later.add(0, 1);
    later.add(1, 2);

    assertThat(echoes.support(0, first, itself)).isFalse();
    assertThat(echoes.support(1, second, later)).isTrue();
    double[] chances = later.chances();
    assertThat(chances[1]).isEqualTo(chances[0]);
    assertThat(chances[3]).isGreaterThan(2 * chances[2]);
  }

  @Property(tries = 50, seed = "1")
  void roundingRowsTwiceChangesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    float[][] rows = new float[1][8];
    for (int i = 0; i < 8; i++) {
      rows[0][i] = (float) random.nextGaussian();
    }

    float[][] once = PackedRows.of(rows).unpack(1);

    assertThat(once[0]).containsExactly(rows[0], within(0.07f));
    assertThat(PackedRows.of(once).unpack(1)).isDeepEqualTo(once);
  }
}
