package dev.lafz.morph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.recipe.FeatureRecipe;
import dev.lafz.learn.Progress;
import dev.lafz.pos.PosTag;
import dev.lafz.pos.PosTagger;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MorphTaggerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      لڑکے نے کتابیں پڑھیں ; 0 ; Case=Acc|Gender=Masc|Number=Sing
      لڑکے کھیل رہے ہیں ; 0 ; Case=Nom|Gender=Masc|Number=Plur
      لڑکے نے کتابیں پڑھیں ; 2 ; Case=Nom|Gender=Fem|Number=Plur
      لڑکے نے کتابیں پڑھیں ; 1 ; AdpType=Post
      اس کی پرانی کتابوں میں ; 1 ; AdpType=Post|Case=Acc|Gender=Fem|Number=Plur
      ہم کل لاہور جا رہے ہیں ; 5 ; Mood=Ind|Number=Plur|Person=1|Tense=Pres|VerbForm=Fin
      عائشہ صدیقی نے کہا ; 1 ; Case=Acc|Gender=Fem|Number=Sing
      مجھے دو سیب نہیں ملے ; 0 ; Case=Dat|Number=Sing|Person=1|PronType=Prs
      مجھے دو سیب نہیں ملے ; 1 ; NumType=Card
      مجھے دو سیب نہیں ملے ; 3 ; Polarity=Neg
      یہ کتاب کس نے لکھی ؟ ; 0 ; Case=Nom|Number=Sing|Person=3|PronType=Dem
      یہ کتاب کس نے لکھی ؟ ; 2 ; Case=Acc|Number=Sing|Person=3|PronType=Int
      یہ کتاب کس نے لکھی ؟ ; 5 ; _
      وہ کام کریں_گے ; 2 ; Gender=Masc|Mood=Ind|Number=Plur|Person=3|Tense=Fut|VerbForm=Fin
      """)
  void findsAWordsFeaturesInItsSentence(String sentence, int word, String features) {
    List<String> words = Sentences.words(sentence);

    assertThat(MorphTagger.shipped().features(words, PosTagger.shipped().tag(words)).get(word))
        .isEqualTo(features);
  }

  @Test
  void aTagThatIsNotUdsGivesNoFeatures() {
    assertThat(MorphTagger.shipped().features(List.of("کتاب"), List.of(new PosTag("N", "_"))))
        .containsExactly("_");
  }

  @Test
  void learnsAUsersFeaturesAndSurvivesSaving(@TempDir Path folder) throws IOException {
    List<Conllu.Block> corpus =
        Collections.nCopies(
                10,
                Sentences.conllu(
                    Conllu.FEATS,
                    "گھر/NOUN/Case=Obl میں/ADP/_",
                    "گھر/NOUN/Case=Dir گرا/VERB/Echo=No"))
            .stream()
            .flatMap(List::stream)
            .toList();
    FeatureRecipe.train(corpus, Progress.SILENT).save(folder.resolve("model"), "test");
    MorphTagger tagger = MorphTagger.load(folder.resolve("model").toString());

    assertThat(tagger.features(List.of("شہر", "میں"), tags("NOUN", "ADP")))
        .containsExactly("Case=Obl", "_");
    assertThat(tagger.features(List.of("پل", "گرا", "!"), tags("NOUN", "VERB", "PUNCT")))
        .containsExactly("Case=Dir", "Echo=No", "_");
  }

  private static List<PosTag> tags(String... coarse) {
    return Stream.of(coarse).map(tag -> new PosTag("_", tag)).toList();
  }

  @Test
  void anUnknownMethodIsRefused() {
    assertThatThrownBy(() -> MorphTagger.shipped("rules"))
        .hasMessageContaining("'rules'; choose default");
  }
}
