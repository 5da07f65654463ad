package dev.lafz.lab.eval;

import dev.lafz.lab.corpus.GoldText;
import dev.lafz.lab.corpus.SentenceSets;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.sentence.Unmarked;
import dev.lafz.task.Tasks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The measures of sentence splitters. */
public final class SentenceSuite {
  private final Map<String, Function<SentenceSplitter, String>> measures = new LinkedHashMap<>();

  private SentenceSuite() {}

  public static Suite<SentenceSplitter> ofPublicData(Path data) throws IOException {
    SentenceSuite suite = new SentenceSuite();
    GoldSet ud = GoldSet.udDev(data);
    List<GoldText> unmarked =
        SentenceSets.paragraphs(SentenceSets.partlyUnmarked(SentenceSets.udDev(data)));
    suite.addSentences("wild-test", GoldSet.wildTest(data));
    suite.addSentences("UD dev", ud);
    suite.addBoundaries("UD dev-unmarked", unmarked, Unmarked.AUTO);
    suite.addBoundaries("UD dev-unmarked, --unmarked on", unmarked, Unmarked.ON);
    suite.addBoundaries(
        "unlt-st", SentenceSets.paragraphs(SentenceSets.unltSt(data)), Unmarked.AUTO);
    return suite.timedOn(ud.texts());
  }

  public static Suite<SentenceSplitter> of(GoldSet corpus) {
    SentenceSuite suite = new SentenceSuite();
    suite.addSentences("corpus", corpus);
    return suite.timedOn(corpus.texts());
  }

  public static Suite<SentenceSplitter> of(List<List<String>> documents) {
    SentenceSuite suite = new SentenceSuite();
    List<String> sentences = documents.stream().flatMap(List::stream).toList();
    List<GoldText> marked = SentenceSets.paragraphs(sentences);
    suite.addBoundaries("corpus", marked, Unmarked.AUTO);
    suite.addBoundaries(
        "corpus-unmarked, --unmarked on",
        SentenceSets.paragraphs(SentenceSets.partlyUnmarked(sentences)),
        Unmarked.ON);
    return suite.timedOn(marked.stream().map(GoldText::text).toList());
  }

  private Suite<SentenceSplitter> timedOn(List<String> texts) {
    return new Suite<>("Sentences", measures, texts, SentenceSplitter::split);
  }

  private void addSentences(String name, GoldSet gold) {
    measures.put(
        name + ": sentence F1",
        splitter -> Table.share(gold.f1(Tasks.SENTENCES, splitter, Layer.SENTENCES)));
  }

  private void addBoundaries(String name, List<GoldText> texts, Unmarked unmarked) {
    measures.put(
        name + ": boundary F1",
        splitter -> Table.share(SentenceScores.boundaries(splitter.with(unmarked), texts).f1()));
  }
}
