package dev.lafz.lab.recipe;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.TaggedCorpus;
import dev.lafz.lab.corpus.Treebank;
import dev.lafz.learn.Progress;
import dev.lafz.morph.Lemmatizer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Trains lemmatizers. */
public final class LemmaRecipe {
  public static final String DATA = "treebank (model-labelled); lexicon";

  private LemmaRecipe() {}

  /** Trains the shipped model. */
  public static Lemmatizer train(Path data, Progress progress) throws IOException {
    return train(Treebank.sentences(data, Part.TRAIN, Part.DEV), progress);
  }

  /** Trains on a user's corpus, passing over the words that have no lemma. */
  public static Lemmatizer train(List<Conllu.Block> corpus, Progress progress) {
    return Lemmatizer.train(TaggedCorpus.analyses(corpus, Conllu.LEMMA, "LEMMA"), progress);
  }
}
