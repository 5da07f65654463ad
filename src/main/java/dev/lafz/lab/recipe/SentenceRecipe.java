package dev.lafz.lab.recipe;

import dev.lafz.lab.corpus.EntityCorpus;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.RawText;
import dev.lafz.lab.corpus.UnltPosCorpus;
import dev.lafz.lexicon.Lexicon;
import dev.lafz.lexicon.WordStatistics;
import dev.lafz.normalize.Keys;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.sentence.passage.SentenceTrainingData;
import dev.lafz.text.Script;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Gathers what the shipped sentence splitters learn from. */
public final class SentenceRecipe {
  public static final String DATA =
      "UNLT-ST training text; UNLT-POS train; IL-NER train; Common Voice; Makhzan";

  private static final Set<String> NON_FINAL_TAGS =
      Script.wordSet("NN NNP JJ SC PDM PRS CD OD FR Q CC");

  private SentenceRecipe() {}

  public static SentenceTrainingData read(Path data) throws IOException {
    RawText raw = new RawText(data);
    UnltPosCorpus tagged = new UnltPosCorpus(data);
    List<TaggedSentence> magazine = tagged.magazine(Part.TRAIN);
    List<List<String>> documents = new ArrayList<>();
    documents.add(
        raw.news().stream()
            .flatMap(
                line ->
                    SentenceSplitter.shipped("unlt-rules").split(line).stream()
                        .map(span -> span.of(line)))
            .toList());
    documents.add(
        magazine.stream()
            .map(sentence -> String.join(" ", sentence.words()).replace(Script.ZWNJ, ' '))
            .toList());
    documents.add(
        tagged.web().stream().map(sentence -> String.join(" ", sentence.words())).toList());
    documents.add(
        EntityCorpus.ilNer(data, Part.TRAIN).stream()
            .map(sentence -> String.join(" ", sentence.words()).replace('_', ' '))
            .toList());
    List<String> everyday = new ArrayList<>(raw.commonVoice());
    Collections.shuffle(everyday, new Random(1));
    documents.add(everyday);
    return new SentenceTrainingData(
        documents,
        WordStatistics.of(LexiconRecipe.makhzan(raw, Keys::key), 1, 2),
        Lexicon.shipped().classes(),
        nonFinalWords(magazine));
  }

  private static Set<String> nonFinalWords(List<TaggedSentence> corpus) {
    Map<String, Integer> balance = new HashMap<>();
    for (TaggedSentence sentence : corpus) {
      for (int i = 0; i < sentence.size(); i++) {
        balance.merge(
            Keys.key(sentence.words().get(i)),
            NON_FINAL_TAGS.contains(sentence.tags().get(i)) ? 1 : -1,
            Integer::sum);
      }
    }
    balance.values().removeIf(lead -> lead < 2);
    return balance.keySet();
  }
}
