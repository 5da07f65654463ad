package dev.lafz.lab.recipe;

import dev.lafz.lab.corpus.UnltPosCorpus;
import dev.lafz.learn.Progress;
import dev.lafz.pos.PosTagger;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Trains the shipped HMM, MaxEnt and plain CRF taggers, on the clean part of UNLT's corpus. */
public final class PublishedPosRecipe {
  private PublishedPosRecipe() {}

  /** Names what a method is trained on. */
  public static String data(String method) {
    return "UNLT-POS magazine train and dev";
  }

  public static PosTagger train(String method, Path data, Progress progress) throws IOException {
    return PosTagger.train(
        method, new UnltPosCorpus(data).magazineWithoutTest(), List.of(), progress);
  }
}
