package dev.lafz.lab.eval;

import static java.util.Objects.requireNonNull;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.TaggedCorpus;
import dev.lafz.lab.corpus.UnltPosCorpus;
import dev.lafz.learn.Progress;
import dev.lafz.pos.PosTag;
import dev.lafz.pos.PosTagger;
import dev.lafz.pos.tags.TaggedSentence;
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

  /** Scores a CLE tagger on the two test sets, and its coarse tags on the UD treebank. */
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

  /**
   * Scores the shipped models on magazine-test. For unlt-test, which is news, the published methods
   * are trained anew on the magazine and web stretches together.
   */
  public static void compareOnPublicData(
      List<String> methods, List<String> pair, Path data, Report report, Progress progress)
      throws IOException {
    UnltPosCorpus corpus = new UnltPosCorpus(data);
    List<TaggedSentence> both =
        Stream.concat(corpus.magazineWithoutTest().stream(), corpus.web().stream()).toList();
    List<TaggedSentence> magazineTest = corpus.magazine(Part.TEST);
    List<TaggedSentence> unltTest = corpus.test();
    Table table =
        new Table(
            "Taggers (accuracy)", "tagger", "magazine-test", "its unknown words", "unlt-test");
    Map<String, PosScores> onMagazine = new HashMap<>();
    for (String method : methods) {
      PosScores scores = PosScores.of(PosTagger.shipped(method), magazineTest);
      PosTagger forNews =
          method.equals("default")
              ? PosTagger.shipped()
              : PosTagger.train(method, both, List.of(), Progress.SILENT);
      table.row(
          method,
          Table.percent(scores.accuracy()),
          Table.percent(scores.unknown().recall()),
          Table.percent(PosScores.of(forNews, unltTest).accuracy()));
      onMagazine.put(method, scores);
      progress.report("Comparing", onMagazine.size(), methods.size());
    }
    report.add(table, Report.Plot.BARS);
    PosLab.addBootstrap(
        report, methods, pair, method -> requireNonNull(onMagazine.get(method)).sentences());
  }
}
