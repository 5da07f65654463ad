package dev.lafz.task;

import dev.lafz.morph.Lemmatizer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds lemmas. */
final class LemmaTask extends Task<Lemmatizer> {
  static final Omission NO_LEMMAS = new Omission("--no-lemmas", "Leave out lemmas and features.");

  LemmaTask(Task<?> tags) {
    super("lemmas", "UrduLemmatizer", "--lemmatizer", List.of(tags));
  }

  @Override
  public Optional<Omission> omission() {
    return Optional.of(NO_LEMMAS);
  }

  @Override
  Models<Lemmatizer> models() {
    return new Models<>(
        Lemmatizer.methods(), Lemmatizer::shipped, Lemmatizer::load, Lemmatizer::save);
  }

  @Override
  public Stage.BySentence stage(Lemmatizer model, Map<String, String> parameters) {
    return sentence -> {
      List<String> lemmas = model.lemmatize(sentence.words(), sentence.tags());
      sentence.setLemmas(sentence.hasLemmas() ? completed(sentence, lemmas) : lemmas);
    };
  }

  private static List<String> completed(AnnotatedSentence sentence, List<String> ours) {
    return IntStream.range(0, ours.size())
        .mapToObj(i -> Objects.requireNonNullElse(sentence.lemma(i), ours.get(i)))
        .toList();
  }

  @Override
  void erase(Document document) {
    document.sentences().forEach(sentence -> sentence.setLemmas(List.of()));
  }
}
