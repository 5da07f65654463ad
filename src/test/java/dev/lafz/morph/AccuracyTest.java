package dev.lafz.morph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.PublicData;
import dev.lafz.lab.corpus.Conllu;
import dev.lafz.normalize.Keys;
import dev.lafz.pos.PosTag;
import dev.lafz.pos.PosTagger;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Floors on gold tokens that no model saw, with the shipped tagger's tags. */
class AccuracyTest {
  private static List<Conllu.Block> wild = List.of();

  @BeforeAll
  static void readTheModelLabelledDevSet() throws IOException {
    wild = Conllu.read(PublicData.folder().resolve("evaluation-only/wild-dev.conllu"));
  }

  private static double accuracy(
      List<Conllu.Block> gold,
      int column,
      Function<List<String>, List<String>> annotator,
      UnaryOperator<String> compared) {
    int right = 0;
    int all = 0;
    for (Conllu.Block sentence : gold) {
      List<String> found = annotator.apply(sentence.column(Conllu.FORM));
      for (int i = 0; i < found.size(); i++, all++) {
        right +=
            compared.apply(found.get(i)).equals(compared.apply(sentence.words().get(i).get(column)))
                ? 1
                : 0;
      }
    }
    return 100.0 * right / all;
  }

  private static List<PosTag> tags(List<String> words) {
    return PosTagger.shipped().tag(words);
  }

  private static List<String> coarseTags(List<String> words) {
    return tags(words).stream().map(PosTag::coarse).toList();
  }

  @Test
  void tags() {
    assertThat(accuracy(wild, Conllu.XPOS, PosTagger.shipped()::fineTags, tag -> tag))
        .isGreaterThan(94.6);
    assertThat(accuracy(wild, Conllu.UPOS, AccuracyTest::coarseTags, tag -> tag))
        .isGreaterThan(94.4);
  }

  @Test
  void coarseTagsAgainstUdsAnnotators() throws IOException {
    List<Conllu.Block> gold = Conllu.read(Conllu.udDev(PublicData.folder()));

    assertThat(accuracy(gold, Conllu.UPOS, AccuracyTest::coarseTags, tag -> tag))
        .isGreaterThan(90.7);
  }

  @Test
  void lemmas() {
    assertThat(
            accuracy(
                wild,
                Conllu.LEMMA,
                words -> Lemmatizer.shipped().lemmatize(words, tags(words)),
                Keys::key))
        .isGreaterThan(97.8);
  }

  @Test
  void features() {
    // The set leaves out the features that a lemma decides.
    UnaryOperator<String> labelled =
        features -> features.replaceAll("\\w+Type=\\w+|Polarity=Neg|[|_]", "");

    assertThat(
            accuracy(
                wild,
                Conllu.FEATS,
                words -> MorphTagger.shipped().features(words, tags(words)),
                labelled))
        .isGreaterThan(90.3);
  }
}
