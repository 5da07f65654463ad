package dev.lafz.lab.recipe;

import dev.lafz.lab.corpus.EntityCorpus;
import dev.lafz.lab.corpus.NewsEntities;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.RawText;
import dev.lafz.lab.corpus.UnltPosCorpus;
import dev.lafz.lab.eval.EntityScores;
import dev.lafz.learn.Progress;
import dev.lafz.ner.Entity;
import dev.lafz.ner.EntityRecognizer;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.ner.names.EntityTrainingData;
import dev.lafz.ner.names.NameLists;
import dev.lafz.normalize.Keys;
import dev.lafz.pos.tags.TaggedSentence;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers what the shipped recognizers learn from. */
public final class EntityRecipe {
  public static final String DATA =
      "news-entities (model-labelled); IL-NER train; name lists; UNLT-POS magazine train";

  private static final float IL_NER_WEIGHT = 0.15f;
  private static final float RENAMED_WEIGHT = 0.6f;
  private static final int LONGEST_MADE_UP_NAME = 3;

  private EntityRecipe() {}

  /** Reads the news entities of some parts, with the lists and the tagged corpus. */
  public static EntityTrainingData read(Path data, Part... parts) throws IOException {
    RawText raw = new RawText(data);
    List<TaggedSentence> magazine = new UnltPosCorpus(data).magazine(Part.TRAIN);
    List<List<String>> lists =
        new ArrayList<>(
            List.of(raw.names("persons"), raw.names("locations"), raw.names("organizations")));
    lists.addAll(properAndCommonWords(magazine));
    return new EntityTrainingData(
        NewsEntities.read(data, parts).stream().flatMap(text -> text.tokenized().stream()).toList(),
        NameLists.builtInAnd(lists),
        magazine);
  }

  /** Returns the words that a tagged corpus has as proper nouns, and those it has otherwise. */
  private static List<List<String>> properAndCommonWords(List<TaggedSentence> corpus) {
    List<Set<String>> lists = List.of(new TreeSet<>(), new TreeSet<>());
    for (TaggedSentence sentence : corpus) {
      for (int i = 0; i < sentence.size(); i++) {
        lists
            .get(sentence.tags().get(i).equals("NNP") ? 0 : 1)
            .addAll(Keys.pieces(Keys.key(sentence.words().get(i))));
      }
    }
    return lists.stream().map(List::copyOf).toList();
  }

  /**
   * Trains a method. The default also learns from the news with other names put in, and from
   * IL-NER.
   */
  public static EntityRecognizer train(
      String method, EntityTrainingData news, Path data, Progress progress) throws IOException {
    if (!method.equals("default")) {
      return EntityRecognizer.train(method, news, progress);
    }
    List<String> people =
        Stream.concat(
                new RawText(data).names("persons").stream(), NameLists.builtIn("person").stream())
            .toList();
    Random random = new Random(1);
    List<EntitySentence> sentences = new ArrayList<>(news.sentences());
    news.sentences().stream()
        .filter(sentence -> !sentence.entities().isEmpty())
        .forEachOrdered(
            sentence -> sentences.add(renamed(sentence, people, news.lists().places(), random)));
    EntityRecognizer first = EntityRecognizer.train(method, news.with(sentences), progress);
    EntityCorpus.ilNer(data, Part.TRAIN)
        .forEach(sentence -> sentences.add(doubted(sentence.opened(), first)));
    return EntityRecognizer.train(method, news.with(sentences), progress);
  }

  /** Swaps persons and places for others, so that the model meets many more than were labelled. */
  private static EntitySentence renamed(
      EntitySentence sentence, List<String> people, List<String> places, Random random) {
    List<String> words = new ArrayList<>(sentence.words());
    List<Entity> entities = new ArrayList<>();
    for (Entity entity : sentence.entities()) {
      int from = entity.from() + words.size() - sentence.words().size();
      List<String> name = words.subList(from, from + entity.to() - entity.from());
      if (!entity.type().equals(Entity.ORGANIZATION)) {
        List<String> pool = entity.type().equals(Entity.PERSON) ? people : places;
        int length =
            entity.type().equals(Entity.PERSON) ? Math.min(LONGEST_MADE_UP_NAME, name.size()) : 1;
        name.clear();
        IntStream.range(0, length).forEach(word -> name.add(pool.get(random.nextInt(pool.size()))));
      }
      entities.add(new Entity(from, from + name.size(), entity.type()));
    }
    return new EntitySentence(words, entities, Set.of(), RENAMED_WEIGHT);
  }

  /** IL-NER misses many names, so its "outside" is not believed where our own model sees one. */
  private static EntitySentence doubted(EntitySentence sentence, EntityRecognizer first) {
    List<Entity> labelled =
        sentence.entities().stream()
            .filter(entity -> EntityScores.STANDARD_TYPES.contains(entity.type()))
            .toList();
    Set<Integer> unsure = new HashSet<>();
    for (Entity found : first.find(sentence.words())) {
      IntStream.range(found.from(), found.to())
          .filter(word -> !EntityScores.STANDARD_TYPES.contains(sentence.typeAt(word)))
          .forEach(unsure::add);
    }
    return new EntitySentence(sentence.words(), labelled, unsure, IL_NER_WEIGHT);
  }
}
