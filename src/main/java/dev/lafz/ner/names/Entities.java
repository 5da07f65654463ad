package dev.lafz.ner.names;

import dev.lafz.ner.Entity;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Operations on the entities of a sentence. */
public final class Entities {
  private Entities() {}

  /**
   * Returns, in order, all of {@code first} and whichever of {@code second} overlap nothing taken.
   */
  public static List<Entity> merge(List<Entity> first, List<Entity> second) {
    List<Entity> merged = new ArrayList<>();
    BitSet taken = new BitSet();
    for (List<Entity> entities : List.of(first, second)) {
      for (Entity entity : entities) {
        if (IntStream.range(entity.from(), entity.to()).noneMatch(taken::get)) {
          merged.add(entity);
          taken.set(entity.from(), entity.to());
        }
      }
    }
    merged.sort(Comparator.comparingInt(Entity::from));
    return merged;
  }
}
