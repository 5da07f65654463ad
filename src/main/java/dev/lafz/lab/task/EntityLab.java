package dev.lafz.lab.task;

import dev.lafz.io.BadInputException;
import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.EntityCorpus;
import dev.lafz.lab.corpus.GoldConllu;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.eval.EntityReports;
import dev.lafz.lab.eval.EntityScores;
import dev.lafz.lab.eval.Layer;
import dev.lafz.lab.eval.Report;
import dev.lafz.lab.experiment.MukundStages;
import dev.lafz.lab.recipe.EntityRecipe;
import dev.lafz.lab.recipe.PublishedEntityRecipe;
import dev.lafz.ner.EntityRecognizer;
import dev.lafz.ner.Gazetteer;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.ner.names.EntityTrainingData;
import dev.lafz.task.Task;
import dev.lafz.task.Tasks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Trains and measures entity recognizers. */
final class EntityLab extends Lab<EntityRecognizer> {
  private static final int USUAL_FOLDS = 10;

  private static final Flag<String> GAZETTEER =
      Flag.of(
          "--gazetteer",
          "FILE",
          String.class,
          "Names to go with your corpus, each with a tab and its type.");
  private static final Flag<Integer> FOLDS =
      Flag.of(
          "--folds",
          "K",
          Integer.class,
          "Cross-validate in K folds (default: 10, on a corpus of your own).");

  EntityLab() {
    super(Tasks.ENTITIES, Layer.ENTITIES);
  }

  @Override
  public Usage training() {
    return new Usage(
        "An entity recognizer. A corpus is CoNLL-U with NER= in MISC, BIO or CoNLL-2002 columns, or text with inline XML tags; any types.",
        GAZETTEER);
  }

  @Override
  public Trained<EntityRecognizer> rebuild(String method, Request request) throws IOException {
    if (!method.equals(Task.DEFAULT_METHOD)) {
      return new Trained<>(
          PublishedEntityRecipe.train(method, request.data(), request.progress()),
          PublishedEntityRecipe.data(method));
    }
    return new Trained<>(
        EntityRecipe.train(method, publicData(request.data()), request.data(), request.progress()),
        EntityRecipe.DATA);
  }

  private static EntityTrainingData publicData(Path data) throws IOException {
    return EntityRecipe.read(data, Part.TRAIN, Part.DEV);
  }

  @Override
  public EntityRecognizer train(String method, Request request) throws IOException {
    Optional<String> names = request.get(GAZETTEER);
    return EntityRecognizer.train(
        method,
        EntityTrainingData.of(
            request.read(EntityLab::documents),
            names.isPresent() ? Gazetteer.load(names.get()).namesByType() : List.of()),
        request.progress());
  }

  private static List<List<EntitySentence>> documents(Path file) throws IOException {
    if (!GoldConllu.isConllu(file)) {
      return EntityCorpus.read(file);
    }
    List<List<EntitySentence>> documents =
        GoldConllu.read(file).stream()
            .map(
                paragraph ->
                    paragraph.sentences().stream()
                        .map(
                            block ->
                                new EntitySentence(
                                    block.column(Conllu.FORM), GoldConllu.entities(block)))
                        .toList())
            .toList();
    if (documents.stream()
        .flatMap(List::stream)
        .allMatch(sentence -> sentence.entities().isEmpty())) {
      throw new BadInputException(
          file, "holds no entities; expected NER=B-PER and the like in MISC");
    }
    return documents;
  }

  @Override
  public Usage evaluation() {
    return new Usage(
        "An entity recognizer, by exact spans. Inline XML is scored from raw text, CoNLL-U and columns on their tokens.");
  }

  @Override
  public void evaluate(EntityRecognizer recognizer, Request request, Report report)
      throws IOException {
    if (request.isPublic()) {
      report.add(EntityReports.onUner(recognizer, request.data()));
      report.add(
          EntityReports.byType(
              "Entities in wild-test, on gold tokens, exact spans",
              EntityScores.onTokens(recognizer, documents(GoldConllu.wildTest(request.data())))));
      return;
    }
    List<EntityScores> files =
        request.read(
            file ->
                List.of(
                    !GoldConllu.isConllu(file) && EntityCorpus.isInline(file)
                        ? EntityScores.onRawText(recognizer, EntityCorpus.inline(file))
                        : EntityScores.onTokens(recognizer, documents(file))));
    report.add(
        EntityReports.byType(
            "Entities, exact spans", files.stream().reduce(EntityScores::plus).orElseThrow()));
  }

  @Override
  public Usage comparison() {
    return new Usage(
        "Every shipped recognizer on the public test sets. With a corpus or --folds it cross-validates the methods instead.",
        FOLDS);
  }

  @Override
  public void compare(List<String> chosen, Request request, Report report) throws IOException {
    Optional<Integer> folds = request.get(FOLDS);
    if (request.isPublic() && folds.isEmpty()) {
      report.add(
          EntityReports.onPublicData(request.models(task(), chosen), request.data()),
          Report.Plot.BARS);
      return;
    }
    List<String> methods =
        chosen.isEmpty() || chosen.equals(List.of("all"))
            ? task().methods()
            : chosen.stream().map(name -> request.method(task(), name)).distinct().toList();
    EntityTrainingData training =
        request.isPublic()
            ? publicData(request.data())
            : EntityTrainingData.of(request.read(EntityLab::documents), List.of());
    report.add(
        EntityReports.crossValidate(
            methods,
            training,
            request.folds(training.sentences(), folds.orElse(USUAL_FOLDS)),
            request.progress()),
        Report.Plot.BARS);
  }

  @Override
  public SortedMap<String, Experiment> experiments() {
    return new TreeMap<>(
        Map.of(
            "mukund-stages",
            MukundStages::addTo,
            "il-ner",
            (report, data, progress) ->
                report.add(EntityReports.onIlNer(publicData(data), data, progress))));
  }
}
