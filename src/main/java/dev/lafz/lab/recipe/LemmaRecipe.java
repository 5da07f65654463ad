package dev.lafz.lab.recipe;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.TaggedCorpus;
import dev.lafz.lab.corpus.Treebank;
import dev.lafz.learn.Progress;
import dev.lafz.morph.Lemmatizer;
import dev.lafz.morph.words.Analysis;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Trains lemmatizers. */
public final class LemmaRecipe {
  public static final String DATA = "treebank and irregular forms (model-labelled); lexicon";

  private LemmaRecipe() {}

  /** Trains the shipped model. */
  public static Lemmatizer train(Path data, Progress progress) throws IOException {
    return onTreebank(Treebank.sentences(data, Part.TRAIN, Part.DEV), progress);
  }

  /** Trains as for the shipped model, on some of the treebank's sentences. */
  public static Lemmatizer onTreebank(List<Conllu.Block> sentences, Progress progress) {
    List<Conllu.Block> all = new ArrayList<>(sentences);
    all.addAll(OtherTokens.withFusedFutures(sentences));
    List<List<Analysis>> corpus =
        new ArrayList<>(TaggedCorpus.analyses(all, Conllu.LEMMA, "LEMMA"));
    for (WordList.Entry entry : WordList.irregularForms()) {
      String[] pair = entry.word().split(":", 2);
      corpus.add(List.of(Analysis.of(pair[0], entry.heading().get(0), pair[1])));
    }
    return Lemmatizer.train(corpus, progress);
  }

  /** Trains on a user's corpus, passing over the words that have no lemma. */
  public static Lemmatizer train(List<Conllu.Block> corpus, Progress progress) {
    return Lemmatizer.train(TaggedCorpus.analyses(corpus, Conllu.LEMMA, "LEMMA"), progress);
  }
}
