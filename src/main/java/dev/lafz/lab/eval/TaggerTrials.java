package dev.lafz.lab.eval;

import dev.lafz.learn.Fold;
import dev.lafz.learn.Progress;
import dev.lafz.pos.PosTagger;
import dev.lafz.pos.tags.TaggedSentence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Compares tagging methods on the same splits, at several sizes of training data. */
public final class TaggerTrials {
  private final List<String> methods;
  private final List<Integer> percents;

  /** Indexed by method, training size and split. */
  private final PosScores[][][] scores;

  /**
   * Trains and tests every method on every split at every size.
   *
   * @param percents the shares of each split's training part to use, in ascending order
   */
  public TaggerTrials(
      List<String> methods,
      List<Fold<TaggedSentence>> splits,
      List<Integer> percents,
      Progress progress) {
    this.methods = methods;
    this.percents = percents;
    scores = new PosScores[methods.size()][percents.size()][splits.size()];
    int runs = methods.size() * percents.size() * splits.size();
    AtomicInteger done = new AtomicInteger();
    IntStream.range(0, runs)
        .parallel()
        .forEach(
            run -> {
              int method = run % methods.size();
              int size = run / methods.size() % percents.size();
              int split = run / methods.size() / percents.size();
              PosTagger tagger =
                  PosTagger.train(
                      methods.get(method),
                      sample(splits.get(split).rest(), percents.get(size)),
                      List.of(),
                      Progress.SILENT);
              scores[method][size][split] = PosScores.of(tagger, splits.get(split).held());
              progress.report("Comparing", done.incrementAndGet(), runs);
            });
  }

  /** Draws sentences at random, so that each smaller sample is part of the larger ones. */
  private static List<TaggedSentence> sample(List<TaggedSentence> sentences, int percent) {
    List<TaggedSentence> shuffled = new ArrayList<>(sentences);
    Collections.shuffle(shuffled, new Random(1));
    return percent == 100
        ? sentences
        : shuffled.subList(0, (int) Math.max(1, (long) sentences.size() * percent / 100));
  }

  /**
   * Adds the tables; the bootstrap compares the two methods in {@code pair}, or else the best two.
   */
  public void addTo(Report report, List<String> pair) {
    report.add(accuracies(), Report.Plot.BARS);
    if (percents.size() > 1) {
      report.add(curves(), Report.Plot.LINES);
    }
    if (methods.size() > 1 && percents.size() > 1 && scores[0][0].length > 1) {
      report.add(anova());
    }
    addBootstrap(report, methods, pair, this::sentences);
  }

  private PosScores[] full(String method) {
    return scores[methods.indexOf(method)][percents.size() - 1];
  }

  private List<Score> sentences(String method) {
    return Arrays.stream(full(method)).flatMap(split -> split.sentences().stream()).toList();
  }

  private static double[] accuracies(PosScores[] splits) {
    return Arrays.stream(splits).mapToDouble(PosScores::accuracy).toArray();
  }

  private Table accuracies() {
    int splits = scores[0][0].length;
    Table table =
        new Table(
            splits == 1 ? "Accuracy" : "Accuracy, mean of " + splits + " folds",
            "tagger",
            "accuracy",
            "standard deviation",
            "known words",
            "unknown words");
    for (String method : methods) {
      PosScores[] full = full(method);
      table.row(
          method,
          Table.percent(mean(full)),
          splits == 1 ? "" : Table.percent(Math.sqrt(StatUtils.variance(accuracies(full)))),
          pooled(full, PosScores::known),
          pooled(full, PosScores::unknown));
    }
    return table;
  }

  private static double mean(PosScores[] splits) {
    return Arrays.stream(accuracies(splits)).average().orElseThrow();
  }

  private static String pooled(PosScores[] splits, Function<PosScores, Score> words) {
    return Table.percent(Arrays.stream(splits).map(words).reduce(Score.NONE, Score::plus).recall());
  }

  private Table curves() {
    Table table =
        new Table(
            "Accuracy by share of the training data",
            Stream.concat(Stream.of("tagger"), percents.stream().map(percent -> percent + "%"))
                .toArray(String[]::new));
    for (int method = 0; method < methods.size(); method++) {
      table.row(
          Stream.concat(
                  Stream.of(methods.get(method)),
                  Arrays.stream(scores[method]).map(splits -> Table.percent(mean(splits))))
              .toArray());
    }
    return table;
  }

  private Table anova() {
    Anova anova =
        Anova.of(
            Arrays.stream(scores)
                .map(
                    sizes ->
                        Arrays.stream(sizes).map(TaggerTrials::accuracies).toArray(double[][]::new))
                .toArray(double[][][]::new));
    Table table =
        new Table(
            "Two-way ANOVA of accuracy, with the folds as replicates",
            "source",
            "sum of squares",
            "df",
            "F",
            "p");
    BiConsumer<String, Anova.Effect> row =
        (name, effect) ->
            table.row(
                name,
                String.format(Locale.ROOT, "%.6f", effect.sumOfSquares()),
                effect.degreesOfFreedom(),
                name.equals("residual") ? "" : String.format(Locale.ROOT, "%.2f", anova.f(effect)),
                name.equals("residual") ? "" : Table.share(anova.p(effect)));
    row.accept("method", anova.rows());
    row.accept("training size", anova.columns());
    row.accept("interaction", anova.interaction());
    row.accept("residual", anova.residual());
    return table;
  }

  static void addBootstrap(
      Report report,
      List<String> methods,
      List<String> pair,
      Function<String, List<Score>> sentences) {
    List<String> two =
        pair.isEmpty()
            ? methods.stream()
                .sorted(
                    Comparator.comparingLong(
                        method ->
                            -sentences.apply(method).stream().mapToLong(Score::correct).sum()))
                .toList()
            : pair;
    if (two.size() > 1) {
      PairedBootstrap test =
          PairedBootstrap.of(sentences.apply(two.get(0)), sentences.apply(two.get(1)));
      report.add(
          new Table("Paired bootstrap over sentences", "taggers", "lead", "95% from", "95% to", "p")
              .row(
                  two.get(0) + " against " + two.get(1),
                  Table.percent(test.lead()),
                  Table.percent(test.low()),
                  Table.percent(test.high()),
                  Table.share(test.p())));
    }
  }
}
