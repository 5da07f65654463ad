package dev.lafz.pos.published;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.PublicData;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.UnltPosCorpus;
import dev.lafz.lab.eval.PosScores;
import dev.lafz.learn.Example;
import dev.lafz.learn.GisTrainer;
import dev.lafz.learn.LinearModel;
import dev.lafz.learn.Progress;
import dev.lafz.pos.PosTagger;
import dev.lafz.pos.tags.TaggedSentence;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedTaggersTest {
  private static double accuracy(String method, List<TaggedSentence> gold) {
    return PosScores.of(PosTagger.shipped(method), gold).accuracy();
  }

  @ParameterizedTest
  @ValueSource(strings = {"MEn", "MEn-Suf", "MEn-MA", "MEn-Suf-MA"})
  void maxEntBeatsTheBaseline(String method) throws IOException {
    List<TaggedSentence> test = new UnltPosCorpus(PublicData.folder()).magazine(Part.TEST);

    assertThat(accuracy(method, test)).isGreaterThan(accuracy("BL-MFT", test));
  }

  @Test
  void maxEntTagsANumberItNeverSaw() {
    assertThat(PosTagger.shipped("MEn").fineTags(List.of("وہ", "۲۵۰۱۹۷۳۴", "روپے", "لایا")).get(1))
        .isEqualTo("CD");
  }

  /** The first sentence of Anwar's table 1, whose words may come in nearly any order. */
  @ParameterizedTest
  @ValueSource(strings = {"MLE", "LaE", "Lid", "LiE", "WBE", "GT"})
  void anwarsSixEstimatorsTagHisSentence(String estimator) {
    List<String> words = List.of("بندر پیڑ کے اوپر بیٹھا ہے".split(" "));

    assertThat(PosTagger.shipped("B-HMM-" + estimator).fineTags(words).subList(2, 5))
        .containsExactly("PSP", "NN", "VBF");
  }

  @Test
  void theGaussianPriorHoldsBackAFeatureSeenOnce() {
    List<Example> examples =
        List.of(Example.of(new int[] {1}, true, 1), Example.of(new int[] {2}, false, 1));
    LinearModel.Scores scores = GisTrainer.train(examples, 2, 100, 1, Progress.SILENT).newScores();
    scores.add(1);

    // The best weight solves w = 1 - 1 / (1 + exp(-w)).
    assertThat((double) scores.odds() / LinearModel.UNIT).isBetween(0.395, 0.405);
  }
}
