package dev.lafz.lab.eval;

import dev.lafz.lab.corpus.EntityCorpus;
import dev.lafz.lab.corpus.Part;
import dev.lafz.learn.Fold;
import dev.lafz.learn.Progress;
import dev.lafz.ner.EntityRecognizer;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.ner.names.EntityTrainingData;
import dev.lafz.task.Tasks;
import dev.lafz.text.Script;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/** The tables about entity recognizers. */
public final class EntityReports {
  private static final String[] COLUMNS = {"", "F1", "precision", "recall", "gold entities"};

  private static final Set<String> IL_NER_TYPES = Script.wordSet("PER LOC ORG NEN NETI NEAR");

  private EntityReports() {}

  public static Table onUner(EntityRecognizer recognizer, Path data) throws IOException {
    return byType("Entities in uner-dev, from raw text, exact spans", unerScores(recognizer, data));
  }

  /** Scores recognizers from raw text, on wild-test and uner-dev. */
  public static Table onPublicData(Map<String, EntityRecognizer> recognizers, Path data)
      throws IOException {
    GoldSet wild = GoldSet.wildTest(data);
    Table table =
        new Table(
            "Recognizers, from raw text",
            "recognizer",
            "wild-test: F1",
            "uner-dev: F1",
            "its precision",
            "its recall");
    for (Map.Entry<String, EntityRecognizer> named : recognizers.entrySet()) {
      Score uner = unerScores(named.getValue(), data).total();
      table.row(
          named.getKey(),
          Table.share(wild.f1(Tasks.ENTITIES, named.getValue(), Layer.ENTITIES)),
          Table.share(uner.f1()),
          Table.share(uner.precision()),
          Table.share(uner.recall()));
    }
    return table;
  }

  static EntityScores unerScores(EntityRecognizer recognizer, Path data) throws IOException {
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

  /** Trains each method on each fold, and pools the counts. */
  public static Table crossValidate(
      List<String> methods,
      EntityTrainingData data,
      List<Fold<EntitySentence>> folds,
      Progress progress) {
    AtomicInteger done = new AtomicInteger();
    Table table = new Table("Recognizers in " + folds.size() + "-fold cross-validation", COLUMNS);
    for (String method : methods) {
      Score pooled =
          folds.parallelStream()
              .map(
                  fold -> {
                    EntityRecognizer recognizer =
                        EntityRecognizer.train(method, data.with(fold.rest()), Progress.SILENT);
                    progress.report(
                        "Cross-validating", done.incrementAndGet(), methods.size() * folds.size());
                    return EntityScores.onTokens(
                            recognizer, fold.held().stream().map(List::of).toList())
                        .total();
                  })
              .reduce(Score.NONE, Score::plus);
      addRow(table, method, pooled);
    }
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
