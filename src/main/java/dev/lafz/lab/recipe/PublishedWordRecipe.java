package dev.lafz.lab.recipe;

import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.RawText;
import dev.lafz.lab.corpus.SegmentedCorpus;
import dev.lafz.lab.corpus.UnltPosCorpus;
import dev.lafz.learn.Progress;
import dev.lafz.lexicon.Lexicon;
import dev.lafz.normalize.Keys;
import dev.lafz.pos.tags.TagLexicon;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.segment.piece.WordMethod;
import dev.lafz.segment.training.WordTrainingData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Trains the shipped models of the published segmenters. */
public final class PublishedWordRecipe {
  /** UNLT's unigrams are full of run-together words, so their counts are halved and capped. */
  private static final int MAX_UNIGRAM_COUNT = 20;

  private static final int LISTED_NAME_COUNT = 3;

  private PublishedWordRecipe() {}

  /** Names what a method is trained on. */
  public static String data(String method) {
    return WordMethod.of(method) == WordMethod.ZIA_CRF
        ? "Zia train and dev"
        : "Zia train and dev; UNLT-POS magazine train; UNLT word lists; Makhzan; urduhack names; lexicon";
  }

  public static WordSegmenter train(String method, Path data, Progress progress)
      throws IOException {
    List<List<String>> zia = new ArrayList<>(SegmentedCorpus.zia(data, Part.TRAIN));
    zia.addAll(SegmentedCorpus.zia(data, Part.DEV));
    return WordSegmenter.train(
        method,
        WordMethod.of(method) == WordMethod.ZIA_CRF
            ? WordTrainingData.of(zia, List.of())
            : withLists(zia, data),
        progress);
  }

  private static WordTrainingData withLists(List<List<String>> zia, Path data) throws IOException {
    RawText raw = new RawText(data);
    List<TaggedSentence> magazine =
        new UnltPosCorpus(data).magazine(Part.TRAIN).stream().map(TaggedSentence::keyed).toList();
    return new WordTrainingData(
        zia,
        magazine.stream().map(TaggedSentence::words).toList(),
        Lexicon.shipped(),
        raw.runTogether(),
        listedWords(raw),
        raw.multiwords(),
        List.of(),
        personNames(raw, TagLexicon.of(magazine)));
  }

  /** The papers' dictionaries hold names too. */
  private static Map<String, Integer> listedWords(RawText raw) throws IOException {
    Map<String, Integer> counts = new HashMap<>();
    for (String list : List.of("persons", "locations", "organizations")) {
      raw.names(list).forEach(name -> counts.put(name, LISTED_NAME_COUNT));
    }
    for (String[] row : raw.unltUnigrams()) {
      int count = Math.min(Integer.parseInt(row[1]) / 2, MAX_UNIGRAM_COUNT);
      counts.merge(Keys.key(row[0]), count, Math::max);
    }
    counts.keySet().removeIf(key -> !Keys.isPlain(key, 0, key.length()));
    return counts;
  }

  /** The list is noisy, so words that the tagged corpus mostly uses otherwise are left out. */
  private static Set<String> personNames(RawText raw, TagLexicon tagged) throws IOException {
    int proper = tagged.index("NNP");
    return raw.names("persons").stream()
        .filter(
            name -> {
              int word = tagged.words().id(name);
              return 3 * tagged.count(word, proper) >= tagged.count(word);
            })
        .collect(Collectors.toSet());
  }
}
