package dev.lafz.ner.chain;

import dev.lafz.lexicon.KeyList;
import dev.lafz.ner.Entity;
import dev.lafz.ner.names.Entities;
import dev.lafz.text.Fingerprint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One name, one type in a document. A word of a person's full name is that person when it stands
 * alone, and a rare word found as a name twice is a name everywhere.
 */
public final class Consistency {
  private Consistency() {}

  public static List<List<Entity>> spread(
      List<KeyList> document, List<List<Entity>> found, Predicate<String> isRare) {
    Map<String, String> types = new HashMap<>();
    Map<String, String> lone = new HashMap<>();
    for (int s = 0; s < document.size(); s++) {
      for (Entity entity : found.get(s)) {
        List<String> name = document.get(s).subList(entity.from(), entity.to());
        if (name.size() == 1 && isRare.test(name.get(0))) {
          lone.merge(
              name.get(0),
              entity.type(),
              (first, again) -> types.computeIfAbsent(name.get(0), word -> first));
        } else if (entity.type().equals(Entity.PERSON) && name.size() > 1) {
          name.stream()
              .filter(word -> word.length() > 2 && isRare.test(word))
              .forEach(word -> types.put(word, Entity.PERSON));
        }
      }
    }
    if (types.isEmpty()) {
      return found;
    }
    long outlines =
        types.keySet().stream()
            .mapToLong(key -> outline(Fingerprint.of(key)))
            .reduce(0, (a, b) -> a | b);
    return IntStream.range(0, document.size())
        .mapToObj(s -> apply(types, outlines, document.get(s), found.get(s), isRare))
        .toList();
  }

  /** One bit for a word's fingerprint, which spares spelling out most words. */
  private static long outline(long print) {
    return 1L << (print * 0x9E3779B97F4A7C15L >>> 58);
  }

  private static List<Entity> apply(
      Map<String, String> types,
      long outlines,
      KeyList keys,
      List<Entity> found,
      Predicate<String> isRare) {
    List<Entity> echoes = new ArrayList<>();
    for (int from = 0, to = 1; from < keys.size(); from = to++) {
      String type = (outlines & outline(keys.print(from))) == 0 ? null : types.get(keys.get(from));
      while (Entity.PERSON.equals(type)
          && to < keys.size()
          && Entity.PERSON.equals(types.get(keys.get(to)))) {
        to++;
      }
      // Beside another rare word, this is probably part of some other name.
      if (type != null
          && (from == 0 || !isRare.test(keys.get(from - 1)))
          && (to == keys.size() || !isRare.test(keys.get(to)))) {
        echoes.add(new Entity(from, to, type));
      }
    }
    if (echoes.isEmpty()) {
      return found;
    }

    // Longer names stand; a single word yields to what the document says of it.
    return Entities.merge(
        Entities.merge(
            found.stream().filter(entity -> entity.to() - entity.from() > 1).toList(), echoes),
        found);
  }
}
