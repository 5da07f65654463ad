package dev.lafz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.cli.Run;
import dev.lafz.lab.corpus.EntityCorpus;
import dev.lafz.lab.corpus.GoldText;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.SegmentedCorpus;
import dev.lafz.lab.corpus.SentenceSets;
import dev.lafz.lab.corpus.WordTestSets;
import dev.lafz.lab.eval.EntityScores;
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
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shipped models keep their figures. The floors lie just under those in docs/accuracy.md. */
class ShippedAccuracyTest {
  private Path data;

  @BeforeEach
  void findData() {
    data = PublicData.folder();
  }

  @Test
  void words() throws IOException {
    WordSegmenter segmenter = WordSegmenter.shipped();
    List<List<String>> zia = SegmentedCorpus.zia(data, Part.TEST);
    WordScores.Gaps gaps = WordScores.gaps(segmenter, WordTestSets.unspaced(zia));

    assertThat(zia.size()).isBetween(820, 825);
    assertThat(gaps.words().f1()).isGreaterThan(0.991);
    assertThat(gaps.subWords().f1()).isGreaterThan(0.91);
    assertThat(
            WordScores.tokens(
                    segmenter.with(Level.COMPOUND),
                    WordTestSets.sparinglySpaced(zia),
                    GoldText::spans)
                .f1())
        .isGreaterThan(0.97);
    assertThat(
            WordScores.tokens(
                    segmenter.with(Level.TYPED), WordTestSets.udDev(data), GoldText::spans)
                .f1())
        .isGreaterThan(0.997);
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
        SentenceSets.paragraphs(SentenceSets.partlyUnmarked(SentenceSets.unltSt(data)));

    assertThat(
            SentenceScores.sentences(
                    SentenceSplitter.shipped(), List.of(GoldText.joining(SentenceSets.udDev(data))))
                .f1())
        .isGreaterThan(0.985);
    assertThat(
            SentenceScores.boundaries(SentenceSplitter.shipped().with(Unmarked.ON), unmarked).f1())
        .isGreaterThan(0.77);
  }

  @Test
  void partsOfSpeech() throws IOException {
    Map<String, PosScores> scores = PosReports.onPublicData(PosTagger.shipped(), data);

    assertThat(scores.get("magazine-test").sentences()).hasSize(582);
    assertThat(scores.get("magazine-test").accuracy()).isGreaterThan(0.966);
    assertThat(scores.get("unlt-test").accuracy()).isGreaterThan(0.869);
    assertThat(scores.get("UD dev, coarse tags").accuracy()).isGreaterThan(0.875);
  }

  @Test
  void entities() throws IOException {
    EntityScores scores =
        EntityScores.onRawText(EntityRecognizer.shipped(), EntityCorpus.unerDev(data))
            .only(EntityScores.STANDARD_TYPES);

    assertThat(scores.total().f1()).isGreaterThan(0.83);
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
