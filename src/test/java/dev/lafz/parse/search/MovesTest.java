package dev.lafz.parse.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.lexicon.Lexicon;
import dev.lafz.normalize.Keys;
import dev.lafz.parse.label.Lifting;
import dev.lafz.parse.linear.Lanes;
import dev.lafz.parse.sentence.Sentence;
import dev.lafz.parse.sentence.Tag;
import dev.lafz.parse.sentence.Tree;
import dev.lafz.parse.sentence.WordTable;
import dev.lafz.text.Edition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class MovesTest {
  private static final WordTable TABLE = WordTable.learn(List.of(), Lexicon.shipped());

  private static Sentence sentence(List<String> tags) {
    return new Sentence(
        Keys.keys(Collections.nCopies(tags.size(), "لفظ"), Edition.CURRENT), tags, TABLE);
  }

  private static int[] randomTree(int size, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    int[] heads = new int[size];
    for (int i = 0; i < size; i++) {
      heads[order.get(i)] = i == 0 ? Tree.NO_HEAD : order.get(random.nextInt(i));
    }
    return heads;
  }

  @Property(tries = 300, seed = "1")
  void theOracleBuildsAnyLiftedTreeAtNoCost(
      @ForAll @IntRange(min = 1, max = 20) int size, @ForAll long seed) {
    int[] heads = Lifting.projective(randomTree(size, new Random(seed)));
    Moves moves = new Moves(sentence(Collections.nCopies(size, "NOUN")), 0, size, 0);
    Oracle oracle = new Oracle(heads);
    State state = moves.start();
    for (int step = 0; step < moves.length(); step++) {
      int move = oracle.move(state);
      assertThat(moves.legal(state) & 1 << move).isNotZero();
      assertThat(Lanes.get(oracle.costs(state), move)).isZero();
      state = moves.apply(state, move, 0);
    }
    int[] built = new int[size];
    moves.writeHeads(state, built);
    assertThat(built).isEqualTo(heads);
  }

  @Property(tries = 500, seed = "2")
  void anyLegalMovesEndInATreeThatKeepsItsLeaves(
      @ForAll @IntRange(min = 1, max = 12) int size, @ForAll long seed) {
    Random random = new Random(seed);
    List<String> tags =
        random.ints(size, 0, 3).mapToObj(draw -> draw == 0 ? "NOUN" : "ADP").toList();
    Moves moves = new Moves(sentence(tags), 0, size, Tag.ADP.bit());
    State state = moves.start();
    for (int step = 0; step < moves.length(); step++) {
      int legal = moves.legal(state);
      int[] choices =
          IntStream.range(0, State.MOVES).filter(move -> (legal & 1 << move) != 0).toArray();
      assertThat(choices).isNotEmpty();
      state = moves.apply(state, choices[random.nextInt(choices.length)], 0);
    }
    int[] heads = new int[size];
    moves.writeHeads(state, heads);
    assertThat(heads).containsOnlyOnce(Tree.NO_HEAD);
    assertThat(Arrays.stream(heads).filter(head -> head != Tree.NO_HEAD && tags.contains("NOUN")))
        .allMatch(head -> tags.get(head).equals("NOUN"));
  }
}
