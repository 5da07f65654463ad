package dev.lafz.ner.span;

import dev.lafz.lexicon.Vocabulary;
import dev.lafz.ner.Entity;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.ner.names.NameLists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * Puts other names in a sentence. A corpus repeats its few famous names, while what is hard to find
 * is the many that it holds once or never.
 */
final class Renamer {
  private record Pool(String type, int fold) {}

  /** The share of new names that come from the lists, and not from the labels. */
  private static final float FROM_LISTS = 0.4f;

  private static final int LONGEST_PERSON = 3;

  private final Vocabulary words;
  private final Map<Pool, List<List<String>>> labelled = new HashMap<>();
  private final Map<String, List<List<String>>> listed = new HashMap<>();

  Renamer(List<Lesson> lessons, NameLists lists, Vocabulary words) {
    this.words = words;
    for (Lesson lesson : lessons) {
      for (Entity name : lesson.names()) {
        labelled
            .computeIfAbsent(new Pool(name.type(), lesson.fold()), pool -> new ArrayList<>())
            .add(lesson.sentence().wordsOf(name));
      }
    }
    labelled.replaceAll((pool, names) -> names.stream().distinct().toList());
    Map.of(Entity.PERSON, "person", Entity.LOCATION, "place", Entity.ORGANIZATION, "organization")
        .forEach(
            (type, kind) ->
                listed.put(type, lists.ofKind(kind).stream().map(NameLists::keys).toList()));
  }

  Lesson renamed(Lesson lesson, Random random) {
    if (lesson.names().isEmpty() || !lesson.sentence().unsure().isEmpty()) {
      return lesson;
    }
    List<String> old = lesson.sentence().words();
    List<String> keys = new ArrayList<>();
    List<Entity> names = new ArrayList<>();
    int copied = 0;
    for (Entity name : lesson.names()) {
      keys.addAll(old.subList(copied, name.from()));
      int from = keys.size();
      keys.addAll(other(name, lesson.fold(), random));
      names.add(new Entity(from, keys.size(), name.type()));
      copied = name.to();
    }
    keys.addAll(old.subList(copied, old.size()));
    return Lesson.of(
        new EntitySentence(keys, names, Set.of(), lesson.sentence().weight()),
        words,
        lesson.fold());
  }

  /** A labelled name comes from the same fold, so that the fold's tally has not counted it. */
  private List<String> other(Entity name, int fold, Random random) {
    List<List<String>> list = listed.getOrDefault(name.type(), List.of());
    if (list.isEmpty() || random.nextFloat() >= FROM_LISTS) {
      return pick(labelled.getOrDefault(new Pool(name.type(), fold), List.of()), random);
    }
    List<String> keys = new ArrayList<>(pick(list, random));
    // The list of persons holds single given names and surnames.
    while (name.type().equals(Entity.PERSON)
        && keys.size() < Math.min(LONGEST_PERSON, name.to() - name.from())) {
      keys.addAll(pick(list, random));
    }
    return keys;
  }

  private static List<String> pick(List<List<String>> names, Random random) {
    return names.get(random.nextInt(names.size()));
  }
}
