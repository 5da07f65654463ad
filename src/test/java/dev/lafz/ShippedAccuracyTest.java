package dev.lafz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.cli.Run;
import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.EntityCorpus;
import dev.lafz.lab.corpus.GoldText;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.SegmentedCorpus;
import dev.lafz.lab.corpus.SentenceSets;
import dev.lafz.lab.corpus.WordTestSets;
import dev.lafz.lab.eval.EntityScores;
import dev.lafz.lab.eval.Given;
import dev.lafz.lab.eval.GoldSet;
import dev.lafz.lab.eval.Layer;
import dev.lafz.lab.eval.LayerScores;
import dev.lafz.lab.eval.PosReports;
import dev.lafz.lab.eval.PosScores;
import dev.lafz.lab.eval.SentenceScores;
import dev.lafz.lab.eval.WordScores;
import dev.lafz.ner.EntityRecognizer;
import dev.lafz.pos.PosTagger;
import dev.lafz.segment.Level;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.sentence.Unmarked;
import dev.lafz.task.Pipeline;
import dev.lafz.task.Settings;
import dev.lafz.task.Task;
import dev.lafz.task.Tasks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The shipped models keep their figures. Those of varied text are taken on wild-dev, which is
 * model-labelled, so that mending a failure here never means tuning on wild-test.
 */
class ShippedAccuracyTest {
  private Path data;

  @BeforeEach
  void findData() {
    data = PublicData.folder();
  }

  private GoldSet wildDev() throws IOException {
    return GoldSet.read(data.resolve("evaluation-only/wild-dev.conllu"));
  }

  private static void assertFloors(GoldSet gold, Given given, Map<Layer, Double> floors)
      throws IOException {
    LayerScores scores =
        gold.score(
            new Pipeline(Settings.standard())::annotate, given, List.copyOf(floors.keySet()));

    assertThat(floors)
        .allSatisfy(
            (layer, floor) ->
                assertThat(100 * scores.total(layer).f1()).as(layer.title()).isGreaterThan(floor));
  }

  @Test
  void theWholePipelineFromRawText() throws IOException {
    assertFloors(
        wildDev(),
        Given.TEXT,
        Map.of(
            Layer.SENTENCES,
            90.0,
            Layer.WORDS,
            99.2,
            Layer.XPOS,
            94.2,
            Layer.UPOS,
            94.0,
            Layer.LEMMAS,
            97.2,
            Layer.FEATURES,
            89.6,
            Layer.UAS,
            82.2,
            Layer.LAS,
            77.8,
            Layer.ENTITIES,
            79.3));
  }

  @Test
  void theWholePipelineOnUdsTokens() throws IOException {
    assertFloors(
        GoldSet.udDev(data),
        Given.TOKENS,
        Map.of(Layer.UPOS, 90.8, Layer.LEMMAS, 90.0, Layer.UAS, 79.0, Layer.LAS, 70.0));
  }

  @ParameterizedTest
  @CsvSource({
    "sentences, unlt-svm, SENTENCES, 79.5",
    "words, durrani-bigram, WORDS, 96.0",
    "words, unlt-wt, WORDS, 90.5",
    "words, mukund, WORDS, 78.0",
    "words, zia-crf, WORDS, 85.0",
    "pos, CRF, XPOS, 87.0",
    "pos, T-HMM-KN-Suf-MA, XPOS, 85.0",
    "pos, MEn, XPOS, 79.5",
    "pos, MEn-Suf-MA, XPOS, 85.0",
    "entities, mukund-two-stage, ENTITIES, 55.0",
    "entities, mukund-rules, ENTITIES, 55.0"
  })
  void aPublishedMethodFromRawText(String task, String method, Layer layer, double floor)
      throws IOException {
    assertThat(100 * f1(Tasks.named(task), method, layer)).isGreaterThan(floor);
  }

  private <M> double f1(Task<M> task, String method, Layer layer) throws IOException {
    return wildDev().f1(task, task.shipped(method), layer);
  }

  @Test
  void words() throws IOException {
    WordSegmenter segmenter = WordSegmenter.shipped();
    List<List<String>> zia = SegmentedCorpus.zia(data, Part.TEST);
    WordScores.Gaps gaps = WordScores.gaps(segmenter, WordTestSets.unspaced(zia));

    assertThat(zia.size()).isBetween(820, 825);
    assertThat(gaps.words().f1()).isGreaterThan(0.991);
    assertThat(gaps.subWords().f1()).isGreaterThan(0.905);
    assertThat(
            WordScores.tokens(
                    segmenter.with(Level.COMPOUND),
                    WordTestSets.sparinglySpaced(zia),
                    GoldText::spans)
                .f1())
        .isGreaterThan(0.97);
    assertThat(
            WordScores.cutsInsideNames(
                segmenter, WordTestSets.udDev(data), Conllu.read(Conllu.udDev(data))))
        .isLessThan(10);
    assertThat(
            WordScores.tokens(
                    segmenter.with(Level.MORPHEME),
                    WordTestSets.summaryCorpus(data),
                    GoldText::pieces)
                .f1())
        .isGreaterThan(0.976);
  }

  @Test
  void sentences() throws IOException {
    List<GoldText> unmarked =
        SentenceSets.paragraphs(SentenceSets.partlyUnmarked(SentenceSets.udDev(data)));

    assertThat(
            SentenceScores.sentences(
                    SentenceSplitter.shipped(), List.of(GoldText.joining(SentenceSets.udDev(data))))
                .f1())
        .isGreaterThan(0.985);
    assertThat(
            SentenceScores.boundaries(SentenceSplitter.shipped().with(Unmarked.ON), unmarked).f1())
        .isGreaterThan(0.93);
  }

  @Test
  void partsOfSpeech() throws IOException {
    Map<String, PosScores> scores = PosReports.onPublicData(PosTagger.shipped(), data);

    assertThat(scores.get("magazine-test").sentences()).hasSize(582);
    assertThat(scores.get("magazine-test").accuracy()).isGreaterThan(0.96);
    assertThat(scores.get("unlt-test").accuracy()).isGreaterThan(0.858);
  }

  @Test
  void entities() throws IOException {
    EntityScores scores =
        EntityScores.onRawText(EntityRecognizer.shipped(), EntityCorpus.unerDev(data))
            .only(EntityScores.STANDARD_TYPES);

    assertThat(scores.total().f1()).isGreaterThan(0.85);
    assertThat(scores.byType().values()).hasSize(3).allMatch(score -> score.f1() > 0.7);
  }

  @ParameterizedTest
  @CsvSource({
    "pos-hmm, pos, T-HMM-KN-Suf-MA",
    "pos-crf, pos, CRF",
    "words-lattice, words, durrani-bigram"
  })
  void trainingRebuildsAShippedModelByteForByte(
      String model, String task, String method, @TempDir Path folder) {
    Path rebuilt = folder.resolve("model.lafz");

    assertThat(Run.of("train", task, "--method", method, "--data", data, "-o", rebuilt).status())
        .isZero();
    assertThat(rebuilt).hasSameBinaryContentAs(Path.of("models", model + ".lafz"));
  }
}
