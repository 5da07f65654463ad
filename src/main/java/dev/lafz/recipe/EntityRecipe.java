package dev.lafz.recipe;

import dev.lafz.corpus.EntityCorpus;
import dev.lafz.corpus.NewsEntities;
import dev.lafz.corpus.Part;
import dev.lafz.corpus.RawText;
import dev.lafz.corpus.UnltPosCorpus;
import dev.lafz.eval.EntityScores;
import dev.lafz.learn.Progress;
import dev.lafz.ner.Entity;
import dev.lafz.ner.EntityRecognizer;
import dev.lafz.ner.EntitySentence;
import dev.lafz.ner.EntityTrainingData;
import dev.lafz.ner.NameLists;
import dev.lafz.pos.TaggedSentence;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers what the shipped recognizers learn from. */
public final class EntityRecipe {
  public static final String DATA =
      "news-entities (model-labelled); IL-NER train; urduhack names; ICU place names; our lists; UNLT-POS magazine train";

  private static final float IL_NER_WEIGHT = Integer.getInteger("iw", 15) / 100f;

  private EntityRecipe() {}

  /** Reads the news entities of some parts, with the lists and the tagged corpus. */
  public static EntityTrainingData read(Path data, Part... parts) throws IOException {
    RawText raw = new RawText(data);
    List<TaggedSentence> magazine = new UnltPosCorpus(data).magazine(Part.TRAIN);
    List<List<String>> more =
        new ArrayList<>(
            List.of(raw.names("persons"), raw.names("locations"), raw.names("organizations")));
    if (!Boolean.getBoolean("nomag")) more.addAll(properAndCommonWords(magazine));
    if (Boolean.getBoolean("ill"))
      for (String type : List.of(Entity.PERSON, Entity.LOCATION)) {
        more.add(
            EntityCorpus.ilNer(data, Part.TRAIN).stream()
                .flatMap(
                    sentence ->
                        sentence.entities().stream()
                            .filter(entity -> entity.type().equals(type))
                            .map(
                                entity ->
                                    String.join(
                                        " ", sentence.words().subList(entity.from(), entity.to()))))
                .distinct()
                .toList());
      }
    NameLists lists = NameLists.builtInAnd(more);
    return new EntityTrainingData(
        NewsEntities.read(data, parts).stream().flatMap(text -> text.tokenized().stream()).toList(),
        lists,
        magazine);
  }

  /** Returns the words that a tagged corpus has as proper nouns, and those it has otherwise. */
  private static List<List<String>> properAndCommonWords(List<TaggedSentence> corpus) {
    List<Set<String>> lists = List.of(new TreeSet<>(), new TreeSet<>());
    for (TaggedSentence sentence : corpus) {
      for (int i = 0; i < sentence.size(); i++) {
        lists
            .get(sentence.tags().get(i).equals("NNP") ? 0 : 1)
            .addAll(NameLists.keys(sentence.words().get(i)));
      }
    }
    return lists.stream().map(List::copyOf).toList();
  }

  /**
   * Repeats the sentences with other names in them, so that the model meets many more than were
   * labelled.
   */
  private static List<EntitySentence> withOtherNames(EntityTrainingData news, RawText raw)
      throws IOException {
    Random random = new Random(1);
    List<String> people =
        Stream.concat(raw.names("persons").stream(), NameLists.builtIn("person").stream()).toList();
    List<List<String>> places = List.of(news.lists().places(), raw.names("locations"));
    Function<List<String>, String> any = names -> names.get(random.nextInt(names.size()));
    List<EntitySentence> copies = new ArrayList<>();
    for (int round = 0; round < Integer.getInteger("aug", 1); round++)
      for (EntitySentence sentence : news.sentences()) {
        List<String> words = new ArrayList<>(sentence.words());
        List<Entity> entities = new ArrayList<>();
        int shift = 0;
        for (Entity entity : sentence.entities()) {
          List<String> name = words.subList(entity.from() + shift, entity.to() + shift);
          int from = entity.from() + shift;
          if (entity.type().equals(Entity.PERSON) || (entity.type().equals(Entity.LOCATION))) {
            boolean person = entity.type().equals(Entity.PERSON);
            List<String> other =
                Stream.generate(() -> any.apply(person ? people : places.get(0)))
                    .limit(person ? Math.min(3, name.size()) : 1)
                    .toList();
            shift += other.size() - name.size();
            name.clear();
            name.addAll(other);
          }
          entities.add(new Entity(from, entity.to() + shift, entity.type()));
        }
        if (!entities.isEmpty()) {
          copies.add(
              new EntitySentence(words, entities, Set.of(), Integer.getInteger("aw", 60) / 100f));
        }
      }
    return copies;
  }

  /** Trains a method; the default also learns from IL-NER. */
  public static EntityRecognizer train(
      String method, EntityTrainingData news, Path data, Progress progress) throws IOException {
    if (method.equals("default"))
      news =
          news.with(
              Stream.concat(
                      news.sentences().stream(), withOtherNames(news, new RawText(data)).stream())
                  .toList());
    EntityRecognizer first = EntityRecognizer.train(method, news, progress);
    if (!method.equalsIgnoreCase("default") || IL_NER_WEIGHT == 0) {
      return first;
    }
    List<EntitySentence> sentences = new ArrayList<>(news.sentences());
    EntityCorpus.ilNer(data, Part.TRAIN)
        .forEach(sentence -> sentences.add(doubted(sentence.opened(), first)));
    return EntityRecognizer.train(method, news.with(sentences), progress);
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
