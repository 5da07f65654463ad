package dev.lafz.lab.recipe;

import dev.lafz.io.TextReader;
import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.EntityCorpus;
import dev.lafz.lab.corpus.GoldConllu;
import dev.lafz.lab.corpus.LabelledText;
import dev.lafz.lab.corpus.NewsEntities;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.RawText;
import dev.lafz.lab.corpus.Treebank;
import dev.lafz.lab.corpus.TreebankEntities;
import dev.lafz.lab.corpus.UnltPosCorpus;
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
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers what the shipped recognizers learn from. */
public final class EntityRecipe {
  public static final String DATA =
      "news-entities, the treebank and the entities beside it (all model-labelled); model-written"
          + " sentences and names; name lists; UNLT-POS magazine train; unlabelled: text/, UNLT-ST"
          + " forum, IL-NER train and dev";

  /** The written sentences are few, and each stands for a whole kind. */
  private static final int WRITTEN_COPIES = 3;

  /** The kinds in our longer lists of names that have no built-in list. */
  private static final List<String> FURTHER_KINDS = List.of("blessing", "no-name");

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
   * Trains a method on the news. The default also learns from the rest of our labels, from longer
   * lists, and from the names that it finds in raw text.
   */
  public static EntityRecognizer train(
      String method, EntityTrainingData news, Path data, Progress progress) throws IOException {
    if (!method.equals("default")) {
      return EntityRecognizer.train(method, news, progress);
    }
    List<EntitySentence> labelled = new ArrayList<>();
    news.sentences().forEach(sentence -> labelled.add(sentence.opened()));
    for (Conllu.Block block : Treebank.sentences(data, Part.TRAIN, Part.DEV)) {
      labelled.add(
          new EntitySentence(block.column(Conllu.FORM), GoldConllu.entities(block)).opened());
    }
    Set<String> common = commonWords(labelled);
    for (LabelledText paragraph : TreebankEntities.read(data, Part.TRAIN, Part.DEV)) {
      labelled.addAll(withRepeatsDoubted(opened(paragraph), common));
    }
    Set<List<String>> seen = new HashSet<>();
    labelled.removeIf(sentence -> !seen.add(sentence.words()));
    List<List<String>> unlabelled = unlabelled(data);
    unlabelled.removeIf(words -> !seen.add(words));
    Collections.nCopies(WRITTEN_COPIES, written()).forEach(labelled::addAll);
    return EntityRecognizer.train(
        method,
        new EntityTrainingData(labelled, withKnownNames(news.lists()), news.tagged(), unlabelled),
        progress);
  }

  private static List<EntitySentence> opened(LabelledText text) {
    return text.tokenized().stream().map(EntitySentence::opened).toList();
  }

  /** Returns the words that stand outside names more often than inside. */
  private static Set<String> commonWords(List<EntitySentence> sentences) {
    Map<String, Integer> balance = new HashMap<>();
    for (EntitySentence sentence : sentences) {
      for (int i = 0; i < sentence.words().size(); i++) {
        balance.merge(sentence.words().get(i), sentence.typeAt(i).isEmpty() ? 1 : -1, Integer::sum);
      }
    }
    balance.values().removeIf(lead -> lead <= 0);
    return balance.keySet();
  }

  /**
   * Beside the treebank, a name was listed once and then marked wherever it stands in its
   * paragraph. So where a common word is marked more than once, any of those may be just the word.
   */
  static List<EntitySentence> withRepeatsDoubted(
      List<EntitySentence> paragraph, Set<String> common) {
    Map<List<String>, Long> marks =
        paragraph.stream()
            .flatMap(sentence -> sentence.entities().stream().map(sentence::wordsOf))
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    List<EntitySentence> sentences = new ArrayList<>();
    for (EntitySentence sentence : paragraph) {
      List<Entity> sure = new ArrayList<>();
      Set<Integer> unsure = new HashSet<>();
      for (Entity entity : sentence.entities()) {
        List<String> name = sentence.wordsOf(entity);
        if (name.size() == 1 && common.contains(name.get(0)) && marks.getOrDefault(name, 0L) > 1) {
          unsure.add(entity.from());
        } else {
          sure.add(entity);
        }
      }
      sentences.add(new EntitySentence(sentence.words(), sure, unsure, sentence.weight()));
    }
    return sentences;
  }

  /** IL-NER counts as raw text: its labels miss many names, and gained nothing. */
  private static List<List<String>> unlabelled(Path data) throws IOException {
    RawText raw = new RawText(data);
    List<String> lines = new ArrayList<>(raw.forum());
    for (String collection : RawText.COLLECTIONS) {
      lines.addAll(raw.collection(collection));
    }
    List<EntitySentence> sentences = new ArrayList<>();
    lines.forEach(line -> sentences.addAll(opened(new LabelledText(line, List.of()))));
    for (Part part : List.of(Part.TRAIN, Part.DEV)) {
      EntityCorpus.ilNer(data, part).forEach(sentence -> sentences.add(sentence.opened()));
    }
    return sentences.stream()
        .map(EntitySentence::words)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<EntitySentence> written() throws IOException {
    String name = "written-sentences.txt";
    return EntityCorpus.inline(Path.of(name), TextReader.resource(EntityRecipe.class, name))
        .stream()
        .flatMap(text -> opened(text).stream())
        .toList();
  }

  private static NameLists withKnownNames(NameLists lists) {
    List<String> lines = TextReader.resource(EntityRecipe.class, "known-names.txt");
    List<List<String>> longer = new ArrayList<>(lists.lists());
    for (int i = 0; i < NameLists.KINDS.size(); i++) {
      longer.set(
          i,
          Stream.concat(longer.get(i).stream(), NameLists.names(lines, NameLists.KINDS.get(i)))
              .toList());
    }
    FURTHER_KINDS.forEach(kind -> longer.add(NameLists.names(lines, kind).toList()));
    return new NameLists(longer, lists.places());
  }
}
