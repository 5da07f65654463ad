package dev.lafz.lab.recipe;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.LabelledText;
import dev.lafz.lab.corpus.NewsEntities;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.TaggedCorpus;
import dev.lafz.lab.corpus.Treebank;
import dev.lafz.lab.corpus.TreebankEntities;
import dev.lafz.lab.corpus.UnltPosCorpus;
import dev.lafz.learn.Progress;
import dev.lafz.pos.PosTagger;
import dev.lafz.pos.tags.HintedSentence;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.pos.tags.WordHint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Trains the shipped default tagger. A first one from the treebank, and a second from the magazine
 * stretch too, fill in the text that has only entities; the last learns from all three sources.
 */
public final class PosRecipe {
  public static final String DATA =
      "treebank, its entities, news-entities and word classes (all model-labelled); UNLT-POS magazine train and dev; lexicon";

  private static final String METHOD = "default";
  private static final float NAMES_WEIGHT = 0.4f;

  private PosRecipe() {}

  public static PosTagger train(Path data, Progress progress) throws IOException {
    return train(data, progress, Part.TRAIN, Part.DEV);
  }

  /**
   * Trains on only some parts of the treebank and the magazine, so that the rest can measure it.
   */
  public static PosTagger train(Path data, Progress progress, Part... parts) throws IOException {
    List<Conllu.Block> treebank = Treebank.sentences(data, parts);
    List<TaggedSentence> gold = new ArrayList<>(TaggedCorpus.of(treebank));
    List<WordHint> listed = listedWords();
    PosTagger first = PosTagger.train(METHOD, gold, List.of(), listed, progress);
    for (Part part : parts) {
      gold.addAll(new UnltPosCorpus(data).magazine(part));
    }
    PosTagger second = PosTagger.train(METHOD, gold, List.of(), listed, progress);
    NameHints names = new NameHints(first, second, treebank);
    List<LabelledText> texts = new ArrayList<>(TreebankEntities.read(data, Part.TRAIN, Part.DEV));
    texts.addAll(NewsEntities.read(data, Part.TRAIN, Part.DEV));
    List<HintedSentence> hints = new ArrayList<>();
    for (LabelledText text : texts) {
      NameHints.sentences(text)
          .forEach(sentence -> hints.add(names.hinted(sentence, NAMES_WEIGHT)));
    }
    for (TaggedSentence sentence : gold) {
      TaggedSentence keyed = sentence.keyed();
      hints.addAll(OtherTokens.opened(keyed));
      hints.addAll(OtherTokens.compounded(keyed));
    }
    gold.addAll(TaggedCorpus.of(OtherTokens.withFusedFutures(treebank)));
    return PosTagger.train(METHOD, gold, hints, listed, progress);
  }

  private static List<WordHint> listedWords() {
    Map<String, Set<String>> classes = new TreeMap<>();
    for (WordList.Entry entry : WordList.wordClasses()) {
      classes.computeIfAbsent(entry.key(), key -> new TreeSet<>()).add(entry.heading().get(0));
    }
    return classes.entrySet().stream()
        .map(word -> new WordHint(word.getKey(), word.getValue()))
        .toList();
  }
}
