package dev.lafz.lab.eval;

import static java.util.Objects.requireNonNull;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.GoldConllu;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.TaggedCorpus;
import dev.lafz.lab.corpus.UnltPosCorpus;
import dev.lafz.learn.Progress;
import dev.lafz.pos.PosTag;
import dev.lafz.pos.PosTagger;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.task.Task;
import dev.lafz.task.Tasks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The tables about taggers. */
public final class PosReports {
  private PosReports() {}

  /** Scores a CLE tagger on the three test sets, and its coarse tags on the UD treebank. */
  public static Map<String, PosScores> onPublicData(PosTagger tagger, Path data)
      throws IOException {
    UnltPosCorpus corpus = new UnltPosCorpus(data);
    Map<String, PosScores> scores = new LinkedHashMap<>();
    scores.put("magazine-test", PosScores.of(tagger, corpus.magazine(Part.TEST)));
    scores.put("unlt-test", PosScores.of(tagger, corpus.test()));
    scores.put(
        "UD dev, coarse tags",
        PosScores.of(
            tagger,
            TaggedCorpus.read(Conllu.udDev(data), TaggedCorpus.Column.UPOS),
            PosTag::coarse));
    scores.put(
        "wild-test",
        PosScores.of(
            tagger, TaggedCorpus.read(GoldConllu.wildTest(data), TaggedCorpus.Column.XPOS)));
    return scores;
  }

  public static Table summary(Map<String, PosScores> sets) {
    Table table =
        new Table(
            "Parts of speech (accuracy)",
            "set",
            "all words",
            "known",
            "unknown",
            "tokens",
            "unknown tokens");
    sets.forEach(
        (name, scores) ->
            table.row(
                name,
                Table.percent(scores.accuracy()),
                Table.percent(scores.known().recall()),
                Table.percent(scores.unknown().recall()),
                scores.known().gold() + scores.unknown().gold(),
                scores.unknown().gold()));
    return table;
  }

  public static Table byTag(String set, PosScores scores) {
    Table table = new Table("Tags in " + set, "tag", "precision", "recall", "F1", "gold tokens");
    scores
        .confusions()
        .keySet()
        .forEach(
            tag -> {
              Score score = scores.of(tag);
              table.row(
                  tag,
                  Table.percent(score.precision()),
                  Table.percent(score.recall()),
                  Table.percent(score.f1()),
                  score.gold());
            });
    return table;
  }

  public static Table confusions(String set, PosScores scores) {
    Set<String> tags = scores.confusions().keySet();
    Table table =
        new Table(
            "Confusion matrix of " + set + ": a row for each gold tag, a column for each tag given",
            Stream.concat(Stream.of("gold"), tags.stream()).toArray(String[]::new));
    for (String gold : tags) {
      table.row(
          Stream.concat(
                  Stream.of(gold),
                  tags.stream()
                      .map(
                          given ->
                              scores.confusion(gold, given) == 0
                                  ? ""
                                  : scores.confusion(gold, given)))
              .toArray());
    }
    return table;
  }

  /** Scores taggers on wild-test from raw text, and on UNLT's two sets from gold tokens. */
  public static void compareOnPublicData(
      Map<String, PosTagger> taggers,
      List<String> pair,
      Path data,
      Report report,
      Progress progress)
      throws IOException {
    UnltPosCorpus corpus = new UnltPosCorpus(data);
    GoldSet wild = GoldSet.wildTest(data);
    List<TaggedSentence> magazineTest = corpus.magazine(Part.TEST);
    List<TaggedSentence> unltTest = corpus.test();
    Table table =
        new Table(
            "Taggers",
            "tagger",
            "wild-test: XPOS",
            "wild-test: UPOS",
            "magazine-test",
            "its unknown words",
            "unlt-test");
    Map<String, PosScores> onMagazine = new HashMap<>();
    taggers.forEach(
        (name, tagger) -> {
          LayerScores fromText =
              wild.score(Tasks.POS, tagger, Given.TEXT, List.of(Layer.XPOS, Layer.UPOS));
          PosScores scores = PosScores.of(tagger, magazineTest);
          table.row(
              name,
              Table.percent(fromText.total(Layer.XPOS).f1()),
              Table.percent(fromText.total(Layer.UPOS).f1()),
              Table.percent(scores.accuracy()),
              Table.percent(scores.unknown().recall()),
              Table.percent(PosScores.of(tagger, unltTest).accuracy()));
          onMagazine.put(name, scores);
          progress.report("Comparing", onMagazine.size(), taggers.size());
        });
    report.add(table, Report.Plot.BARS);
    TaggerTrials.addBootstrap(
        report,
        List.copyOf(taggers.keySet()),
        pair,
        name -> requireNonNull(onMagazine.get(name)).sentences());
  }

  /** Trains the published methods on the magazine and web stretches, as unlt-test is news. */
  public static void retrainedForNews(Report report, Path data, Progress progress)
      throws IOException {
    UnltPosCorpus corpus = new UnltPosCorpus(data);
    List<TaggedSentence> both =
        Stream.concat(corpus.magazineWithoutTest().stream(), corpus.web().stream()).toList();
    List<TaggedSentence> unltTest = corpus.test();
    List<String> methods =
        PosTagger.methods().stream().filter(name -> !name.equals(Task.DEFAULT_METHOD)).toList();
    Table table =
        new Table("Taggers trained on the magazine and web stretches", "tagger", "unlt-test");
    for (String method : methods) {
      PosTagger tagger = PosTagger.train(method, both, List.of(), Progress.SILENT);
      table.row(method, Table.percent(PosScores.of(tagger, unltTest).accuracy()));
      progress.report("Training", table.rows.size(), methods.size());
    }
    report.add(table, Report.Plot.BARS);
  }
}
