package dev.lafz.learn.hashed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.learn.Progress;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class HashedCrfTest {
  private enum View {
    WORD
  }

  private static final Templates NEXT_WORD = Templates.of(View.class, "word+1");
  private static final int[][] PARTS = {{0}, {1}, {2}};

  @Property(tries = 50, seed = "1")
  void theTrellisFindsTheBestOfAllPaths(@ForAll long seed, @ForAll @IntRange(max = 5) int words) {
    Random random = new Random(seed);
    short[] transitions = new short[16];
    IntStream.range(0, transitions.length)
        .forEach(i -> transitions[i] = (short) random.nextInt(-60, 60));
    int[] behind = random.ints(3L * words, 0, 12).map(steps -> 4 * steps).toArray();
    Trellis trellis =
        new Trellis(
            new HashedCrf(NEXT_WORD, PARTS, 1, new byte[5], transitions),
            Templates.newViews(words, 1),
            words);
    for (int i = 0; i < behind.length; i++) {
      trellis.offer(Candidate.of(i % 3, behind[i]));
      if (i % 3 == 2) {
        trellis.advance();
      }
    }
    int best =
        IntStream.range(0, (int) Math.pow(3, words))
            .map(
                code ->
                    score(
                        IntStream.range(0, words)
                            .map(i -> code / (int) Math.pow(3, i) % 3)
                            .toArray(),
                        behind,
                        transitions))
            .max()
            .orElseThrow();

    assertThat(score(trellis.finish(), behind, transitions)).isEqualTo(best);
  }

  private static int score(int[] path, int[] behind, short[] transitions) {
    int score = 0;
    int previous = 3;
    for (int i = 0; i < path.length; previous = path[i++]) {
      score += transitions[4 * path[i] + previous] - behind[3 * i + path[i]];
    }
    return score + transitions[4 * 3 + previous];
  }

  @Test
  void aLabelIsLearntFromExamplesThatOnlyNarrowItDown() {
    int[] feature = {12345};
    int[] all = {0, 1, 2};
    List<Chain> chains =
        List.of(new int[] {0, 1}, new int[] {1, 2}).stream()
            .map(right -> Chain.alone(new Chain.Link(feature, new int[0], all, right), 1))
            .flatMap(chain -> Collections.nCopies(50, chain).stream())
            .toList();
    HashedCrf model =
        HashedCrfTrainer.train(
                chains,
                NEXT_WORD,
                Labels.of(List.of("a", "b", "c"), List::of, List::of),
                new HashedCrfTrainer.Settings(8, 0, 0, 0, 10),
                Progress.SILENT)
            .model();

    assertThat(model.candidates(feature, all, HashedCrf.UNIT)).containsExactly(Candidate.of(1, 0));
  }

  @Property(tries = 50, seed = "1")
  void aRecordTableFindsWhatItHoldsAndNothingElse(
      @ForAll Map<Long, Short> values, @ForAll long other) {
    SortedMap<Long, int[]> records = new TreeMap<>();
    values.forEach((key, value) -> records.put(key, new int[] {value}));
    RecordTable table = RecordTable.of(records);

    values.forEach((key, value) -> assertThat(table.value(table.find(key))).isEqualTo((int) value));
    assertThat(table.find(other) != RecordTable.ABSENT).isEqualTo(values.containsKey(other));
  }
}
