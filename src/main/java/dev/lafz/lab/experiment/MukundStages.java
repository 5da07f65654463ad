package dev.lafz.lab.experiment;

import static java.util.Objects.requireNonNull;

import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.UnltPosCorpus;
import dev.lafz.lab.eval.Report;
import dev.lafz.lab.eval.Score;
import dev.lafz.lab.eval.Table;
import dev.lafz.lab.recipe.PublishedEntityRecipe;
import dev.lafz.learn.Progress;
import dev.lafz.ner.Entity;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.ner.names.EntityTrainingData;
import dev.lafz.ner.published.MukundRecognizer;
import dev.lafz.ner.published.WordTagger;
import dev.lafz.pos.tags.TaggedSentence;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Mukund and Srihari's tables 1 to 3: the recognizer at each stage, and its tagger before and after
 * the bootstrap. They learn from the treebank's train part, and names are scored on its dev part.
 */
public final class MukundStages {
  /** The tags of the paper's table 3, as far as CLE's tagset has them. */
  private static final List<String> TAGS = List.of("NNP", "NN", "JJ", "RB", "PDM", "AUXA", "AUXT");

  private MukundStages() {}

  public static void addTo(Report report, Path data, Progress progress) throws IOException {
    addTo(
        report,
        PublishedEntityRecipe.read(data, Part.TRAIN),
        PublishedEntityRecipe.read(data, Part.DEV).sentences(),
        new UnltPosCorpus(data).magazine(Part.TEST),
        progress);
  }

  static void addTo(
      Report report,
      EntityTrainingData training,
      List<EntitySentence> names,
      List<TaggedSentence> tags,
      Progress progress) {
    List<EntitySentence> opened =
        training.sentences().stream().map(EntitySentence::opened).toList();
    List<EntitySentence> held = names.stream().map(EntitySentence::opened).toList();
    MukundRecognizer twoStage = MukundRecognizer.train(training, opened, false, false, progress);
    MukundRecognizer fourStage = MukundRecognizer.train(training, opened, true, false, progress);
    Table stages =
        new Table(
            "Mukund's stages on the treebank's dev part (model-labelled)",
            "stage",
            "F1",
            "precision",
            "recall");
    addRow(stages, "mukund-one-stage", MukundRecognizer.trainOneStage(opened, progress), held);
    addRow(stages, "mukund-two-stage", twoStage, held);
    addRow(stages, "mukund-bootstrap", fourStage, held);
    addRow(stages, "mukund-rules", fourStage.withRules(true), held);
    report
        .add(stages, Report.Plot.BARS)
        .add(
            taggers(
                requireNonNull(twoStage.tagger()),
                requireNonNull(fourStage.tagger()),
                held,
                tags.stream().map(MukundRecognizer::opened).toList()));
  }

  private static void addRow(
      Table table, String name, MukundRecognizer recognizer, List<EntitySentence> held) {
    Score score =
        held.stream()
            .map(sentence -> Score.of(recognizer.label(sentence.words()), sentence.entities()))
            .reduce(Score.NONE, Score::plus);
    table.row(
        name, Table.share(score.f1()), Table.share(score.precision()), Table.share(score.recall()));
  }

  private static Table taggers(
      WordTagger before, WordTagger after, List<EntitySentence> names, List<TaggedSentence> gold) {
    Table table = new Table("Mukund's two taggers (%)", "measure", "before the bootstrap", "after");
    table.row(
        "words of names tagged NNP, treebank dev",
        Table.percent(properShare(before, names)),
        Table.percent(properShare(after, names)));
    Map<String, Score> first = byTag(before, gold);
    Map<String, Score> second = byTag(after, gold);
    table.row("accuracy, magazine-test", accuracy(first), accuracy(second));
    for (String tag : TAGS) {
      table.row(
          "F1 of " + tag + ", magazine-test",
          Table.percent(first.getOrDefault(tag, Score.NONE).f1()),
          Table.percent(second.getOrDefault(tag, Score.NONE).f1()));
    }
    return table;
  }

  private static double properShare(WordTagger tagger, List<EntitySentence> sentences) {
    Score score = Score.NONE;
    for (EntitySentence sentence : sentences) {
      List<String> tags = tagger.tag(sentence.words());
      for (Entity entity : sentence.entities()) {
        List<String> inside = tags.subList(entity.from(), entity.to());
        score = score.plus(new Score(Collections.frequency(inside, "NNP"), 0, inside.size()));
      }
    }
    return score.recall();
  }

  private static Map<String, Score> byTag(WordTagger tagger, List<TaggedSentence> gold) {
    Map<String, Score> scores = new HashMap<>();
    for (TaggedSentence sentence : gold) {
      List<String> found = tagger.tag(sentence.words());
      for (int i = 0; i < found.size(); i++) {
        String right = sentence.tags().get(i);
        scores.merge(right, new Score(right.equals(found.get(i)) ? 1 : 0, 0, 1), Score::plus);
        scores.merge(found.get(i), new Score(0, 1, 0), Score::plus);
      }
    }
    return scores;
  }

  private static String accuracy(Map<String, Score> byTag) {
    return Table.percent(byTag.values().stream().reduce(Score.NONE, Score::plus).recall());
  }
}
