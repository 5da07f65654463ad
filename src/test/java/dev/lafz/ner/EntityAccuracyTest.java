package dev.lafz.ner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.PublicData;
import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.EntityCorpus;
import dev.lafz.lab.corpus.GoldConllu;
import dev.lafz.lab.corpus.Treebank;
import dev.lafz.lab.eval.EntityScores;
import dev.lafz.ner.names.EntitySentence;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Floors a little below what the shipped recognizer reaches on the dev sets. */
class EntityAccuracyTest {
  @Test
  void newsLabelledByPeopleFromRawText() throws IOException {
    EntityScores scores =
        EntityScores.onRawText(
                EntityRecognizer.shipped(), EntityCorpus.unerDev(PublicData.folder()))
            .only(EntityScores.STANDARD_TYPES);

    assertThat(scores.total().f1()).isGreaterThan(0.85);
    assertThat(scores.byType().values()).hasSize(3).allMatch(score -> score.f1() > 0.79);
  }

  @Test
  void modelLabelledTextOfManyKindsOnItsOwnTokens() throws IOException {
    List<List<EntitySentence>> paragraphs =
        Treebank.paragraphs(PublicData.folder().resolve("evaluation-only/wild-dev.conllu")).stream()
            .map(
                paragraph ->
                    paragraph.sentences().stream().map(EntityAccuracyTest::labelled).toList())
            .toList();

    EntityScores scores = EntityScores.onTokens(EntityRecognizer.shipped(), paragraphs);

    assertThat(scores.total().f1()).isGreaterThan(0.79);
    assertThat(scores.byType().values()).hasSize(3).allMatch(score -> score.f1() > 0.71);
  }

  private static EntitySentence labelled(Conllu.Block sentence) {
    return new EntitySentence(sentence.column(Conllu.FORM), GoldConllu.entities(sentence));
  }
}
