package dev.lafz.ner.names;

import dev.lafz.Internal;
import dev.lafz.ner.Entity;
import dev.lafz.normalize.Keys;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Words with the entities among them.
 *
 * @param unsure the words whose labels are not to be trusted
 * @param weight how much the sentence counts in training
 */
@Internal
public record EntitySentence(
    List<String> words, List<Entity> entities, Set<Integer> unsure, float weight) {
  public EntitySentence(List<String> words, List<Entity> entities) {
    this(words, entities, Set.of(), 1);
  }

  /** Returns the same with complex words opened and every word replaced by its look-up key. */
  public EntitySentence opened() {
    List<String> keys = new ArrayList<>();
    Set<Integer> stillUnsure = new HashSet<>();
    int[] starts = new int[words.size() + 1];
    for (int i = 0; i < words.size(); i++) {
      keys.addAll(Keys.pieces(Keys.key(words.get(i))));
      starts[i + 1] = keys.size();
      if (unsure.contains(i)) {
        IntStream.range(starts[i], starts[i + 1]).forEach(stillUnsure::add);
      }
    }
    return new EntitySentence(
        keys,
        entities.stream()
            .map(entity -> new Entity(starts[entity.from()], starts[entity.to()], entity.type()))
            .toList(),
        stillUnsure,
        weight);
  }

  public List<String> wordsOf(Entity entity) {
    return words.subList(entity.from(), entity.to());
  }

  /** Returns the type of the entity that holds a word, or the empty string. */
  public String typeAt(int word) {
    return entities.stream()
        .filter(entity -> entity.from() <= word && word < entity.to())
        .map(Entity::type)
        .findFirst()
        .orElse("");
  }
}
