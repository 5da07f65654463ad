package dev.lafz.lab.eval;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.GoldText;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.SegmentedCorpus;
import dev.lafz.lab.corpus.WordTestSets;
import dev.lafz.segment.Level;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.task.Tasks;
import dev.lafz.text.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The measures of word segmenters. All are F1 scores but the count of harm done. */
public final class WordSuite {
  private final Map<String, Function<WordSegmenter, String>> measures = new LinkedHashMap<>();

  private WordSuite() {}

  public static Suite<WordSegmenter> ofPublicData(Path data) throws IOException {
    WordSuite suite = new WordSuite();
    List<GoldText> summary = WordTestSets.summaryCorpus(data);
    List<GoldText> ud = WordTestSets.udDev(data);
    List<Conllu.Block> treebank = Conllu.read(Conllu.udDev(data));
    suite.addWords("wild-test", GoldSet.wildTest(data));
    suite.addRetyped("zia-test", SegmentedCorpus.zia(data, Part.TEST));
    suite.addTokens(
        "summary-corpus: pieces at morpheme", summary, GoldText::pieces, Level.MORPHEME);
    suite.addTokens(
        "summary-corpus: words, best level",
        summary,
        GoldText::spans,
        Level.MORPHEME,
        Level.WORD,
        Level.COMPOUND);
    suite.addTokens(
        "unlt-wt: tokens at compound", WordTestSets.unltWt(data), GoldText::spans, Level.COMPOUND);
    suite.measures.put(
        "UD dev: cuts inside names per 10,000 tokens",
        segmenter ->
            String.format(
                Locale.ROOT, "%.1f", WordScores.cutsInsideNames(segmenter, ud, treebank)));
    return suite.timedOn(summary.stream().map(GoldText::text).toList());
  }

  public static Suite<WordSegmenter> of(GoldSet corpus) {
    WordSuite suite = new WordSuite();
    suite.addWords("corpus", corpus);
    return suite.timedOn(corpus.texts());
  }

  public static Suite<WordSegmenter> of(List<List<String>> sentences) {
    WordSuite suite = new WordSuite();
    List<GoldText> spaced = WordTestSets.spaced(sentences);
    suite.addRetyped("corpus", sentences);
    suite.addTokens(
        "corpus, all spaces: tokens at compound", spaced, GoldText::spans, Level.COMPOUND);
    return suite.timedOn(spaced.stream().map(GoldText::text).toList());
  }

  private Suite<WordSegmenter> timedOn(List<String> texts) {
    return new Suite<>("Words (F1)", measures, texts, WordSegmenter::segment);
  }

  private void addWords(String name, GoldSet gold) {
    measures.put(
        name + ": words", segmenter -> Table.share(gold.f1(Tasks.WORDS, segmenter, Layer.WORDS)));
  }

  private void addRetyped(String name, List<List<String>> sentences) {
    List<GoldText> unspaced = WordTestSets.unspaced(sentences);
    measures.put(
        name + ", no spaces: word",
        segmenter -> Table.share(WordScores.gaps(segmenter, unspaced).words().f1()));
    measures.put(
        name + ", no spaces: sub-word",
        segmenter -> Table.share(WordScores.gaps(segmenter, unspaced).subWords().f1()));
    addTokens(
        name + ", no space after non-joiners: tokens at compound",
        WordTestSets.sparinglySpaced(sentences),
        GoldText::spans,
        Level.COMPOUND);
  }

  private void addTokens(
      String name, List<GoldText> texts, Function<GoldText, List<Span>> gold, Level... levels) {
    measures.put(
        name,
        segmenter ->
            Table.share(
                Arrays.stream(levels)
                    .mapToDouble(
                        level -> WordScores.tokens(segmenter.with(level), texts, gold).f1())
                    .max()
                    .orElseThrow()));
  }
}
