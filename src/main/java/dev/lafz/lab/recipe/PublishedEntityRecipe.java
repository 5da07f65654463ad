package dev.lafz.lab.recipe;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.GoldConllu;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.Treebank;
import dev.lafz.lab.corpus.UnltPosCorpus;
import dev.lafz.learn.Progress;
import dev.lafz.ner.EntityRecognizer;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.ner.names.EntityTrainingData;
import dev.lafz.ner.names.NameLists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Trains the shipped models of Mukund and Srihari's recognizers. As in the paper, one corpus has
 * only tags and another only entities.
 */
public final class PublishedEntityRecipe {

  private PublishedEntityRecipe() {}

  /** Names what a method is trained on. */
  public static String data(String method) {
    return "treebank entities (model-labelled)"
        + (method.equals("mukund-one-stage") ? "" : "; UNLT-POS magazine train; places");
  }

  public static EntityRecognizer train(String method, Path data, Progress progress)
      throws IOException {
    return EntityRecognizer.train(method, read(data, Part.TRAIN, Part.DEV), progress);
  }

  /** Reads the entities of some parts of the treebank, with the tagged corpus and the places. */
  public static EntityTrainingData read(Path data, Part... parts) throws IOException {
    return new EntityTrainingData(
        Treebank.sentences(data, parts).stream().map(PublishedEntityRecipe::entities).toList(),
        NameLists.builtInAnd(List.of()),
        new UnltPosCorpus(data).magazine(Part.TRAIN));
  }

  private static EntitySentence entities(Conllu.Block sentence) {
    return new EntitySentence(GoldConllu.keys(sentence), GoldConllu.entities(sentence));
  }
}
