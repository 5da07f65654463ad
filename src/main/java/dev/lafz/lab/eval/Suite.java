package dev.lafz.lab.eval;

import dev.lafz.learn.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The measures taken of one task's models.
 *
 * @param sample texts to time a model on
 * @param run applies a model to one text
 */
public record Suite<M>(
    String title,
    Map<String, Function<M, String>> measures,
    List<String> sample,
    BiConsumer<M, String> run) {
  private static final long TIMING_NANOS = TimeUnit.MILLISECONDS.toNanos(400);

  /** Returns every measure of one model. */
  public Table evaluate(M model) {
    Table table = new Table(title, "measure", "score");
    measures.forEach((name, measure) -> table.row(name, measure.apply(model)));
    return table;
  }

  /** Returns a row for each model, with its speed on one thread. */
  public Table compare(Map<String, M> models, Progress progress) {
    Table table =
        new Table(
            title,
            Stream.of(Set.of("method"), measures.keySet(), Set.of("thousand words/s"))
                .flatMap(Set::stream)
                .toArray(String[]::new));
    models.forEach(
        (name, model) -> {
          List<String> row = new ArrayList<>(List.of(name));
          measures.values().forEach(measure -> row.add(measure.apply(model)));
          // The first round only warms the compiler up.
          wordsPerSecond(model);
          row.add(Long.toString(Math.round(wordsPerSecond(model) / 1000)));
          table.row(row.toArray());
          progress.report("Comparing", table.rows.size(), models.size());
        });
    return table;
  }

  private double wordsPerSecond(M model) {
    long words =
        sample.stream().mapToLong(text -> text.chars().filter(c -> c == ' ').count() + 1).sum();
    long start = System.nanoTime();
    int rounds = 0;
    for (; System.nanoTime() - start < TIMING_NANOS; rounds++) {
      sample.forEach(text -> run.accept(model, text));
    }
    return 1e9 * words * rounds / (System.nanoTime() - start);
  }
}
