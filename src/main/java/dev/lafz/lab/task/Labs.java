package dev.lafz.lab.task;

import dev.lafz.lab.eval.Layer;
import dev.lafz.lab.recipe.FeatureRecipe;
import dev.lafz.lab.recipe.LemmaRecipe;
import dev.lafz.lab.recipe.ParserRecipe;
import dev.lafz.task.Task;
import dev.lafz.task.Tasks;
import java.util.List;

/** The labs. */
public final class Labs {
  /** A lab for every task, in the order of the tasks. */
  public static final List<Lab<?>> ALL =
      List.of(
          new SentenceLab(),
          new WordLab(),
          new TagLab(),
          new ColumnLab<>(
              Tasks.LEMMAS,
              "lemmatizer",
              new ColumnLab.Recipe<>(LemmaRecipe.DATA, LemmaRecipe::train, LemmaRecipe::train),
              Layer.LEMMAS),
          new ColumnLab<>(
              Tasks.FEATURES,
              "feature tagger",
              new ColumnLab.Recipe<>(
                  FeatureRecipe.DATA, FeatureRecipe::train, FeatureRecipe::train),
              Layer.FEATURES),
          new ColumnLab<>(
              Tasks.TREES,
              "parser",
              new ColumnLab.Recipe<>(
                  ParserRecipe.DATA, ParserRecipe::train, ParserRecipe::train, ParserRecipe::tree),
              Layer.UAS,
              Layer.LAS),
          new EntityLab());

  private Labs() {}

  /** Returns the layers that some tasks are scored in. */
  public static List<Layer> layers(List<Task<?>> tasks) {
    return ALL.stream()
        .filter(lab -> tasks.contains(lab.task()))
        .flatMap(lab -> lab.layers().stream())
        .toList();
  }
}
