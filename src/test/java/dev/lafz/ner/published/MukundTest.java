package dev.lafz.ner.published;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.learn.Progress;
import dev.lafz.ner.Entity;
import dev.lafz.ner.EntityRecognizer;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.ner.names.EntityTrainingData;
import dev.lafz.pos.tags.TaggedSentence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The corrections and rules of Mukund and Srihari's sections 4.2 to 4.4. */
class MukundTest {
  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  private static List<Entity> ruled(String words, String tags, Entity... found) {
    return MukundRules.apply(
        new TaggedSentence(words(words), words(tags)),
        List.of(found),
        MukundRules.table(List.of("لاہور")));
  }

  @Test
  void theBootstrapMendsNamesTheMarkersOnBothSidesAndNumbers() {
    EntitySentence sentence =
        new EntitySentence(
            words("میں بینک آف پنجاب کی 00 شاخیں کی"), List.of(new Entity(1, 4, "ORG")));

    assertThat(Bootstrap.correct(words("PRP NN PRE JJ VBF NN NN VBF"), sentence).tags())
        .isEqualTo(words("PSP NNP NNP NNP PSP CD NN VBF"));
  }

  @Test
  void anInstitutionAfterNounsIsAnOrganization() {
    assertThat(ruled("کل سندھ ہائی کورٹ نے", "NN NNP NN NN PSP"))
        .containsExactly(new Entity(1, 4, "ORG"));
    assertThat(ruled("وہ کورٹ گیا", "PRP NN VBF")).isEmpty();
  }

  @Test
  void anArmyAfterAProperNounIsAnOrganization() {
    assertThat(ruled("پاکستان آرمی نے", "NNP NN PSP")).containsExactly(new Entity(0, 2, "ORG"));
    assertThat(ruled("بڑی آرمی نے", "JJ NN PSP")).isEmpty();
  }

  @Test
  void aListedPlaceBeforeACaseMarkerIsALocation() {
    assertThat(ruled("لاہور میں", "NN PSP", new Entity(0, 1, "PER")))
        .containsExactly(new Entity(0, 1, "LOC"));
    assertThat(ruled("لاہور قلندرز", "NN NN")).isEmpty();
  }

  @Test
  void soIsAProperNounThatEndsLikeAPlace() {
    assertThat(ruled("خیرپور میں", "NNP PSP")).containsExactly(new Entity(0, 1, "LOC"));
    assertThat(ruled("بھرپور میں", "JJ PSP")).isEmpty();
  }

  @Test
  void theOneStageModelNeedsNoTagger(@TempDir Path folder) throws IOException {
    EntitySentence sentence =
        new EntitySentence(words("وہ لاہور گیا"), List.of(new Entity(1, 2, "LOC")));
    Path file = folder.resolve("one.lafz");
    EntityRecognizer.train(
            "mukund-one-stage",
            EntityTrainingData.of(List.of(Collections.nCopies(5, sentence)), List.of()),
            Progress.SILENT)
        .save(file, "a test");

    assertThat(EntityRecognizer.load(file.toString()).find(words("وہ ملتان گیا")))
        .isEqualTo(sentence.entities());
    assertThat(Files.size(file)).isLessThan(2000);
  }
}
