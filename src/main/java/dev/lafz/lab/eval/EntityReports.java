package dev.lafz.lab.eval;

import dev.lafz.lab.corpus.EntityCorpus;
import dev.lafz.lab.corpus.Part;
import dev.lafz.learn.Fold;
import dev.lafz.learn.Progress;
import dev.lafz.ner.EntityRecognizer;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.ner.names.EntityTrainingData;
import dev.lafz.text.Script;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables about entity recognizers. */
public final class EntityReports {
  private static final String[] COLUMNS = {"", "F1", "precision", "recall", "gold entities"};

  private static final Set<String> IL_NER_TYPES = Script.wordSet("PER LOC ORG NEN NETI NEAR");

  private EntityReports() {}

  public static Table onUner(EntityRecognizer recognizer, Path data) throws IOException {
    return byType("Entities in uner-dev, from raw text, exact spans", unerScores(recognizer, data));
  }

  public static Table shippedOnUner(Path data) throws IOException {
    Table table = new Table("Shipped recognizers on uner-dev", COLUMNS);
    for (String method : EntityRecognizer.methods()) {
      addRow(table, method, unerScores(EntityRecognizer.shipped(method), data).total());
    }
    return table;
  }

  private static EntityScores unerScores(EntityRecognizer recognizer, Path data)
      throws IOException {
    return EntityScores.onRawText(recognizer, EntityCorpus.unerDev(data))
        .only(EntityScores.STANDARD_TYPES);
  }

  /** Trains the default method on IL-NER's own six types, and scores it on the test file. */
  public static Table onIlNer(EntityTrainingData lists, Path data, Progress progress)
      throws IOException {
    List<EntitySentence> sentences = new ArrayList<>(EntityCorpus.ilNer(data, Part.TRAIN));
    sentences.addAll(EntityCorpus.ilNer(data, Part.DEV));
    EntityRecognizer recognizer =
        EntityRecognizer.train("default", lists.with(sentences), progress);
    return byType(
        "The default method trained on IL-NER train and dev, on its test file",
        EntityScores.onTokens(
                recognizer, EntityCorpus.ilNer(data, Part.TEST).stream().map(List::of).toList())
            .only(IL_NER_TYPES));
  }

  public static Table byType(String title, EntityScores scores) {
    Table table = new Table(title, COLUMNS);
    addRow(table, "all", scores.total());
    scores.byType().forEach((type, score) -> addRow(table, type, score));
    return table;
  }

  /** Trains every method on each fold, and pools the counts. */
  public static Table crossValidate(
      EntityTrainingData data, List<Fold<EntitySentence>> folds, Progress progress) {
    AtomicInteger done = new AtomicInteger();
    List<List<Score>> byFold =
        folds.parallelStream()
            .map(
                fold -> {
                  Function<String, EntityRecognizer> train =
                      method ->
                          EntityRecognizer.train(method, data.with(fold.rest()), Progress.SILENT);
                  EntityRecognizer bootstrapped = train.apply("mukund-bootstrap");
                  List<List<EntitySentence>> held = fold.held().stream().map(List::of).toList();
                  List<Score> scores =
                      Stream.of(
                              train.apply("default"),
                              train.apply("mukund-two-stage"),
                              bootstrapped,
                              bootstrapped.withRules(true))
                          .map(recognizer -> EntityScores.onTokens(recognizer, held).total())
                          .toList();
                  progress.report("Cross-validating", done.incrementAndGet(), folds.size());
                  return scores;
                })
            .toList();
    Table table = new Table("Recognizers in " + folds.size() + "-fold cross-validation", COLUMNS);
    List<String> methods = EntityRecognizer.methods();
    IntStream.range(0, methods.size())
        .forEach(
            i ->
                addRow(
                    table,
                    methods.get(i),
                    byFold.stream().map(scores -> scores.get(i)).reduce(Score.NONE, Score::plus)));
    return table;
  }

  private static void addRow(Table table, String name, Score score) {
    table.row(
        name,
        Table.share(score.f1()),
        Table.share(score.precision()),
        Table.share(score.recall()),
        score.gold());
  }
}
