package dev.lafz.task;

import dev.lafz.ner.Entity;
import dev.lafz.ner.EntityRecognizer;
import dev.lafz.ner.Gazetteer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds named entities. */
final class EntityTask extends Task<EntityRecognizer> {
  private static final Option GAZETTEER =
      Option.ofFile(
          "--gazetteer", "gazetteerLocation", "Names of your own: a name and a type on each line.");

  EntityTask(Task<?> words) {
    super("entities", "UrduNamedEntityRecognizer", "--recognizer", List.of(words));
  }

  @Override
  public Optional<Omission> omission() {
    return Optional.of(new Omission("--no-entities", "Leave out named entities."));
  }

  @Override
  public List<Option> options() {
    return List.of(GAZETTEER);
  }

  @Override
  Models<EntityRecognizer> models() {
    return new Models<>(
        EntityRecognizer.methods(),
        EntityRecognizer::shipped,
        EntityRecognizer::load,
        EntityRecognizer::save);
  }

  @Override
  public Stage stage(EntityRecognizer model, Map<String, String> parameters) throws IOException {
    String names = parameters.get(GAZETTEER.parameter());
    EntityRecognizer recognizer = names == null ? model : model.with(Gazetteer.load(names));
    return document -> {
      if (!document.hasEntityLayer()) {
        recognize(recognizer, document.sentences());
        document.setEntityLayer(true);
      }
    };
  }

  private static void recognize(EntityRecognizer recognizer, List<AnnotatedSentence> sentences) {
    List<List<String>> words = new ArrayList<>(sentences.size());
    for (AnnotatedSentence sentence : sentences) {
      words.add(sentence.words());
    }
    List<List<Entity>> found = recognizer.findInDocument(words);
    for (int s = 0; s < sentences.size(); s++) {
      sentences.get(s).setEntities(found.get(s));
    }
  }

  @Override
  void erase(Document document) {
    document.sentences().forEach(sentence -> sentence.setNames(List.of()));
    document.setEntityLayer(false);
  }
}
