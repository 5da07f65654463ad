package dev.lafz.task;

import dev.lafz.morph.Lemmatizer;
import java.io.IOException;
import java.nio.file.Path;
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
  public List<String> methods() {
    return Lemmatizer.methods();
  }

  @Override
  public Lemmatizer shipped(String method) {
    return Lemmatizer.shipped(method);
  }

  @Override
  public Lemmatizer load(String location) throws IOException {
    return Lemmatizer.load(location);
  }

  @Override
  public void save(Lemmatizer model, Path file, String data) throws IOException {
    model.save(file, data);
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
