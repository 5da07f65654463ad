package dev.lafz.ner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.learn.Progress;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.ner.names.EntityTrainingData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EntityTrainingTest {
  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  @Test
  void aSmallCorpusOfOtherTypesTrainsAndSurvivesSaving(@TempDir Path folder) throws IOException {
    List<EntitySentence> corpus = new ArrayList<>();
    for (String fruit : words("آم سیب کیلا انار امرود تربوز")) {
      corpus.add(
          new EntitySentence(
              words("اس نے " + fruit + " کھایا ۔"), List.of(new Entity(2, 3, "FRUIT"))));
    }
    for (String day : words("پیر منگل بدھ جمعرات")) {
      corpus.add(
          new EntitySentence(
              words("وہ اگلے " + day + " کو آئے گا ۔"), List.of(new Entity(1, 3, "DAY"))));
    }
    EntityRecognizer trained =
        EntityRecognizer.train(
            "default", EntityTrainingData.of(List.of(corpus), List.of()), Progress.SILENT);
    trained.save(folder.resolve("own.lafz"), "a test");

    for (EntityRecognizer recognizer :
        List.of(trained, EntityRecognizer.load(folder.resolve("own.lafz").toString()))) {
      corpus.forEach(
          sentence -> assertThat(recognizer.find(sentence.words())).isEqualTo(sentence.entities()));
      assertThat(recognizer.find(words("اس نے خربوزہ کھایا ۔")))
          .containsExactly(new Entity(2, 3, "FRUIT"));
      assertThat(recognizer.find(words("وہ اگلے اتوار کو آئے گا ۔")))
          .containsExactly(new Entity(1, 3, "DAY"));
      assertThat(recognizer.find(List.of())).isEmpty();
    }
  }
}
