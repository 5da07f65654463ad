package dev.lafz.ner.names;

import dev.lafz.learn.Example;
import dev.lafz.ner.Entity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Numbers the BIO labels of some entity types: 0 is outside, then begin and inside for each type.
 */
public record Bio(List<String> types) {
  public static final int OUTSIDE = 0;

  public static Bio of(List<EntitySentence> sentences) {
    return new Bio(
        sentences.stream()
            .flatMap(sentence -> sentence.entities().stream())
            .map(Entity::type)
            .distinct()
            .sorted()
            .toList());
  }

  public int labels() {
    return 2 * types.size() + 1;
  }

  public static boolean begins(int label) {
    return label % 2 == 1;
  }

  /** Makes a training example, in which an unsure word may take any label. */
  public Example example(EntitySentence sentence, int[][] features) {
    int[][] labels = new int[features.length][];
    Arrays.fill(labels, new int[] {OUTSIDE});
    for (Entity entity : sentence.entities()) {
      int begin = 2 * types.indexOf(entity.type()) + 1;
      Arrays.fill(labels, entity.from(), entity.to(), new int[] {begin + 1});
      labels[entity.from()] = new int[] {begin};
    }
    sentence.unsure().forEach(word -> labels[word] = IntStream.range(0, labels()).toArray());
    return new Example(features, labels, sentence.weight());
  }

  /** Reads entities off labels; an inside label that continues nothing begins an entity. */
  public List<Entity> entities(int[] labels) {
    List<Entity> entities = new ArrayList<>();
    for (int from = 0, to = 1; from < labels.length; from = to++) {
      if (labels[from] != OUTSIDE) {
        int type = (labels[from] - 1) / 2;
        while (to < labels.length && labels[to] == 2 * type + 2) {
          to++;
        }
        entities.add(new Entity(from, to, types.get(type)));
      }
    }
    return entities;
  }
}
