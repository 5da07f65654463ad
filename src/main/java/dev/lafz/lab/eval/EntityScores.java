package dev.lafz.lab.eval;

import dev.lafz.lab.corpus.LabelledText;
import dev.lafz.ner.Entity;
import dev.lafz.ner.EntityRecognizer;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.segment.Segmentation;
import dev.lafz.segment.Word;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Exact-span scores for each entity type. */
public record EntityScores(SortedMap<String, Score> byType) {
  public static final Set<String> STANDARD_TYPES =
      Set.of(Entity.PERSON, Entity.LOCATION, Entity.ORGANIZATION);

  /** Scores a recognizer on documents of gold tokens. */
  public static EntityScores onTokens(
      EntityRecognizer recognizer, List<List<EntitySentence>> documents) {
    EntityScores scores = new EntityScores(new TreeMap<>());
    for (List<EntitySentence> document : documents) {
      List<List<Entity>> found =
          recognizer.findInDocument(document.stream().map(EntitySentence::words).toList());
      for (int s = 0; s < document.size(); s++) {
        scores.add(found.get(s), document.get(s).entities(), Entity::type);
      }
    }
    return scores;
  }

  /** Scores a recognizer on raw texts, behind the default splitter and segmenter. */
  public static EntityScores onRawText(EntityRecognizer recognizer, List<LabelledText> texts) {
    EntityScores scores = new EntityScores(new TreeMap<>());
    texts.forEach(
        text -> scores.add(names(recognizer, text.text()), text.names(), LabelledText.Name::type));
    return scores;
  }

  static List<LabelledText.Name> names(EntityRecognizer recognizer, String text) {
    List<Segmentation> sentences =
        SentenceSplitter.shipped().split(text).stream()
            .map(span -> WordSegmenter.shipped().segment(text, span.begin(), span.end()))
            .toList();
    List<List<Entity>> found =
        recognizer.findInDocument(sentences.stream().map(Segmentation::forms).toList());
    List<LabelledText.Name> names = new ArrayList<>();
    for (int s = 0; s < sentences.size(); s++) {
      List<Word> tokens = sentences.get(s).tokens();
      found
          .get(s)
          .forEach(
              entity ->
                  names.add(
                      new LabelledText.Name(
                          new Span(
                              tokens.get(entity.from()).begin(), tokens.get(entity.to() - 1).end()),
                          entity.type())));
    }
    return names;
  }

  private <T> void add(List<T> found, List<T> gold, Function<T, String> typeOf) {
    for (String type :
        Stream.concat(found.stream(), gold.stream()).map(typeOf).distinct().toList()) {
      Predicate<T> ofType = item -> typeOf.apply(item).equals(type);
      byType.merge(
          type,
          Score.of(found.stream().filter(ofType).toList(), gold.stream().filter(ofType).toList()),
          Score::plus);
    }
  }

  /** Returns the scores of some types only. */
  public EntityScores only(Set<String> types) {
    SortedMap<String, Score> kept = new TreeMap<>(byType);
    kept.keySet().retainAll(types);
    return new EntityScores(kept);
  }

  public EntityScores plus(EntityScores other) {
    SortedMap<String, Score> sum = new TreeMap<>(byType);
    other.byType.forEach((type, score) -> sum.merge(type, score, Score::plus));
    return new EntityScores(sum);
  }

  public Score total() {
    return byType.values().stream().reduce(Score.NONE, Score::plus);
  }
}
