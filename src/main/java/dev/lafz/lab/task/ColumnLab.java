package dev.lafz.lab.task;

import dev.lafz.io.BadInputException;
import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.GoldConllu;
import dev.lafz.lab.corpus.Treebank;
import dev.lafz.lab.eval.Given;
import dev.lafz.lab.eval.GoldSet;
import dev.lafz.lab.eval.Layer;
import dev.lafz.lab.eval.Report;
import dev.lafz.lab.eval.Score;
import dev.lafz.lab.eval.Table;
import dev.lafz.learn.Fold;
import dev.lafz.learn.Progress;
import dev.lafz.task.Task;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Trains and measures a task that fills columns of CoNLL-U from the words and their tags. */
final class ColumnLab<M> extends Lab<M> {
  /**
   * How the task's one method is trained.
   *
   * @param data names what the shipped model learns from
   * @param check throws {@link IllegalArgumentException} for a sentence that cannot be learnt from
   */
  record Recipe<M>(
      String data,
      Shipped<M> shipped,
      BiFunction<List<Conllu.Block>, Progress, M> own,
      Consumer<Conllu.Block> check) {
    Recipe(String data, Shipped<M> shipped, BiFunction<List<Conllu.Block>, Progress, M> own) {
      this(data, shipped, own, sentence -> {});
    }
  }

  /** Trains on the public data. */
  interface Shipped<M> {
    M train(Path data, Progress progress) throws IOException;
  }

  private record Trial(String set, GoldSet gold, Given given) {
    String title() {
      return set + ", from " + given.title();
    }
  }

  private static final int USUAL_FOLDS = 5;
  private static final Flag<Integer> FOLDS =
      Flag.of(
          "--folds",
          "K",
          Integer.class,
          "Cross-validate on your corpus in K folds (default: 5, if no model is named).");

  private final String subject;
  private final Recipe<M> recipe;

  ColumnLab(Task<M> task, String subject, Recipe<M> recipe, Layer... layers) {
    super(task, layers);
    this.subject = subject;
    this.recipe = recipe;
  }

  @Override
  public Usage training() {
    return new Usage("A " + subject + ". A corpus is CoNLL-U.");
  }

  @Override
  public Trained<M> rebuild(String method, Request request) throws IOException {
    return new Trained<>(recipe.shipped().train(request.data(), request.progress()), recipe.data());
  }

  @Override
  public M train(String method, Request request) throws IOException {
    return recipe.own().apply(request.read(this::sentences), request.progress());
  }

  private List<Conllu.Block> sentences(Path file) throws IOException {
    List<Conllu.Block> sentences = GoldConllu.sentences(file);
    if (sentences.stream().noneMatch(layers().get(0)::isLabelledIn)) {
      throw new BadInputException(file, "holds no " + task());
    }
    try {
      sentences.stream().filter(layers().get(0)::isLabelledIn).forEach(recipe.check());
    } catch (IllegalArgumentException e) {
      throw new BadInputException(file, String.valueOf(e.getMessage()));
    }
    return sentences;
  }

  @Override
  public Usage evaluation() {
    return new Usage(
        "A " + subject + ", from raw text, gold tokens and gold tags. A corpus is CoNLL-U.");
  }

  @Override
  public void evaluate(M model, Request request, Report report) throws IOException {
    List<Trial> trials = new ArrayList<>();
    if (request.isPublic()) {
      addTrials("wild-test", GoldSet.wildTest(request.data()), trials);
      addTrials("UD dev", GoldSet.udDev(request.data()), trials);
    } else {
      addTrials("corpus", corpus(request), trials);
    }
    Table table = table("set", layers().stream().map(Layer::title));
    trials.forEach(trial -> table.row(cells(trial.title(), scores(model, trial))));
    report.add(table);
  }

  private GoldSet corpus(Request request) throws IOException {
    GoldSet gold = request.gold();
    if (!gold.layers().contains(layers().get(0))) {
      throw new BadInputException(request.corpus().get(0), "holds no " + task());
    }
    return gold;
  }

  private static void addTrials(String set, GoldSet gold, List<Trial> trials) {
    Stream.of(Given.values())
        .filter(given -> given.compareTo(gold.mostGiven()) <= 0)
        .forEachOrdered(given -> trials.add(new Trial(set, gold, given)));
  }

  @Override
  public Usage comparison() {
    return new Usage(
        "The shipped "
            + subject
            + " and model files, on the public test sets or on your CoNLL-U, where it also cross-validates a new one.",
        FOLDS);
  }

  @Override
  public void compare(List<String> chosen, Request request, Report report) throws IOException {
    Optional<Integer> folds = request.get(FOLDS);
    request.require(folds.isEmpty() || !request.isPublic(), "--folds needs a corpus");
    Map<String, M> models = request.models(task(), chosen);
    List<Trial> trials;
    if (request.isPublic()) {
      trials =
          List.of(
              new Trial("wild-test", GoldSet.wildTest(request.data()), Given.TEXT),
              new Trial("UD dev", GoldSet.udDev(request.data()), Given.TOKENS));
    } else {
      GoldSet gold = corpus(request);
      trials = List.of(new Trial("corpus", gold, gold.mostGiven()));
    }
    Table table =
        table(
            "model",
            trials.stream()
                .flatMap(
                    trial -> layers().stream().map(layer -> trial.title() + ": " + layer.title())));
    models.forEach(
        (name, model) ->
            table.row(
                cells(
                    name,
                    trials.stream().flatMap(trial -> scores(model, trial).stream()).toList())));
    if (!request.isPublic() && (folds.isPresent() || chosen.isEmpty())) {
      int count = folds.orElse(USUAL_FOLDS);
      table.row(
          cells(
              "trained on it, " + count + " folds",
              crossValidate(count, trials.get(0).given(), request)));
    }
    report.add(table, Report.Plot.BARS);
  }

  /** Returns each layer's counts, pooled over the folds. */
  private List<Score> crossValidate(int count, Given given, Request request) throws IOException {
    List<Score> pooled = new ArrayList<>(Collections.nCopies(layers().size(), Score.NONE));
    int done = 0;
    for (Fold<Conllu.Block> fold : request.folds(request.read(this::sentences), count)) {
      GoldSet held = new GoldSet(List.of(new Treebank.Paragraph("", "", fold.held())));
      List<Score> scores =
          scores(recipe.own().apply(fold.rest(), Progress.SILENT), new Trial("", held, given));
      for (int layer = 0; layer < pooled.size(); layer++) {
        pooled.set(layer, pooled.get(layer).plus(scores.get(layer)));
      }
      request.progress().report("Cross-validating", ++done, count);
    }
    return pooled;
  }

  private List<Score> scores(M model, Trial trial) {
    return layers().stream()
        .map(trial.gold().score(task(), model, trial.given(), layers())::total)
        .toList();
  }

  private Table table(String rows, Stream<String> columns) {
    return new Table(
        "F1 of " + task(), Stream.concat(Stream.of(rows), columns).toArray(String[]::new));
  }

  private static Object[] cells(String name, List<Score> scores) {
    return Stream.concat(Stream.of(name), scores.stream().map(Table::percentF1)).toArray();
  }
}
