package dev.lafz.lab.recipe;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.RawText;
import dev.lafz.lab.corpus.Treebank;
import dev.lafz.lab.corpus.UnltPosCorpus;
import dev.lafz.learn.Progress;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.lexicon.WordStatistics;
import dev.lafz.normalize.Keys;
import dev.lafz.pos.tags.TagLexicon;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.sentence.passage.SentenceTrainingData;
import dev.lafz.sentence.published.UnltSvm;
import dev.lafz.text.Script;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Trains the shipped model of UNLT's SVM. */
public final class PublishedSentenceRecipe {
  /** The tags after which, the paper says, no sentence ends. */
  private static final Set<String> NON_FINAL_TAGS =
      Script.wordSet("NN NNP JJ SC PDM PRS CD OD FR Q CC");

  private PublishedSentenceRecipe() {}

  /** Names what a method is trained on. */
  public static String data(String method) {
    return method.equals("unlt-svm")
        ? "treebank (model-labelled); UNLT-POS magazine train; Makhzan"
        : "nothing";
  }

  /** Trains on sentences that have their marks, of which the method then drops a fifth. */
  public static SentenceSplitter train(String method, Path data, Progress progress)
      throws IOException {
    List<TaggedSentence> magazine = new UnltPosCorpus(data).magazine(Part.TRAIN);
    List<List<String>> documents =
        Stream.of(
                Treebank.sentences(data, Part.TRAIN, Part.DEV).stream().map(Conllu.Block::text),
                magazine.stream()
                    .map(sentence -> String.join(" ", sentence.words()).replace(Script.ZWNJ, ' ')))
            .map(sentences -> sentences.filter(UnltSvm::endsInMark).toList())
            .toList();
    return SentenceSplitter.train(
        method,
        new SentenceTrainingData(
            documents,
            WordStatistics.of(LexiconRecipe.makhzan(new RawText(data), Keys::key), 1, 2),
            WordClasses.none(),
            nonFinalWords(magazine)),
        progress);
  }

  private static Set<String> nonFinalWords(List<TaggedSentence> corpus) {
    TagLexicon lexicon = TagLexicon.of(corpus.stream().map(TaggedSentence::keyed).toList());
    int[] lead = new int[lexicon.words().size()];
    lexicon.forEach(
        (word, tag, count) ->
            lead[word] += NON_FINAL_TAGS.contains(lexicon.tagset().get(tag)) ? count : -count);
    return IntStream.range(0, lead.length)
        .filter(word -> lead[word] > 1)
        .mapToObj(lexicon.words()::word)
        .collect(Collectors.toSet());
  }
}
