package dev.lafz.lab.recipe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.ner.Entity;
import dev.lafz.ner.names.EntitySentence;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EntityRecipeTest {
  @Test
  void onlyACommonWordThatIsMarkedAgainIsDoubted() {
    Entity egypt = new Entity(0, 1, "LOC");
    Entity china = new Entity(2, 3, "LOC");
    List<EntitySentence> paragraph =
        List.of(
            new EntitySentence(
                List.of("مصر", "شام", "چین"), List.of(egypt, new Entity(1, 2, "LOC"), china)),
            new EntitySentence(
                List.of("مصر", "کل", "شام"), List.of(egypt, new Entity(2, 3, "LOC"))));

    List<EntitySentence> doubted = EntityRecipe.withRepeatsDoubted(paragraph, Set.of("شام", "چین"));

    assertThat(doubted)
        .extracting(EntitySentence::entities)
        .containsExactly(List.of(egypt, china), List.of(egypt));
    assertThat(doubted).extracting(EntitySentence::unsure).containsExactly(Set.of(1), Set.of(2));
  }
}
