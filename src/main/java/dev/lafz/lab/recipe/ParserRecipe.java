package dev.lafz.lab.recipe;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.Treebank;
import dev.lafz.learn.Progress;
import dev.lafz.parse.DependencyParser;
import dev.lafz.parse.sentence.Tree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Trains the shipped parser, or one on a user's treebank. */
public final class ParserRecipe {
  /** Names what the shipped model is trained on. */
  public static final String DATA = "treebank train and dev (model-labelled); lexicon";

  private static final int FEATS = 5;
  private static final int HEAD = 6;
  private static final int DEPREL = 7;

  private ParserRecipe() {}

  public static DependencyParser train(Path data, Progress progress) throws IOException {
    return train(Treebank.sentences(data, Part.TRAIN, Part.DEV), progress);
  }

  /**
   * Trains on the sentences that have heads, and passes over those that have none.
   *
   * @throws IllegalArgumentException if no sentence has heads, or one's heads make no tree
   */
  public static DependencyParser train(List<Conllu.Block> corpus, Progress progress) {
    List<Tree> trees =
        corpus.stream()
            .filter(block -> !block.column(HEAD).stream().allMatch("_"::equals))
            .map(ParserRecipe::tree)
            .toList();
    if (trees.isEmpty()) {
      throw new IllegalArgumentException("no sentence has a tree: the HEAD column is empty");
    }
    return DependencyParser.train(trees, progress);
  }

  /**
   * Returns the tree of a sentence.
   *
   * @throws IllegalArgumentException if its heads make none
   */
  public static Tree tree(Conllu.Block block) {
    try {
      return new Tree(block.words().stream().map(ParserRecipe::word).toList());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "the sentence at line " + block.line() + ": " + e.getMessage(), e);
    }
  }

  private static Tree.Word word(List<String> cells) {
    if (!cells.get(HEAD).matches("[0-9]{1,9}")) {
      throw new IllegalArgumentException("the head of word " + cells.get(0) + " is not a number");
    }
    return new Tree.Word(
        cells.get(Conllu.FORM),
        cells.get(Conllu.LEMMA),
        cells.get(Conllu.UPOS),
        cells.get(FEATS),
        Integer.parseInt(cells.get(HEAD)) - 1,
        cells.get(DEPREL));
  }
}
