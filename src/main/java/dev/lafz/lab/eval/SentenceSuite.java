package dev.lafz.lab.eval;

import dev.lafz.lab.corpus.GoldText;
import dev.lafz.lab.corpus.SentenceSets;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.sentence.Unmarked;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The measures of sentence splitters. */
public final class SentenceSuite {
  private SentenceSuite() {}

  public static Suite<SentenceSplitter> ofPublicData(Path data) throws IOException {
    List<GoldText> ud = List.of(GoldText.joining(SentenceSets.udDev(data)));
    Map<String, Function<SentenceSplitter, String>> measures = new LinkedHashMap<>();
    measures.put(
        "UD dev: sentence F1",
        splitter -> Table.share(SentenceScores.sentences(splitter, ud).f1()));
    addBoundaries("unlt-st", SentenceSets.unltSt(data), measures);
    return new Suite<>("Sentences", measures, ud, SentenceSplitter::split);
  }

  public static Suite<SentenceSplitter> of(List<List<String>> documents) {
    List<String> sentences = documents.stream().flatMap(List::stream).toList();
    Map<String, Function<SentenceSplitter, String>> measures = new LinkedHashMap<>();
    addBoundaries("corpus", sentences, measures);
    return new Suite<>(
        "Sentences", measures, SentenceSets.paragraphs(sentences), SentenceSplitter::split);
  }

  private static void addBoundaries(
      String name,
      List<String> sentences,
      Map<String, Function<SentenceSplitter, String>> measures) {
    List<GoldText> marked = SentenceSets.paragraphs(sentences);
    List<GoldText> unmarked = SentenceSets.paragraphs(SentenceSets.partlyUnmarked(sentences));
    measures.put(
        name + ": boundary F1",
        splitter -> Table.share(SentenceScores.boundaries(splitter, marked).f1()));
    measures.put(
        name + "-unmarked, --unmarked on: boundary F1",
        splitter ->
            Table.share(SentenceScores.boundaries(splitter.with(Unmarked.ON), unmarked).f1()));
  }
}
